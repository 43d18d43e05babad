package route

import (
	"cmp"
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
)

// legHops is how many hops a leg is sure to be allowed.
const legHops = 3

// leg is half of a detour: rate·x/(1 + bend·x) for x up to cap. One that buys takes worth and gives its
// node's good; one that sells takes the good and gives worth. The form is closed under composition.
type leg struct {
	form
	cost, steps float64

	anchor      int32 // the priced node at its far end
	hop, parent int32
}

type form struct{ rate, bend, cap float64 }

func (f form) at(x float64) float64 {
	if x > f.cap {
		x = f.cap
	}
	return f.rate * x / (1 + f.bend*x)
}

// then returns the form of f followed by g.
func (f form) then(g form) form {
	both := form{f.rate * g.rate, f.bend + g.bend*f.rate, f.cap}
	if room := f.rate - f.bend*g.cap; room > 0 {
		both.cap = min(both.cap, g.cap/room)
	}
	return both
}

// gain returns the most that a form from worth to worth can earn.
func (f form) gain() float64 {
	x := min(f.cap, (math.Sqrt(f.rate)-1)/f.bend)
	return f.at(x) - x
}

// anchor sets up the legs of no length, at the nodes that have a price. It returns the worth of a large flow.
func (r *Router) anchor(x *restricted) (scale float64) {
	rt, prices := x.route, x.solution.Prices
	r.legs, r.resistances = r.legs[:0], x.solver.NodeResistances(r.resistances)
	r.buyAt, r.sellAt = filled(r.buyAt, len(r.nodes), none), filled(r.sellAt, len(r.nodes), none)
	r.priced = filled(r.priced, len(r.nodes), false)
	start := func(n int32, f form) int32 {
		r.legs = append(r.legs, leg{f, -r.nodes[n].halfCost, -r.nodes[n].halfSteps, n, none, none})
		return int32(len(r.legs) - 1)
	}
	fix := func(n int32) {
		if slot := int(x.slot[n]); !r.priced[n] {
			price, bend := prices[slot], r.resistances[slot]/2
			r.buyAt[n] = start(n, form{1 / price, bend, math.Inf(1)})
			r.sellAt[n] = start(n, form{price, bend * price, math.Inf(1)})
			r.legs[r.sellAt[n]].cost -= r.nodes[n].entryCost
			r.priced[n] = true
		}
	}
	for _, f := range rt.flows {
		h := &r.hops[f.hop]
		fix(h.from)
		fix(h.to)
		scale = max(scale, f.out*prices[x.slot[h.to]])
	}
	for i, e := range rt.goal.Ends {
		n, terminal := r.local[e.Node], int(x.terminal[i])
		price, bend := e.Marginal, 0.0
		if terminal != none {
			price, bend = x.solution.Marginal[terminal], x.solver.TerminalResistance(terminal)/2
		} else if x.partial && e.Valued {
			price, bend = x.subset.margin(i)
			bend /= 2
		}
		if r.priced[n] {
			continue
		}
		// An idle end buys and sells at its marginal value, as far as its limits let it.
		if floor := 1e-9 * r.nodes[n].worth; price < floor {
			price, bend = floor, 0
		}
		if e.Lo < 0 {
			r.buyAt[n] = start(n, form{1 / price, bend, -e.Lo * price})
		}
		if e.Hi > 0 && e.Valued {
			r.sellAt[n] = start(n, form{price, bend * price, e.Hi})
		}
	}
	if !rt.goal.Loops {
		r.closeEnds(rt.goal)
	}
	r.refit(x)
	r.outer = r.outer[:0]
	for _, at := range r.live {
		if h := &r.hops[at]; !r.priced[h.from] || !r.priced[h.to] {
			r.outer = append(r.outer, at)
		}
	}
	return scale
}

// maxBorrowers is how many ends a round searches for loops of their own.
const maxBorrowers = 3

// borrowers returns the selling legs of the best connected idle ends whose funds are worth less than scale.
// Those funds limit a detour that starts there, unless it also ends there: such a loop can borrow.
func (r *Router) borrowers(goal *Goal, scale float64) (legs []int32) {
	if !goal.Loops {
		return nil
	}
	for _, e := range goal.Ends {
		if n := r.local[e.Node]; !r.priced[n] && r.sellAt[n] != none && -e.Lo*r.nodes[n].worth < scale && len(r.leaving.of(n)) > 1 {
			legs = append(legs, r.sellAt[n])
		}
	}
	ways := func(at int32) int { return len(r.leaving.of(r.legs[at].anchor)) }
	slices.SortStableFunc(legs, func(a, b int32) int { return ways(b) - ways(a) })
	return legs[:min(len(legs), maxBorrowers)]
}

// anchorLoan leaves one end as the only anchor, with any amount to spend.
func (r *Router) anchorLoan(sell int32) {
	n := r.legs[sell].anchor
	r.legs = append(r.legs, leg{form: form{1 / r.legs[sell].rate, 0, math.Inf(1)}, anchor: n, hop: none, parent: none})
	r.buyAt, r.sellAt = filled(r.buyAt, len(r.nodes), none), filled(r.sellAt, len(r.nodes), none)
	r.buyAt[n], r.sellAt[n] = int32(len(r.legs)-1), sell
}

