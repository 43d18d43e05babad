package route

import (
	"cmp"
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/heap"
)

// A detour is a path of unused hops between two nodes whose prices the working set has fixed.
// Each unused hop proposes one: the best way to buy its input, itself, and the best way to sell its output.

// probes are the sizes, as parts of the largest flow, for which the best legs are sought.
// What is best for a large amount is a deep pool; for a small one, often a stale one.
var probes = []float64{0.05, 1e-3, 2e-5}

// maxTries is how often a hop may be admitted, so that one which is always pruned again is left alone.
const maxTries = 3

// detourSearch is the search's working memory.
type detourSearch struct {
	priced        []bool    // by node: whether the working set fixes its price
	resistances   []float64 // by slot in the working set
	legs          []leg
	buyAt, sellAt []int32 // by node: its leg of no length, if it has one
	offers        []offer // by node

	live    []int32 // the hops that are searched
	outer   []int32 // those of them that can extend a leg, having an end with no price
	scanned int     // how many have been searched, over all rounds

	detours  []detour
	proposed []int32 // by hop: its detour
	queue    heap.Max[int32]
	paths    []int32
	amounts  []float64
}

type detour struct {
	form
	hop, buy, sell int32
	cost, steps    float64
	merit          float64 // net gain for each step
	path           []int32
}

// propose lets each unused hop offer its detour, keeping the best that it has offered.
func (r *Router) propose(loops bool, limit, bar float64) {
	for _, at := range r.live {
		h := &r.hops[at]
		from, to := &r.offers[h.from], &r.offers[h.to]
		if !(from.buyRate*h.rate*to.sellRate > 1) || h.working || h.tries >= maxTries {
			continue
		}
		buy, sell := &r.legs[from.buy], &r.legs[to.sell]
		if !loops && r.order.reaches(sell.anchor, buy.anchor) {
			continue
		}
		d := detour{hop: at, buy: from.buy, sell: to.sell, cost: buy.cost + h.cost + sell.cost, steps: buy.steps + h.steps + sell.steps}
		d.form = buy.then(form{h.rate, r.bendAt(h, from.bought), h.cap}).then(sell.form)
		d.cap = min(d.cap, limit)
		gain := d.gain()
		r.sawGain = r.sawGain || gain > 0
		if d.merit = (gain - d.cost) / max(d.steps, 0.1); !(d.merit > bar) {
			continue
		}
		if known := r.proposed[at]; known == none {
			r.proposed[at], r.detours = int32(len(r.detours)), append(r.detours, d)
		} else if d.merit > r.detours[known].merit {
			r.detours[known] = d
		}
	}
}

// trace returns a detour's hops in order, or nil if it passes a node twice.
func (r *Router) trace(d *detour) []int32 {
	first := len(r.paths)
	for l := &r.legs[d.buy]; l.hop != none; l = &r.legs[l.parent] {
		r.paths = append(r.paths, l.hop)
	}
	slices.Reverse(r.paths[first:])
	r.paths = append(r.paths, d.hop)
	for l := &r.legs[d.sell]; l.hop != none; l = &r.legs[l.parent] {
		r.paths = append(r.paths, l.hop)
	}
	path := r.paths[first:]
	for i, a := range path {
		for _, b := range path[:i] {
			if r.hops[a].to == r.hops[b].to || r.hops[a].from == r.hops[b].from {
				return nil
			}
		}
	}
	return path
}

