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

	subset  subset
	partial bool // whether it stands in for the goal's objective
}

// span is the solver's flows for one hop.
type span struct {
	hop          int32
	first, count int
	isLeg        bool
	uncapped     bool
	relaxed      bool // its last arc stands in for ranges that are not shown
}

// manner is how to solve; see the fields of solver.Problem.
type manner struct {
	toll   float64
	direct bool
}

// solve finds the best flows over some hops, which must be in order. It may change the slice.
func (r *Router) solve(x *restricted, goal *Goal, hops []int32, how manner) *Route {
	hops = trim(r, goal, slices.DeleteFunc(hops, func(at int32) bool { return r.hops[at].ceiling == 0 }), itself)
	for {
		r.pose(x, goal, hops)
		x.problem.Toll, x.problem.Direct = how.toll, how.direct
		if x.problem.Size = r.size; how.toll > 0 {
			x.problem.Size = 0
			for n := range x.problem.Nodes {
				x.problem.Nodes[n].Start = 0
			}
		}
		x.problem.Acyclic, x.problem.Interrupted = !goal.Loops, r.options.Cancelled
		started := time.Now()
		x.solution = x.solver.Solve(&x.problem)
		r.solving += time.Since(started)
		if x.solution.Status != solver.Converged || !r.showMore(x) {
			x.route = r.read(x, goal)
			x.route.posed = hops
			return x.route
		}
	}
}

// remote is how many times a pool's depth a cap must be for the solver not to be shown it at first.
const remote = 1e3

// showMore brings in the ranges and remote caps that the solution has run into.
func (r *Router) showMore(x *restricted) (more bool) {
	for _, s := range x.spans {
		h, last := &r.hops[s.hop], s.first+s.count-1
		if s.relaxed && !x.solution.Vanishing[last] {
			h.ranges, more = 4*h.ranges, true
		}
		if s.uncapped && x.solution.Flows[last] > h.cap {
			h.ceiling, more = h.cap, true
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
			p.Nodes = append(p.Nodes, solver.Node{Price: r.nodes[n].worth, Start: r.nodes[n].latest})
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
	if x.partial = goal.Objective != nil && len(goal.Ends) > manyEnds; x.partial {
		x.subset.reset(goal)
		p.Objective = &x.subset
	}
	for i, e := range goal.Ends {
		n := r.local[e.Node]
		// The relaxed problem may throw away what the objective dislikes, with no hop at all.
		dispensable := goal.Objective == nil || !e.Valued || x.partial && (e.Marginal > 0 || e.Lo == 0)
		if x.slot[n] == none && e.Lo <= 0 && e.Hi >= 0 && dispensable {
			continue // nothing can change it, and the objective can do without it
		}
		slot := slotOf(n)
		if !e.Valued {
			p.Nodes[slot].Supply = -e.Lo
			continue
		}
		if worth := p.Nodes[slot].Price; e.Lo < 0 && e.Marginal > worth/1e3 || e.Marginal > worth {
			p.Nodes[slot].Price = e.Marginal
		}
		if x.terminal[i] = int32(len(p.Terminals)); x.partial {
			x.subset.shown = append(x.subset.shown, i)
		}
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
		if s.uncapped = l.In != none && math.IsInf(h.ceiling, 1) && room*h.bend > remote; s.uncapped {
			room = math.Inf(1)
		}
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
	} else if leg.Cap = l.Cap; leg.Cap > remote*model.Reserves[l.In] {
		leg.Cap = math.Inf(1)
	}
	leg.Cap = min(leg.Cap, r.hops[at].ceiling)
	if len(p.Blocks) == 0 || p.Blocks[len(p.Blocks)-1].Hub != hub {
		p.Blocks = append(p.Blocks, solver.Block{Hub: hub, Phi: model.Phi, Reserves: model.Reserves})
	}
	x.spans = append(x.spans, span{hop: at, first: len(x.legs), count: 1, isLeg: true, uncapped: math.IsInf(leg.Cap, 1)})
	x.legs = append(x.legs, leg)
	block := &p.Blocks[len(p.Blocks)-1]
	block.Legs = x.legs[len(x.legs)-len(block.Legs)-1:]
}