// closeEnds keeps detours from entering an order's only source or leaving its only sink, which would make a loop.
func (r *Router) closeEnds(goal *Goal) {
	var sources, sinks []int32
	for i, e := range goal.Ends {
		if e.Lo < 0 {
			sources = append(sources, r.local[e.Node])
		} else if i == 0 || e.Lo > 0 || !math.IsInf(e.Hi, 1) {
			sinks = append(sinks, r.local[e.Node])
		}
	}
	if len(sources) == 1 {
		r.sellAt[sources[0]] = none
	}
	if len(sinks) == 1 {
		r.buyAt[sinks[0]] = none
	}
}

// refit moves the unused legs of each working coupled pool to the reserves that the route leaves.
func (r *Router) refit(x *restricted) {
	for _, run := range r.coupled {
		pool := r.poolOf(run.first)
		reserves := slices.Clone(pool.Model.Reserves)
		first, _ := slices.BinarySearchFunc(x.route.flows, run.first, func(f flow, hop int32) int { return cmp.Compare(f.hop, hop) })
		for _, f := range x.route.flows[first:] {
			if f.hop >= run.end {
				break
			}
			if l := r.linkOf(f.hop); l.In != none {
				reserves[l.In] += f.in * pool.Model.GammaIn
			} else {
				reserves[l.Out] -= f.out / pool.Model.GammaOut
			}
		}
		links := make([]network.Link, 2*len(reserves))
		network.FitLegs(links, pool.Model, reserves)
		for at := run.first; at < run.end; at++ {
			h := &r.hops[at]
			curve := links[h.link-pool.FirstLink].Curve
			h.rate, h.bend = curve.Rate(), curve.Bend()
		}
	}
}

// spread finds, for each node without a price, the best legs that buy and sell a given worth of it.
func (r *Router) spread(probe float64) {
	r.offers = slices.Grow(r.offers[:0], len(r.nodes))[:len(r.nodes)]
	for n := range r.offers {
		o := offer{buy: r.buyAt[n], sell: r.sellAt[n], buyScore: math.Inf(-1), sellScore: math.Inf(-1), worth: r.nodes[n].worth, lot: probe / r.nodes[n].worth}
		if o.buy != none {
			o.bought, o.buyRate = r.legs[o.buy].at(probe), r.legs[o.buy].rate
			o.buyScore = o.bought * r.nodes[n].worth
		}
		if o.sell != none {
			o.sellScore, o.sellRate = r.legs[o.sell].at(o.lot), r.legs[o.sell].rate
		}
		if r.priced[n] {
			o.buyScore, o.sellScore = math.Inf(1), math.Inf(1)
		}
		r.offers[n] = o
	}
	oldest := int32(0)
	for range legHops {
		newest := int32(len(r.legs))
		for _, at := range r.outer {
			// The rates alone rule out nearly every hop.
			h := &r.hops[at]
			from, to := &r.offers[h.from], &r.offers[h.to]
			if from.buy >= oldest && from.bought*h.rate*to.worth > to.buyScore {
				r.extendBuy(from, to, at)
			}
			if to.sell >= oldest && from.lot*h.rate*to.sellRate > from.sellScore {
				r.extendSell(from, to, at)
			}
		}
		if oldest = newest; int(newest) == len(r.legs) {
			return
		}
	}
}

// offer is the best legs known at a node.
type offer struct {
	buy, sell           int32
	buyScore, sellScore float64 // the worth that each delivers for the probe, less its cost
	buyRate, sellRate   float64 // the legs', or zero for want of one
	worth               float64 // the node's
	bought              float64 // what the probe buys
	lot                 float64 // the probe in the node's own units
}

func (r *Router) extendBuy(from, to *offer, at int32) {
	l, h := &r.legs[from.buy], &r.hops[at]
	f := form{h.rate, r.bendAt(h, from.bought), h.cap}
	bought := f.at(from.bought)
	if score := bought*to.worth - l.cost - h.cost; score > to.buyScore && h.tries < maxTries && !r.passes(from.buy, h.to) {
		r.legs = append(r.legs, leg{l.then(f), l.cost + h.cost, l.steps + h.steps, l.anchor, at, from.buy})
		to.buy, to.buyScore, to.buyRate, to.bought = int32(len(r.legs)-1), score, from.buyRate*h.rate, bought
	}
}

func (r *Router) extendSell(from, to *offer, at int32) {
	l, h := &r.legs[to.sell], &r.hops[at]
	f := form{h.rate, r.bendAt(h, from.lot), h.cap}
	if score := l.at(f.at(from.lot)) - l.cost - h.cost; score > from.sellScore && h.tries < maxTries && !r.passes(to.sell, h.from) {
		r.legs = append(r.legs, leg{f.then(l.form), l.cost + h.cost, l.steps + h.steps, l.anchor, at, to.sell})
		from.sell, from.sellScore, from.sellRate = int32(len(r.legs)-1), score, h.rate*to.sellRate
	}
}

// passes reports whether a leg touches a node.
func (r *Router) passes(at, n int32) bool {
	l := &r.legs[at]
	for ; l.hop != none; l = &r.legs[l.parent] {
		if h := &r.hops[l.hop]; h.from == n || h.to == n {
			return true
		}
	}
	return l.anchor == n
}
