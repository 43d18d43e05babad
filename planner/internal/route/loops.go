package route

import (
	"cmp"
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// A loop can borrow what it starts with, so it is not held to the funds, or the tastes, of the anchor that it
// starts at. Nor need it pass an anchor at all, if a path takes its profit to one. Sweeps from all the
// anchors at once would miss both kinds.

// addCrossroads makes an anchor of each of the best connected tokens that is not one.
func (a *anchors) addCrossroads(g *sweepGraph) {
	var busiest []int32
	for n := range int32(len(g.nodes)) {
		at := len(busiest)
		for at > 0 && g.ways(busiest[at-1]) < g.ways(n) {
			at--
		}
		if at < tuning.Borrowers && g.nodes[n].unit > 0 && g.ways(n) > 1 {
			busiest = slices.Insert(busiest, at, n)[:min(len(busiest)+1, tuning.Borrowers)]
		}
	}
	for _, n := range busiest {
		if a.at[n] == none {
			a.add(anchor{node: n, crossroads: true})
		}
	}
}

// findExits gives each crossroads the best way that the latest sweep found to sell its good, and the price of that.
func (p *pricer) findExits() {
	s := &p.sweeps[backward]
	for i := range p.anchors.list {
		a := &p.anchors.list[i]
		if !a.crossroads {
			continue
		}
		best := slices.MaxFunc(s.at(a.node), func(x, y seat) int { return cmp.Compare(x.score, y.score) })
		if best.label == none {
			continue
		}
		a.price, a.exit, a.usage = 1/s.labels[best.label].rate, s.appendPath(nil, best.label), network.Usage{}
		for _, at := range a.exit {
			l := &p.graph.links[at]
			a.usage = a.usage.Plus(l.usage).Plus(p.graph.nodes[l.from].usage)
		}
	}
}

// exitSteps returns the steps that a loop from an anchor needs beyond its own.
func (a *anchor) exitSteps() int64 {
	if a.crossroads {
		return a.usage.Steps
	}
	return 0
}

// borrowers returns the anchors that have a sweep of their own: the crossroads, and the best connected
// idle ends whose funds are worth less than a large flow.
func (a *anchors) borrowers(g *sweepGraph) (ends []anchor) {
	for _, end := range a.list {
		if end.exit != nil || !end.working && end.demand > 0 && end.supply*g.nodes[end.node].worth < a.scale && g.ways(end.node) > 1 {
			end.supply, end.demand, end.resistance = math.Inf(1), math.Inf(1), 0
			ends = append(ends, end)
		}
	}
	slices.SortStableFunc(ends, func(x, y anchor) int { return g.ways(y.node) - g.ways(x.node) })
	return ends[:min(len(ends), tuning.Borrowers)]
}