// admit returns the hops of the most promising detours, up to a number of steps, and what they promise.
// A detour must promise more than bar for each of its steps.
func (r *Router) admit(x *restricted, steps, bar float64) (hops []int32, promise float64) {
	for _, f := range x.route.flows {
		r.hops[f.hop].working = true
	}
	defer func() {
		for _, at := range slices.Concat(x.route.hops(), hops) {
			r.hops[at].working = false
		}
	}()
	loops := x.route.goal.Loops
	scale, limit := r.anchor(x), math.Inf(1)
	if !loops {
		limit = scale
		r.loops(x.route, len(r.nodes))
	}
	if scale == 0 || loops {
		scale = max(scale, r.fallbackScale(x.route.goal))
	}
	if limit == 0 {
		limit = scale
	}
	r.detours, r.paths, r.proposed = r.detours[:0], r.paths[:0], filled(r.proposed, len(r.hops), none)
	probe := func() {
		for _, part := range probes {
			r.spread(part * scale)
			r.propose(loops, limit, bar)
		}
	}
	probe()
	for _, sell := range r.borrowers(x.route.goal, scale) {
		r.anchorLoan(sell)
		probe()
	}
	for _, d := range r.shortlist(x, 2*steps, bar) {
		if steps <= 0 {
			break
		}
		if !loops && !r.order.admits(&r.graph, d.path) {
			continue
		}
		promise += d.merit * max(d.steps, 0.1)
		r.priceAlong(d)
		for _, at := range d.path {
			if h := &r.hops[at]; !h.working {
				h.working, h.tries, steps, hops = true, h.tries+1, steps-h.steps, append(hops, at)
				if !loops {
					r.order.add(h.from, h.to)
				}
			}
		}
	}
	if r.scanned += len(r.live); r.scanned > scanBudget && len(r.live) > scanBudget/maxRounds {
		r.narrow(x.route, hops)
	}
	return hops, promise
}

// scanBudget is how many hops the rounds may search in all, before the later ones keep to the most promising.
const scanBudget = 120_000

// narrow keeps the search to the hops in use, and those of the next best detours.
func (r *Router) narrow(rt *Route, admitted []int32) {
	live := slices.Concat(rt.hops(), admitted, r.paths)
	for len(r.queue) > 0 && len(live) < scanBudget/maxRounds {
		live = append(live, r.trace(&r.detours[r.queue.Pop()])...)
	}
	slices.Sort(live)
	r.live = slices.Compact(live)
}

// priceAlong guesses the prices of a detour's own nodes: each is worth, at the margin, what it turns into.
func (r *Router) priceAlong(d *detour) {
	amounts := r.amounts[:0]
	x := min(d.cap, (math.Sqrt(d.rate)-1)/d.bend)
	worth := d.at(x)
	first := &r.legs[d.buy]
	for first.hop != none {
		first = &r.legs[first.parent]
	}
	x = first.at(x)
	for _, at := range d.path {
		h := &r.hops[at]
		amounts, x = append(amounts, x), form{h.rate, h.bend, h.cap}.at(x)
	}
	for i, at := range d.path[1:] {
		if n := r.hops[at].from; !r.priced[n] && int(n) >= r.ends && worth/amounts[i+1] > 0 {
			r.nodes[n].latest = max(r.nodes[n].worth, worth/amounts[i+1])
		}
	}
	r.amounts, r.size = amounts, max(r.size, worth)
}

// shortlist returns distinct detours, best first, judged again with the working set's true resistance to them.
func (r *Router) shortlist(x *restricted, steps, bar float64) []*detour {
	// Only the first few of many are wanted, so they come off a heap.
	r.queue = r.queue[:0]
	for i := range r.detours {
		r.queue.Push(r.detours[i].merit, int32(i))
	}
	const covered = none - 1
	var list []*detour
	for len(r.queue) > 0 && steps > 0 {
		d := &r.detours[r.queue.Pop()]
		if r.proposed[d.hop] == covered {
			continue
		}
		if d.path = r.trace(d); d.path == nil {
			continue
		}
		if from, to := r.legs[d.buy].anchor, r.legs[d.sell].anchor; r.priced[from] && r.priced[to] {
			a, b := int(x.slot[from]), int(x.slot[to])
			d.bend = max(d.bend/2, d.bend+(x.solver.Resistance(a, b)-r.resistances[a]-r.resistances[b])/2)
			d.merit = (d.gain() - d.cost) / max(d.steps, 0.1)
		}
		if d.merit > bar {
			for _, at := range d.path {
				r.proposed[at] = covered
			}
			list, steps = append(list, d), steps-d.steps
		}
	}
	slices.SortStableFunc(list, func(a, b *detour) int { return cmp.Compare(b.merit, a.merit) })
	return list
}

// fallbackScale is the worth of a large flow where the route gives no guide: a part of the deepest pool at an end.
func (r *Router) fallbackScale(goal *Goal) (scale float64) {
	for _, h := range r.hops {
		if int(h.from) < len(goal.Ends) {
			scale = max(scale, r.nodes[h.from].worth*min(h.cap, 1/h.bend)/1000)
		}
	}
	return scale
}
