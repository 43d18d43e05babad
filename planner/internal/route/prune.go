package route

import (
	"cmp"
	"math"
	"slices"
)

// negligible is the part of a route's value that is not worth a step even when gas is free.
const negligible = 2e-9

// chain is a run of flows with no branch, which stand or fall together.
type chain struct {
	flows       []int32 // indices into the route's
	from, to    int32
	cost, steps float64
	loss        float64 // about what the objective would lose without it
	merit       float64 // its loss beyond its cost, for each step
	output      float64 // the worth of what it delivers
}

// chains splits the solved route into chains, least deserving first.
func (r *Router) chains(x *restricted) []*chain {
	rt, prices := x.route, x.solution.Prices
	countDegrees(r, rt.flows, hopOfFlow)
	inSeries := func(n int32) bool {
		d := r.degrees[n]
		return d.in == 1 && d.out == 1 && (int(n) >= len(rt.ends) || rt.ends[n].pinned && rt.ends[n].drawn == 0)
	}
	chains, members := r.chainList[:0], slices.Grow(r.members[:0], len(rt.flows))
	for first, f := range rt.flows {
		c := chain{from: r.hops[f.hop].from}
		if inSeries(c.from) {
			continue
		}
		start, stiffest := len(members), f.variable
		for at := int32(first); ; at = r.degrees[c.to].next {
			f := rt.flows[at]
			h := &r.hops[f.hop]
			members, c.to, c.output = append(members, at), h.to, f.out*prices[x.slot[h.to]]
			c.cost, c.steps = c.cost+h.cost, c.steps+h.steps
			if x.solver.Give(f.variable) < x.solver.Give(stiffest) {
				stiffest = f.variable
			}
			if !inSeries(c.to) {
				break
			}
			c.cost += r.endCost(rt, c.to)
		}
		c.flows = members[start:]
		// An end costs gas for as long as any chain touches it.
		if d := r.degrees[c.from]; d.out == 1 && (d.in == 0 || d.in == 1 && c.from == c.to) {
			c.cost += r.endCost(rt, c.from)
		}
		if d := r.degrees[c.to]; d.in == 1 && d.out == 0 {
			c.cost += r.endCost(rt, c.to)
		}
		c.cost -= r.nodes[c.from].halfCost + r.nodes[c.to].halfCost
		if r.degrees[c.to].in > 1 {
			c.cost -= r.nodes[c.to].entryCost
		}
		c.steps -= r.nodes[c.from].halfSteps + r.nodes[c.to].halfSteps
		c.cost += negligible * math.Abs(rt.Value) * c.steps
		c.loss = max(0, c.output-f.in*prices[x.slot[c.from]]) + x.solver.Withdrawal(stiffest)
		c.merit = (c.loss - c.cost) / max(c.steps, 0.1)
		chains = append(chains, c)
	}
	r.chainList, r.members = chains, members
	ranked := make([]*chain, len(chains))
	for i := range chains {
		ranked[i] = &chains[i]
	}
	slices.SortFunc(ranked, func(a, b *chain) int {
		if a.merit != b.merit {
			return cmp.Compare(a.merit, b.merit)
		}
		return cmp.Or(cmp.Compare(a.output, b.output), cmp.Compare(a.flows[0], b.flows[0]))
	})
	return ranked
}

// doubt is how many times its cost a chain of a short route must seem to be worth, to be kept untested.
const (
	doubt      = 2.5
	shortRoute = 12
)

// prune drops chains until the current route fits its limits and each that is left pays for itself.
// The estimates only nominate: every removal is checked by solving without it. It returns the
// merit of the least deserving chain that is left.
func (r *Router) prune() (weakest float64) {
	spared := map[int32]bool{} // by first hop
	for batch := math.MaxInt; ; {
		r.dropCrumbs()
		rt := r.current.route
		chains := r.chains(r.current)
		victims := r.nominate(rt, chains, spared, batch)
		if len(victims) == 0 || r.cancelled() || r.fits(rt) && r.expired() {
			rt.pruned = true
			return weakestOf(chains, nil)
		}
		trial := r.solve(r.trial, rt.goal, without(rt, victims), manner{})
		switch slack := negligible * math.Abs(rt.Value) * float64(rt.Steps-trial.Steps); {
		case trial.solved() && (trial.Net()+slack >= rt.Net() || !r.fits(rt) && (len(victims) == 1 || rt.Value-trial.Value <= 4*expectedLoss(victims))):
			r.adoptTrial()
		case len(victims) == 1:
			spared[rt.flows[victims[0].flows[0]].hop] = true
		default:
			batch = len(victims) / 2
		}
	}
}

// thin returns the hops that pruning would keep if its estimates were right, and the least merit among them.
func (r *Router) thin() (kept []int32, weakest float64) {
	r.dropCrumbs()
	rt, chains := r.current.route, r.chains(r.current)
	victims := r.nominate(rt, chains, nil, math.MaxInt)
	return without(rt, victims), weakestOf(chains, victims)
}

func without(rt *Route, victims []*chain) []int32 {
	hops := rt.hops()
	for _, c := range victims {
		for _, at := range c.flows {
			hops[at] = none
		}
	}
	return slices.DeleteFunc(hops, func(h int32) bool { return h == none })
}

// weakestOf returns the merit of the first chain that is not a victim. Both lists are in order.
func weakestOf(chains, victims []*chain) float64 {
	for i, c := range chains {
		if i >= len(victims) || victims[i] != c {
			return c.merit
		}
	}
	return 0
}

// dropCrumbs rules out the hops that would pay less than one base unit, whatever the prices say that is worth.
func (r *Router) dropCrumbs() {
	for !r.cancelled() {
		rt := r.current.route
		kept := make([]int32, 0, len(rt.flows))
		for _, f := range rt.flows {
			if h := &r.hops[f.hop]; f.out >= 0.999*r.nodes[h.to].unit || h.tries > maxTries {
				kept = append(kept, f.hop)
			} else {
				h.tries = maxTries + 1
			}
		}
		if len(kept) == len(rt.flows) || !r.solve(r.trial, rt.goal, kept, manner{}).solved() {
			return
		}
		r.adoptTrial()
	}
}

func expectedLoss(chains []*chain) (sum float64) {
	for _, c := range chains {
		sum += c.loss + c.cost
	}
	return sum
}

// nominate picks up to batch chains to try without.
func (r *Router) nominate(rt *Route, chains []*chain, spared map[int32]bool, batch int) (victims []*chain) {
	excess := float64(rt.Steps - r.options.MaxSteps)
	if fullness := r.fullness(rt); fullness > 1 {
		excess = max(excess, 1, float64(rt.Steps)*(1-1/fullness))
	}
	for _, c := range chains {
		if len(victims) == batch {
			break
		}
		from, to := &r.degrees[c.from], &r.degrees[c.to]
		worth := min(c.loss, c.output)
		doubtful := len(victims) == 0 && len(chains) <= shortRoute && worth < doubt*c.cost
		// Two chains can each look dispensable only because of the other.
		last := len(victims) > 0 && (from.out == 1 && from.next == none || to.in == 1 && to.next == none)
		if spared[rt.flows[c.flows[0]].hop] || last || !(worth < c.cost || doubtful || excess > 0) {
			continue
		}
		victims, excess = append(victims, c), excess-c.steps
		from.out, from.next, to.in, to.next = from.out-1, none, to.in-1, none
		if doubtful && worth >= c.cost && excess <= 0 {
			break
		}
	}
	return victims
}
