package solver

import (
	"math"
)

const (
	// tolerance is the gap at which to stop, relative to the gain.
	tolerance = 1e-9

	// resolution, times the worth of what flows, is how finely floats resolve a gain that is a small difference of large flows.
	resolution = 1e-13

	maxIterations = 60
)

// Solve returns a solution that stays valid until the solver's next use.
func (s *Solver) Solve(p *Problem) *Solution {
	if len(p.Nodes) == 0 {
		s.solution = Solution{}
		return &s.solution
	}
	out := &s.solution
	if out.Direct = p.Direct && s.star.solve(p, out); out.Direct {
		return out
	}
	s.layOut(p)
	out.Iterations, out.Bound = 0, math.Inf(1)
	for _, attempt := range attempts {
		if attempt.learn {
			s.guessAgain()
		} else {
			s.guess()
		}
		if out.Status = s.run(attempt.careful); out.Status != Stalled && out.Status != IterationLimit {
			break
		}
	}
	s.report()
	return out
}

// attempts are tried in turn until one ends with an answer. Nearly always the first does.
var attempts = []struct {
	learn   bool // whether to start from where the last attempt was heading
	careful bool
}{{false, false}, {true, false}, {true, true}, {false, true}, {true, true}, {true, true}}

// run iterates from a fresh start.
func (s *Solver) run(careful bool) Status {
	if !s.start() {
		return Stalled
	}
	iterate, limit, patience := s.stride, maxIterations, 2.0
	if careful {
		iterate, limit, patience = s.tread, 4*maxIterations, 8
		s.soften(s.mu * float64(len(s.pairs)))
		defer s.soften(0)
	}
	worst := s.worst()
	progress := 1.0 // a running mean of the steps' lengths
	for range limit {
		s.solution.Iterations++
		step := iterate()
		switch progress += (step - progress) / patience; {
		case s.converged():
			return Converged
		case s.problem.Interrupted != nil && s.problem.Interrupted():
			return Interrupted
		case step < 0.5 && s.bound() < worst:
			return Infeasible
		case step == 0 || progress < 0.2/patience:
			return Stalled
		}
	}
	return IterationLimit
}

// ruinous is the multiple of their guessed worth at which demands are taken to be out of reach.
const ruinous = 1e9

// worst returns a value that the optimum cannot be below, unless the problem is infeasible.
func (s *Solver) worst() float64 {
	p := s.problem
	var demanded, lowest float64
	for _, node := range p.Nodes {
		demanded += max(0, -node.Supply) * node.Price
	}
	for _, t := range p.Terminals {
		demanded += (max(0, t.Lo) + max(0, -t.Hi)) * p.Nodes[t.Node].Price
		lowest += t.Price * min(0, t.Lo)
	}
	switch {
	case demanded == 0:
		return math.Inf(-1)
	case p.Objective == nil && lowest > -ruinous*demanded:
		return 2*lowest - demanded
	}
	return -ruinous * demanded
}
