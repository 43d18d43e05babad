package route

import (
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/solver"
)

// Route is a set of real-valued flows that is optimal for the links that it uses. It is never changed once made.
type Route struct {
	Flows []Flow // in order of link, so a pool's are together

	Value float64       // of the objective
	Cost  float64       // of gas and rounding, in the objective's units
	Usage network.Usage // of its pools and tokens

	// Slack says that the flows leave something over, which only the relaxed problem may throw away.
	Slack bool

	// Single says that it is the best single path for each part of an order.
	Single bool

	goal   *Goal
	toll   float64
	status solver.Status
	bound  float64 // over its links, or +Inf if the solve proved none
	exact  bool    // whether it was solved to full precision
	ends   []endState

	// stranded counts the ends that a cap forces down and that no flow leaves. Only the relaxed
	// problem meets such a cap, by throwing the excess away, so the route cannot be settled.
	stranded int
}

// Flow is what a route sends along one link.
type Flow struct {
	network.Flow

	Pay, Get float64 // the prices of its input and its output

	at int32 // the link's place in the graph

	// limit is the most that it may move on its token's side: +Inf, or what keeps it short of a
	// tick, or what settling has found that the pool takes.
	limit float64
}

type endState struct {
	drawn  float64
	pinned bool
}

// Net is the value less the cost.
func (rt *Route) Net() float64 { return rt.Value - rt.Cost }

// Pinned reports whether one of the goal's ends rests on its lower limit.
func (rt *Route) Pinned(end int) bool { return rt.ends[end].pinned }

// Drawn returns the net trade in one of the goal's ends.
func (rt *Route) Drawn(end int) float64 { return rt.ends[end].drawn }

func (rt *Route) solved() bool { return rt.status == solver.Converged }

// uses reports whether any of some flows is along a link.
func uses(flows []Flow, at int32) bool {
	return slices.ContainsFunc(flows, func(f Flow) bool { return f.at == at })
}

// account adds up the route's usage and cost.
func (rt *Route) account(g *graph, d degrees, gasPrice float64) {
	d.count(g, rt.Flows)
	var rounding float64
	for i := range rt.Flows {
		f := &rt.Flows[i]
		l := &g.links[f.at]
		rt.Usage, rounding = rt.Usage.Plus(l.usageAt(f.In)), rounding+l.rounding
		for _, n := range [2]int32{l.from, l.to} {
			if d[n] != (degree{}) {
				rt.Usage, d[n] = rt.Usage.Plus(g.nodeUsage(rt, n)), degree{}
			}
		}
	}
	rt.Cost = gasPrice*float64(rt.Usage.Gas) + rounding
}

// nodeUsage returns what a route uses at a node that it touches.
func (g *graph) nodeUsage(rt *Route, n int32) network.Usage {
	usage := g.nodes[n].usage
	if int(n) < len(rt.ends) && rt.ends[n].drawn != 0 {
		usage.Gas += rt.goal.Ends[n].Gas
	}
	return usage
}

// flowAlong returns a flow that has no limit, and the reference prices for a guess.
func (g *graph) flowAlong(at int32, in, out float64) Flow {
	l := &g.links[at]
	return Flow{network.Flow{Link: l.id, In: in, Out: out}, g.nodes[l.from].worth, g.nodes[l.to].worth, at, math.Inf(1)}
}

// localise returns the flows that the graph has links for.
func (g *graph) localise(given []network.Flow) []Flow {
	flows := make([]Flow, 0, len(given))
	for _, f := range given {
		if at, usable := g.find(f.Link); usable {
			flows = append(flows, g.flowAlong(at, f.In, f.Out))
		}
	}
	return merged(flows)
}

// merged sorts flows by link, and adds up those along the same one.
func merged(flows []Flow) []Flow {
	slices.SortStableFunc(flows, func(a, b Flow) int { return int(a.at - b.at) })
	kept := flows[:0]
	for _, f := range flows {
		if last := len(kept) - 1; last >= 0 && kept[last].at == f.at {
			kept[last].In += f.In
			kept[last].Out += f.Out
		} else {
			kept = append(kept, f)
		}
	}
	return kept
}

// degree counts a route's flows at a node.
type degree struct {
	in, out int32
	next    int32 // the place of a flow that leaves it
}

// degrees is a degree for each node. Only those of the nodes that the latest flows touch mean anything.
type degrees []degree

func (d degrees) count(g *graph, flows []Flow) {
	for i := range flows {
		l := &g.links[flows[i].at]
		d[l.from], d[l.to] = degree{}, degree{}
	}
	for i := range flows {
		l := &g.links[flows[i].at]
		d[l.from].out++
		d[l.from].next = int32(i)
		d[l.to].in++
	}
}

// trim drops the flows that come from nowhere or lead nowhere. It reuses the slice.
func (d degrees) trim(g *graph, goal *Goal, flows []Flow) []Flow {
	for before := math.MaxInt; len(flows) < before; {
		before = len(flows)
		d.count(g, flows)
		for _, e := range goal.Ends {
			n := g.local[e.Node]
			if e.Lo < 0 {
				d[n].in++
			}
			if e.Valued || e.Lo > 0 {
				d[n].out++
			}
		}
		flows = slices.DeleteFunc(flows, func(f Flow) bool {
			l := &g.links[f.at]
			return d[l.from].in == 0 || d[l.to].out == 0
		})
	}
	return flows
}
