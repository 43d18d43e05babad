package route

import (
	"math"
	"slices"
	"time"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/solver"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// search is the state of a local search: a current route, and a second master for trying changes to it.
type search struct {
	graph   graph
	sweeps  sweepGraph
	goal    *Goal
	options Options

	current, trial *master
	shadow         shadowPrices
	pricer         pricer
	removals       removals
	paths          pathFinder
	work           int // of solving; see [tuning.Work]

	// rent is what gas costs beyond its price while it is being rationed. likelyRent is a guess at the rent that
	// would just fill a transaction, or zero if no route has been far past that limit.
	rent, likelyRent float64

	solving  time.Duration
	failure  solver.Status // why a solve that should have converged did not
	timedOut bool
}

func (s *search) cancelled() bool { return s.options.Cancelled != nil && s.options.Cancelled() }

func (s *search) expired() bool {
	s.timedOut = s.timedOut || !s.options.Deadline.IsZero() && time.Now().After(s.options.Deadline)
	return s.timedOut
}

// solve solves the trial master.
func (s *search) solve(goal *Goal, flows []Flow, how method) *Route {
	rt := s.trial.solve(goal, flows, how)
	s.solving += s.trial.solving
	s.work += len(flows) * (1 + s.trial.solution.Iterations) * tuning.SolveWork
	if (rt.status == solver.Stalled || rt.status == solver.IterationLimit) && !how.warmOnly {
		s.failure = rt.status
	}
	return rt
}

// try solves for some flows, as closely as it takes to compare them with the current route.
func (s *search) try(flows []Flow) *Route {
	var tolerance float64
	if rt := s.current.route; rt != nil {
		tolerance = tuning.TrialTolerance * (s.options.GasPrice*tuning.TypicalStepGas + s.shadow.step)
	}
	return s.solve(s.goal, flows, method{tolerance: tolerance})
}

// accept makes the route that was last solved the current one.
func (s *search) accept() { s.current, s.trial = s.trial, s.current }

// restore makes an earlier route the current one again.
func (s *search) restore(rt *Route) bool {
	if s.current.route == rt {
		return true
	}
	if s.trial.route == rt {
		s.accept()
		return true
	}
	return s.extend(rt, slices.Clone(rt.Flows), nil)
}

// leastGain is what a step must gain, even when gas is free.
func (s *search) leastGain(rt *Route) float64 { return tuning.NegligibleGain * math.Abs(rt.Value) }

// score is what the search maximises.
func (s *search) score(rt *Route) float64 { return rt.Net() - s.leastShadow(rt).of(rt.Usage) }

// leastShadow is what gas and steps cost beyond the price of gas, even to a route with room to spare.
func (s *search) leastShadow(rt *Route) shadowPrices { return shadowPrices{s.rent, s.leastGain(rt)} }

// better reports whether a route is an improvement on another. Keeping the limits comes before any gain.
func (s *search) better(rt, than *Route) bool {
	switch {
	case !s.options.fits(rt.Usage):
		return false
	case than == nil || !s.options.fits(than.Usage):
		return true
	case rt.stranded != than.stranded:
		return rt.stranded < than.stranded
	}
	return s.score(rt) > s.score(than)+s.leastGain(than)
}

func (s *search) price(kind round) { s.pricer.price(s.current, s.shadow, kind) }

// extend makes the current route one with some more flows, and reports whether it could be solved.
func (s *search) extend(from *Route, flows, added []Flow) bool {
	flows = merged(append(flows, added...))
	rt := s.try(slices.Clone(flows))
	// A warm solve may drop a flow that it should have kept. More links cannot be worth less, and a new loop, whose
	// first prices are the roughest, is given a second chance.
	lostLoop := s.goal.Loops && len(added) > 0 && !uses(rt.Flows, added[0].at) && rt.Value < from.Value+s.enough(from)
	if rt.solved() && (lostLoop || rt.Value < from.Value-s.enough(from)) {
		rt = s.solve(s.goal, flows, method{cold: true})
	}
	if rt.solved() {
		s.accept()
	}
	return rt.solved()
}

// descend prunes and extends the current route by turns, and returns the best that it passes. It gives up
// once it has no hope of reaching a target.
func (s *search) descend(rounds int, kind round, target float64) *Route {
	s.prune(nil)
	best, most := s.current.route, math.MaxInt // the most paths that a round may admit
	for done, failures := 0, 0; done < rounds && failures < tuning.FailedRounds && !s.expired() && !s.cancelled(); done++ {
		shadow := s.shadow
		flows, promise := s.current.extendLimits(shadow)
		s.price(kind)
		s.pricer.leastGain = s.leastGain(best)
		added, columns := s.pricer.admit(max(0, s.options.Limit.Steps-best.Usage.Steps), s.overfill(), most)
		for _, c := range columns {
			promise += c.gain
		}
		if !(promise > s.enough(best)) || best.Net()+tuning.Hope*promise < target {
			break
		}
		if s.extend(best, flows, added) {
			s.spendSurplus(kind)
			s.prune(nil)
		}
		if rt := s.current.route; s.better(rt, best) {
			gain := s.score(rt) - s.score(best)
			best, most = rt, math.MaxInt
			if gain < s.enough(rt) {
				failures++
			}
			continue
		}
		// The paths were not worth what they promised together. Try fewer, and do without one that fails alone.
		failures++
		if len(columns) > 1 {
			most = len(columns) / 2
		}
		if len(columns) > 0 && len(columns) <= 2 {
			s.pricer.bar(columns[0].link)
		}
		if !s.restore(best) {
			break
		}
		best, s.shadow = s.current.route, shadow
	}
	return best
}

// overfill returns how many steps a round may pass the limit by.
func (s *search) overfill() int64 {
	share := tuning.Overfill
	if s.goal.Loops {
		share = tuning.LoopOverfill
	}
	return max(tuning.LeastOverfill, int64(share*float64(s.options.Limit.Steps)))
}

// spendSurplus admits paths for what the current route throws away. A goal may soon have enough of one
// token, so a loop that brings it may pay only together with the paths that turn it into the others.
func (s *search) spendSurplus(kind round) {
	for range tuning.SurplusRounds {
		rt := s.current.route
		if !rt.Slack || !s.goal.Loops && s.goal.Objective == nil {
			return
		}
		s.price(kind)
		added, _ := s.pricer.admit(max(0, s.options.Limit.Steps-rt.Usage.Steps), tuning.LeastOverfill, math.MaxInt)
		if len(added) == 0 || !s.extend(rt, slices.Clone(rt.Flows), added) {
			return
		}
	}
}

// enough returns the least that a round must promise.
func (s *search) enough(rt *Route) float64 {
	if s.options.full(rt.Usage) {
		return max(tuning.EnoughWhenFull*math.Abs(rt.Value), tuning.EnoughGas*s.options.GasPrice)
	}
	return max(tuning.Enough*math.Abs(rt.Value), tuning.EnoughGas*s.options.GasPrice)
}
