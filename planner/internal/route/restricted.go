package route

import (
	"math"
	"slices"
	"time"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/solver"
)

// restricted is the convex problem over a working set of hops, and its solution.
type restricted struct {
	solver   solver.Solver
	problem  solver.Problem
	solution *solver.Solution
	route    *Route

	slot     []int32 // a graph node's place in the problem
	nodeAt   []int32 // and the reverse
	terminal []int32 // an end's terminal
	spans    []span
	legs     []solver.Leg
}

// span is the solver's flows for one hop.
type span struct {
	hop          int32
	first, count int
	isLeg        bool
	relaxed      bool // its last arc stands in for ranges that are not shown
}

// solve finds the best flows over some hops, which must be in order.
func (r *Router) solve(x *restricted, goal *Goal, hops []int32, toll float64) *Route {
	for {
		r.pose(x, goal, hops)
		x.problem.Toll, x.problem.Acyclic, x.problem.Interrupted = toll, !goal.Loops, r.options.Cancelled
		started := time.Now()
		x.solution = x.solver.Solve(&x.problem)
		r.solving += time.Since(started)
		if x.solution.Status != solver.Converged || !r.showMoreRanges(x) {
			x.route = r.read(x, goal)
			return x.route
		}
	}
}

func (r *Router) showMoreRanges(x *restricted) (more bool) {
	for _, s := range x.spans {
		if s.relaxed && x.solution.Flows[s.first+s.count-1] > 0 {
			r.hops[s.hop].ranges *= 4
			more = true
		}
	}
	return more
}

func (r *Router) pose(x *restricted, goal *Goal, hops []int32) {
	p := &x.problem
	*p = solver.Problem{Nodes: p.Nodes[:0], Arcs: p.Arcs[:0], Blocks: p.Blocks[:0], Terminals: p.Terminals[:0], Objective: goal.Objective}
	x.slot, x.nodeAt, x.spans = filled(x.slot, len(r.nodes), none), x.nodeAt[:0], x.spans[:0]
	x.legs = slices.Grow(x.legs[:0], len(hops))
	slotOf := func(n int32) int {
		if x.slot[n] == none {
			x.slot[n], x.nodeAt = int32(len(x.nodeAt)), append(x.nodeAt, n)
			p.Nodes = append(p.Nodes, solver.Node{Price: r.nodes[n].worth})
		}
		return int(x.slot[n])
	}
	for _, at := range hops {
		h := &r.hops[at]
		from, to := slotOf(h.from), slotOf(h.to)
		if r.poolOf(at).Coupled {
			r.poseLeg(x, at, from, to)
		} else {
			r.poseArcs(x, at, from, to)
		}
	}
	x.terminal = filled(x.terminal, len(goal.Ends), none)
	for i, e := range goal.Ends {
		n := r.local[e.Node]
		if x.slot[n] == none && e.Lo <= 0 && e.Hi >= 0 && (goal.Objective == nil || !e.Valued) {
			continue // nothing can change it, and nothing else depends on it
		}
		slot := slotOf(n)
		if !e.Valued {
			p.Nodes[slot].Supply = -e.Lo
			continue
		}
		if worth := p.Nodes[slot].Price; e.Lo < 0 && e.Marginal > worth/1e3 || e.Marginal > worth {
			p.Nodes[slot].Price = e.Marginal
		}
		x.terminal[i] = int32(len(p.Terminals))
		p.Terminals = append(p.Terminals, solver.Terminal{Node: slot, Lo: e.Lo, Hi: e.Hi, Price: e.Marginal})
	}
	for i := range x.spans {
		if x.spans[i].isLeg {
			x.spans[i].first += len(p.Arcs)
		}
	}
}

func (r *Router) poseArcs(x *restricted, at int32, from, to int) {
	p, h, l := &x.problem, &r.hops[at], r.linkOf(at)
	s, room := span{hop: at, first: len(p.Arcs)}, min(l.Cap, h.ceiling)
	if l.In == none {
		room = min(l.Cap, l.Curve.Inverse(h.ceiling))
	}
	if h.ranges == 0 {
		p.Arcs = append(p.Arcs, solver.Arc{From: from, To: to, Curve: l.Curve, Cap: room})
	}
	for i, stretch := range r.net.Ranges(l) {
		curve, width := network.RangeCurve(r.poolOf(at).Model, stretch)
		if i == int(h.ranges) {
			// The rest pays no better than its first price, so a line at that price keeps the bound valid.
			curve, width, s.relaxed = solver.Line(curve.Rate()), room, true
		}
		if width > 0 {
			p.Arcs = append(p.Arcs, solver.Arc{From: from, To: to, Curve: curve, Cap: min(width, room)})
		}
		if room -= width; room <= 0 {
			break
		}
	}
	s.count = len(p.Arcs) - s.first
	x.spans = append(x.spans, s)
}

