package route

import (
	"iter"
	"math"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/solver"
)

// Route is a set of real-valued flows that is optimal for the links that it uses.
type Route struct {
	Value float64 // of the objective

	// Bound limits the objective over the links that the route was solved on, and so over the Pools that it uses.
	// A gap to it of less than Resolution is down to floating point.
	Bound, Resolution float64
	Pools             int

	Cost     float64 // of gas and rounding, in the objective's units
	Rounding float64 // the most that rounding its amounts to base units could be worth
	Steps    int
	Gas      uint64 // of the pools alone

	// Single says that it is the best single path for each part of an order.
	Single bool

	// Slack says that the flows leave something over, which only the relaxed problem may throw away.
	Slack bool

	tokenGas float64

	goal   *Goal
	toll   float64
	status solver.Status
	flows  []flow  // in order of hop
	posed  []int32 // the hops that it was solved over, some of which it does not use
	ragged bool    // whether the flows that were taken to vanish came to more than a trace
	pruned bool
	ends   []endState
}

type flow struct {
	hop      int32
	in, out  float64
	variable int // the solver's flow that is last to fill
	ranges   int // how many ranges it leaves behind
}

type endState struct {
	drawn  float64
	pinned bool
}

// Net is the value less the cost.
func (rt *Route) Net() float64 { return rt.Value - rt.Cost }

func (rt *Route) solved() bool { return rt.status == solver.Converged }

// Pinned reports whether one of the goal's ends rests on its lower limit.
func (rt *Route) Pinned(end int) bool { return rt.ends[end].pinned }

func (rt *Route) hops() []int32 {
	hops := make([]int32, len(rt.flows))
	for i, f := range rt.flows {
		hops[i] = f.hop
	}
	return hops
}

// Flow is what a route sends along one link.
type Flow struct {
	Link    int32
	In, Out float64
}

// Flows yields a route's flows, with those of each pool together.
func (r *Router) Flows(rt *Route) iter.Seq[Flow] {
	return func(yield func(Flow) bool) {
		for _, f := range rt.flows {
			if !yield(Flow{r.hops[f.hop].link, f.in, f.out}) {
				return
			}
		}
	}
}

// count adds up a route's steps, gas and cost.
func (r *Router) count(rt *Route) {
	var steps float64
	var previous *network.Pool
	countDegrees(r, rt.flows, hopOfFlow)
	for _, f := range rt.flows {
		h, pool := &r.hops[f.hop], r.poolOf(f.hop)
		cost := pool.Gas
		rt.Cost += h.cost + r.options.GasPrice*float64(cost.Range*uint64(f.ranges))
		rt.Cost -= r.nodes[h.to].entryCost * (1 - 1/float64(r.degrees[h.to].in))
		for _, n := range [2]int32{h.from, h.to} {
			// The flows at a token share its gas.
			flows := float64(r.degrees[n].in + r.degrees[n].out)
			rt.tokenGas, rt.Cost = rt.tokenGas+r.tokenGas(rt, n)/flows, rt.Cost+r.endCost(rt, n)/flows
		}
		steps += h.steps
		switch first := pool != previous; {
		case pool.Hub == none:
			rt.Gas += cost.Step + cost.Range*uint64(f.ranges)
		case first == (cost.Leg > 0):
			rt.Gas += cost.Step + cost.Leg
		default:
			rt.Gas += cost.Leg
		}
		if pool.Hub != none {
			hub, halves := &r.nodes[r.local[pool.Hub]], -1.0
			if pool != previous {
				halves = 1
			}
			rt.Cost, steps = rt.Cost+halves*hub.halfCost, steps+halves*hub.halfSteps
		}
		if pool != previous {
			rt.Pools++
		}
		previous = pool
	}
	rt.Steps = int(math.Round(steps))
}

// tokenGas returns the gas that a route spends on a node that it touches.
func (r *Router) tokenGas(rt *Route, n int32) float64 {
	switch {
	case r.net.IsHub(r.nodes[n].global):
		return 0
	case int(n) < r.ends && rt.ends[n].drawn != 0:
		return float64(r.options.TokenGas + r.nodes[n].endGas)
	}
	return float64(r.options.TokenGas)
}

// endCost prices that gas for an end. The hops carry the cost of the other tokens.
func (r *Router) endCost(rt *Route, n int32) float64 {
	if int(n) >= r.ends {
		return 0
	}
	return r.options.GasPrice * r.tokenGas(rt, n)
}

// fullness returns the part of the gas allowed that a route uses.
func (r *Router) fullness(rt *Route) float64 {
	return (float64(rt.Gas) + rt.tokenGas) / float64(r.options.MaxGas)
}

func (r *Router) fits(rt *Route) bool { return rt.Steps <= r.options.MaxSteps && r.fullness(rt) <= 1 }

// loops reports whether a route sends anything round a loop, and leaves its closure in r.order.
func (r *Router) loops(rt *Route, room int) (loops bool) {
	r.order.reset(len(r.nodes), 2*len(rt.flows)+room)
	for _, f := range rt.flows {
		h := &r.hops[f.hop]
		loops = loops || r.order.reaches(h.to, h.from)
		r.order.add(h.from, h.to)
	}
	return loops
}
