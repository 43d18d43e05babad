package route

import (
	"math"
	"slices"
)

const (
	maxRounds = 8

	// The search ends when the detours promise less than this part of the value.
	enough         = 2e-7
	enoughWhenFull = 2e-5
	enoughAgain    = 1e-4 // for a full route that is resumed, and will be again

	// overfill is the part of the step limit by which a round may pass it, so that newcomers compete with what is there.
	overfill = 0.25

	// longRoute is the number of flows past which solves are worth saving.
	longRoute = 40
)

// grow prunes and extends the current route by turns, noting each that fits the limits.
func (r *Router) grow() {
	peak := r.current.route.Value
	r.rememberPrices()
	r.live, r.scanned = r.allHops(), 0
	for round := 0; round < r.rounds && !r.expired() && !r.cancelled(); round++ {
		// Checking each removal costs a solve. A long route can afford to err, since the next round mends it.
		var kept []int32
		var weakest float64
		if rt := r.current.route; len(rt.flows) > longRoute {
			r.note(rt)
			kept, weakest = r.thin()
		} else {
			weakest = r.prune()
			r.note(r.current.route)
			kept = r.current.route.hops()
		}
		rt := r.current.route
		bar, worthwhile, room := negligible*math.Abs(rt.Value), enough, float64(r.options.MaxSteps-rt.Steps)
		if room < 2 && !math.IsInf(weakest, 1) {
			bar, worthwhile = max(bar, weakest), r.enoughWhenFull
		}
		hops, promise := r.admit(r.current, max(room, 0)+max(4, overfill*float64(r.options.MaxSteps)), bar)
		if len(hops) == 0 || promise < worthwhile*math.Abs(rt.Value) {
			break
		}
		hops = append(hops, kept...)
		slices.Sort(hops)
		if r.solve(r.trial, rt.goal, hops, manner{}).solved() {
			r.adoptTrial()
		}
		// Once the route is full, admitting and pruning can trade the same few places for ever.
		if room < 2 && r.current.route.Value < peak+worthwhile*math.Abs(peak) {
			break
		}
		peak = max(peak, r.current.route.Value)
	}
	if !r.current.route.pruned {
		r.prune()
		r.note(r.current.route)
	}
}

func (r *Router) adoptTrial() {
	r.current, r.trial = r.trial, r.current
	r.rememberPrices()
}

// rememberPrices lets the next solve start from the current one's prices.
func (r *Router) rememberPrices() {
	x := r.current
	r.size = 0
	for _, f := range x.route.flows {
		h := &r.hops[f.hop]
		for _, n := range [2]int32{h.from, h.to} {
			// The solver lowers a price far more readily than it raises one.
			r.nodes[n].latest = max(x.solution.Prices[x.slot[n]], r.nodes[n].worth)
		}
		r.size = max(r.size, f.out*r.nodes[h.to].latest)
	}
}
