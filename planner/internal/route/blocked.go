package route

import (
	"cmp"
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/heap"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// blockedPath is a path that would gain, but would close a loop with the route.
type blockedPath struct {
	flows []Flow
	ends  [2]int32
	gain  float64 // net of its cost, with that of the others between the same ends
}

// tryBlockedPaths makes way for paths that the ban on loops keeps out. The first path between two tokens
// fixes which of them comes first, and the other order may turn out to be worth more.
func (s *search) tryBlockedPaths(best *Route) *Route {
	// With gas free, a full route's order is worth little beside the time that trying others takes.
	if s.goal.Loops || s.options.GasPrice == 0 && s.options.full(best.Usage) {
		return best
	}
	for changed := true; changed && s.mayGoOn(s.budget()) && s.restore(best); {
		best, changed = s.current.route, false
		for _, path := range s.pricer.blockedPaths(s.current, s.shadow) {
			if path.gain < notableGain(best) || !s.mayGoOn(s.budget()) {
				break
			}
			if rt := s.recreate(s.makeWay(best, path.flows), fullRound, best); s.better(rt, best) {
				best, changed = rt, rt.Net() > best.Net()+s.enough(best)
				break
			}
		}
	}
	return best
}

// notableGain is what a change in the order of a route's tokens must be worth.
func notableGain(rt *Route) float64 {
	return max(tuning.NotableGain*rt.Cost, tuning.RuinStake*math.Abs(rt.Value))
}

// blockedPaths returns the best blocked path between each two anchors of a master's route, best first.
func (p *pricer) blockedPaths(m *master, shadow shadowPrices) (paths []blockedPath) {
	p.price(m, shadow, blockedRound)
	p.beginAdmission(p.looping.list, func(next *proposal) float64 { return next.gain })
	for len(p.queue) > 0 && len(paths) < tuning.BlockedPaths {
		next := &p.looping.list[p.queue.Pop()]
		if !p.trace(next) {
			continue
		}
		amount, gain := p.bestAmount(next)
		_, cost := p.cost(amount)
		from, to := p.pathEnds()
		ends := [2]int32{from.node, to.node}
		switch known := slices.IndexFunc(paths, func(b blockedPath) bool { return b.ends == ends }); {
		case !(gain > cost):
		case known >= 0:
			paths[known].gain += gain - cost
		default:
			flows, _ := p.flowsAlong(amount)
			paths = append(paths, blockedPath{flows, ends, gain - cost})
		}
	}
	slices.SortStableFunc(paths, func(a, b blockedPath) int { return cmp.Compare(b.gain, a.gain) })
	return paths
}

// makeWay returns a path's flows with as many of a route's as close no loop, the weightier first.
// It returns nil if that cuts the path itself off.
func (s *search) makeWay(rt *Route, path []Flow) []Flow {
	g, reach := &s.graph, &s.paths.reach
	reach.reset(len(g.nodes), len(g.nodes))
	reach.addFlows(g, path)
	kept := append(make([]Flow, 0, len(rt.Flows)+len(path)), rt.Flows...)
	var weightiest heap.Max[int]
	for i, f := range kept {
		weightiest.Push(f.Out*f.Get-(1-tuning.CarryingWorth)*f.In*f.Pay, i)
	}
	for len(weightiest) > 0 {
		f := &kept[weightiest.Pop()]
		if l := &g.links[f.at]; reach.reaches(l.to, l.from) {
			f.limit = 0
		} else {
			reach.add(l.from, l.to)
		}
	}
	kept = slices.DeleteFunc(kept, func(f Flow) bool { return f.limit == 0 })
	kept = s.trial.degrees.trim(g, s.goal, merged(append(kept, path...)))
	if !uses(kept, path[0].at) {
		return nil
	}
	return kept
}
