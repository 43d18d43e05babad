package route

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// improve descends from the current route, and then tries changes that pay only once the rest has adjusted.
func (s *search) improve() *Route {
	first := s.descend(tuning.Rounds, fullRound, math.Inf(-1))
	first = s.tryNearMisses(s.rationGas(first))
	best := s.tryBlockedPaths(first)
	// A long route is dear to ruin. That pays where its costs are high and, if loops are banned, its order is in doubt.
	inDoubt := s.goal.Loops || best.Net() > first.Net()+notableGain(first)
	if len(best.Flows) <= tuning.CheapRuin || inDoubt && best.Cost >= tuning.RuinStake*math.Abs(best.Value) {
		best = s.ruinAndRecreate(best)
	}
	return s.restart(best)
}

// budget returns the work after which a search makes no more trials. Rationing and restarts, which few requests
// need, each have as much again.
func (s *search) budget() int {
	if s.goal.Loops {
		return tuning.LoopWork
	}
	return tuning.Work
}

func (s *search) spent() int { return s.work + s.pricer.work }

// mayGoOn reports whether there is time for another trial, and the work so far is under a limit.
func (s *search) mayGoOn(limit int) bool { return s.spent() < limit && !s.expired() && !s.cancelled() }

// tryNearMisses tries, one at a time, paths that seem to gain a little less than they cost. On a short route
// the estimates are rough, and such a path may let a dearer one go.
func (s *search) tryNearMisses(best *Route) *Route {
	for improved := true; improved && len(best.Flows) <= tuning.NearMissRoute && s.mayGoOn(s.budget()) && s.restore(best); {
		best, improved = s.current.route, false
		if s.pricer.route != best {
			s.price(fullRound)
		}
		for _, added := range s.pricer.nearMisses(tuning.NearMisses) {
			if !s.extend(best, slices.Clone(best.Flows), added) {
				continue
			}
			s.prune(added)
			if s.better(s.current.route, best) {
				best, improved = s.descend(tuning.Rounds, fullRound, math.Inf(-1)), true
				break
			}
		}
	}
	return best
}

// ruinAndRecreate drops part of the best route and descends from the rest, again and again.
//
// A descent admits paths greedily. Each takes tokens and pools that another could have used, and where loops
// are banned it also fixes which of two tokens comes first. This lets later paths have the first choice.
// The parts are drawn from a fixed seed, so a request always has the same plan.
func (s *search) ruinAndRecreate(best *Route) *Route {
	for failures := 0; failures < int(tuning.Patience*float64(len(best.Flows))) && s.mayGoOn(s.budget()); failures++ {
		if rt := s.recreate(s.ruin(best, s.pricer.random), quickRound, best); s.better(rt, best) {
			if rt.Net() > best.Net()+s.enough(best) {
				failures = -1
			}
			best = rt
		}
	}
	return best
}

// recreate descends from what is left of the best route. If nothing is, it returns that route.
func (s *search) recreate(left []Flow, kind round, best *Route) *Route {
	if left == nil || !s.solve(s.goal, left, method{warmOnly: true, tolerance: tuning.RuinTolerance * s.enough(best)}).solved() {
		return best
	}
	s.accept()
	return s.descend(tuning.Rounds, kind, best.Net())
}

// ruin returns a route's flows without a random part of them, or nil if no draw leaves enough.
func (s *search) ruin(rt *Route, random *rand.Rand) []Flow {
	g, chance := &s.graph, min(tuning.RuinFraction, tuning.RuinFlows/float64(len(rt.Flows)))
	for range tuning.RuinDraws {
		drops := func(Flow) bool { return random.Float64() < chance }
		if random.Float64() < tuning.ByJunction {
			n := s.drawJunction(rt, random)
			drops = func(f Flow) bool { return g.links[f.at].from == n || g.links[f.at].to == n }
		}
		kept := s.trial.degrees.trim(g, s.goal, slices.DeleteFunc(slices.Clone(rt.Flows), drops))
		if len(kept) < len(rt.Flows) && float64(len(kept)) > tuning.LeastKept*float64(len(rt.Flows)) {
			return kept
		}
	}
	return nil
}

// drawJunction returns a node that a route passes through and branches at, or none. An end is a branch in itself.
func (s *search) drawJunction(rt *Route, random *rand.Rand) int32 {
	g, d := &s.graph, s.trial.degrees
	d.count(g, rt.Flows)
	drawn, total := int32(none), 0.0
	for _, f := range rt.Flows {
		n := g.links[f.at].to
		if d[n].out == 0 || int(n) >= len(s.goal.Ends) && d[n].in+d[n].out <= 2 {
			continue
		}
		// A busy junction is drawn more often, but not in proportion: little is left without it.
		weight := math.Sqrt(float64(d[n].in+d[n].out)) / float64(d[n].in)
		total += weight
		if random.Float64()*total < weight {
			drawn = n
		}
	}
	return drawn
}
