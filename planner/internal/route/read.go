package route

import (
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/solver"
)

// read turns the solver's solution into a route.
func (r *Router) read(x *restricted, goal *Goal) *Route {
	s := x.solution
	route := &Route{goal: goal, toll: x.problem.Toll, status: s.Status, Value: s.Value, Bound: s.Bound, Resolution: s.Resolution}
	if s.Status != solver.Converged {
		return route
	}
	route.flows = make([]flow, 0, len(x.spans))
	for i, span := range x.spans {
		// With no fee, the two ways along an edge shrink together long after their difference has settled.
		link := r.hops[span.hop].link
		twoWay := i > 0 && r.hops[x.spans[i-1].hop].link == link^1 || i+1 < len(x.spans) && r.hops[x.spans[i+1].hop].link == link^1
		if f := r.flowOf(x, span, twoWay && r.poolOf(span.hop).Model.Gamma() > 1-1e-7); f.in > 0 {
			route.flows = append(route.flows, f)
		}
	}
	route.flows = trim(r, goal, r.cancelOpposites(route.flows), hopOfFlow)

	route.ends = make([]endState, len(goal.Ends))
	for i, e := range goal.Ends {
		slot := x.slot[r.local[e.Node]]
		if slot == none {
			continue
		}
		state := &route.ends[i]
		if state.drawn = e.Lo; e.Valued {
			state.drawn = s.Drawn[x.terminal[i]]
		}
		state.pinned = state.drawn == e.Lo && s.Surplus[slot] == 0
	}
	var turnover, surplus float64
	for _, f := range route.flows {
		h := &r.hops[f.hop]
		turnover += f.in * r.nodes[h.from].worth
		route.Rounding += s.Prices[x.slot[h.to]] * r.rounding(f)
	}
	for slot, n := range x.nodeAt {
		surplus += s.Surplus[slot] * r.nodes[n].worth
	}
	var total float64
	for _, span := range x.spans {
		total += r.flowOf(x, span, true).in * r.nodes[r.hops[span.hop].from].worth
	}
	route.ragged = total-turnover > 1e-8*turnover
	route.Slack = surplus > 1e-8*turnover
	r.count(route)
	return route
}

// rounding returns how far a flow's exact output could be from its smooth one.
func (r *Router) rounding(f flow) float64 {
	h := &r.hops[f.hop]
	rounding := f.out*(r.nodes[h.from].unit/f.in+network.Friction) + r.nodes[h.to].unit
	if model, out := r.poolOf(f.hop).Model, r.linkOf(f.hop).Out; out != none {
		rounding += model.Imprecision * model.Reserves[out]
	}
	return rounding
}

func (r *Router) flowOf(x *restricted, s span, evenIfVanishing bool) flow {
	f := flow{hop: s.hop, variable: s.first}
	amounts := x.solution.Flows[s.first : s.first+s.count]
	counts := func(k int) bool { return evenIfVanishing || !x.solution.Vanishing[s.first+k] }
	if s.isLeg && counts(0) {
		// The hub's side of a leg is only ever used for its worth, so the prices can supply it.
		h := &r.hops[s.hop]
		from, to := x.solution.Prices[x.slot[h.from]], x.solution.Prices[x.slot[h.to]]
		if f.in, f.out = amounts[0], amounts[0]*from/to; r.linkOf(s.hop).In == none {
			f.in, f.out = amounts[0]*to/from, amounts[0]
		}
		return f
	}
	for k, in := range amounts {
		if counts(k) {
			f.in, f.out = f.in+in, f.out+x.problem.Arcs[s.first+k].Curve.At(in)
			f.variable, f.ranges = s.first+k, k
		}
	}
	return f
}

// cancelOpposites nets flows that go both ways along one edge, as they may where there is no fee.
func (r *Router) cancelOpposites(flows []flow) []flow {
	for i := 1; i < len(flows); i++ {
		a, b := &flows[i-1], &flows[i]
		if r.hops[a.hop].link/2 == r.hops[b.hop].link/2 {
			a.in, a.out, b.in, b.out = a.in-b.out, a.out-b.in, b.in-a.out, b.out-a.in
		}
	}
	return slices.DeleteFunc(flows, func(f flow) bool { return f.in <= 0 || f.out <= 0 })
}