func (r *Router) poseLeg(x *restricted, at int32, from, to int) {
	p, l, model := &x.problem, r.linkOf(at), r.poolOf(at).Model
	hub, leg := to, solver.Leg{Node: from, Reserve: int(l.In), Credit: model.GammaIn}
	if l.In == none {
		hub, leg = from, solver.Leg{Node: to, Reserve: int(l.Out), Credit: -1 / model.GammaOut, Cap: model.ReceiveLimit(int(l.Out))}
	} else {
		leg.Cap = model.TenderLimit(int(l.In))
	}
	leg.Cap = min(leg.Cap, r.hops[at].ceiling)
	if len(p.Blocks) == 0 || p.Blocks[len(p.Blocks)-1].Hub != hub {
		p.Blocks = append(p.Blocks, solver.Block{Hub: hub, Phi: model.Phi, Reserves: model.Reserves})
	}
	x.spans = append(x.spans, span{hop: at, first: len(x.legs), count: 1, isLeg: true})
	x.legs = append(x.legs, leg)
	block := &p.Blocks[len(p.Blocks)-1]
	block.Legs = x.legs[len(x.legs)-len(block.Legs)-1:]
}

// read turns the solver's solution into a route.
func (r *Router) read(x *restricted, goal *Goal) *Route {
	s := x.solution
	route := &Route{goal: goal, toll: x.problem.Toll, status: s.Status, Value: s.Value, bound: s.Bound, resolution: s.Resolution}
	if s.Status != solver.Converged {
		return route
	}
	route.flows = make([]flow, 0, len(x.spans))
	for _, span := range x.spans {
		if f := r.flowOf(x, span); f.in > 0 {
			route.flows = append(route.flows, f)
		}
	}
	route.flows = r.trim(r.cancelOpposites(route.flows), goal)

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
		turnover += f.in * r.nodes[r.hops[f.hop].from].worth
	}
	for slot, n := range x.nodeAt {
		surplus += s.Surplus[slot] * r.nodes[n].worth
	}
	route.Slack = surplus > 1e-8*turnover
	r.count(route)
	return route
}

func (r *Router) flowOf(x *restricted, s span) flow {
	f := flow{hop: s.hop, variable: s.first}
	amounts := x.solution.Flows[s.first : s.first+s.count]
	if s.isLeg {
		// The hub's side of a leg is only ever used for its worth, so the prices can supply it.
		h := &r.hops[s.hop]
		from, to := x.solution.Prices[x.slot[h.from]], x.solution.Prices[x.slot[h.to]]
		if f.in, f.out = amounts[0], amounts[0]*from/to; r.linkOf(s.hop).In == none {
			f.in, f.out = amounts[0]*to/from, amounts[0]
		}
		return f
	}
	for k, in := range amounts {
		if in > 0 {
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

// trim drops flows that come from nowhere or lead nowhere, once the vanishing ones are gone.
func (r *Router) trim(flows []flow, goal *Goal) []flow {
	for before := math.MaxInt; len(flows) < before; {
		before = len(flows)
		r.countDegrees(flows)
		for _, e := range goal.Ends {
			d := &r.degrees[r.local[e.Node]]
			if e.Lo < 0 {
				d.in++
			}
			if e.Valued || e.Lo > 0 {
				d.out++
			}
		}
		flows = slices.DeleteFunc(flows, func(f flow) bool {
			return r.degrees[r.hops[f.hop].from].in == 0 || r.degrees[r.hops[f.hop].to].out == 0
		})
	}
	return flows
}

type degree struct {
	in, out int32
	next    int32 // a flow that leaves the node
}

func (r *Router) countDegrees(flows []flow) {
	r.degrees = filled(r.degrees, len(r.nodes), degree{})
	for i, f := range flows {
		h := &r.hops[f.hop]
		r.degrees[h.from].out++
		r.degrees[h.from].next = int32(i)
		r.degrees[h.to].in++
	}
}
