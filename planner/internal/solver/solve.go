package solver

import (
	"cmp"
	"fmt"
	"math"
	"slices"
)

const (
	defaultTolerance = 1e-9

	// resolution, times the worth of what flows, is how finely floats resolve a gain that is a small difference of large flows.
	resolution = 1e-13

	maxIterations = 60
)

var Trace, Logs bool
var Which int
var Work, Iters, Solves, Retries, Fails int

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
	Solves++
	Trace = Solves == Which
	tried := 0
	defer func() {
		if Logs && (tried > 0 || out.Iterations > 45) {
			demand := false
			for _, n := range p.Nodes {
				demand = demand || n.Supply < 0
			}
			for _, n := range p.Terminals {
				demand = demand || n.Lo > 0
			}
			fmt.Printf("SOLVE %d status=%d tried=%d demand=%v toll=%v obj=%v blocks=%v arcs %d iters %d\n", Solves, out.Status, tried, demand, p.Toll > 0, p.Objective != nil, len(p.Blocks) > 0, len(p.Arcs), out.Iterations)
		}
		if Trace {
			fmt.Printf("%+v\n%+v\n", p, out)
		}
	}()
	for i, attempt := range attempts {
		if tried = i; i > 0 {
			Retries++
		}
		if attempt.learn {
			s.guessAgain()
		} else {
			s.guess()
		}
		if out.Status = s.run(attempt.careful); out.Status != Stalled && out.Status != IterationLimit {
			break
		}
	}
	if out.Status != Converged {
		Fails++
	}
	Iters += out.Iterations
	Work += (out.Iterations + 2) * len(s.vars)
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
		s.soften(s.mu)
		defer s.soften(0)
	}
	worst := s.worst()
	progress := 1.0 // a running mean of the steps' lengths
	for it := range limit {
		s.solution.Iterations++
		step := iterate()
		if Trace {
			fmt.Printf("%3d gap %.2e stray %.2e mu %.2e step %.3g value %.12g bound %.12g scale %.2g\n", it, s.gap, s.stray, s.mu*float64(len(s.pairs)), step, s.value, s.bound(), s.scale)
		}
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

func (p *Problem) tolerance() float64 { return cmp.Or(p.Tolerance, defaultTolerance) }

// converged reports whether the point is feasible and within tolerance of the proven bound.
func (s *Solver) converged() bool {
	tolerance := s.problem.tolerance()
	s.solution.Resolution = resolution*s.turnover() + 1e-17*s.scale
	allowed := tolerance*math.Abs(s.value) + s.solution.Resolution
	// A supply or demand that is dwarfed by the rest must still be told apart from nothing.
	if s.softened || s.gap > 4*allowed || s.gap > max(1e-3*s.smallest, 1e-6*allowed) || s.unmet() {
		return false
	}
	s.solution.Bound = min(s.solution.Bound, s.bound())
	var overdrawn, overdrawnAtGuess float64
	for n, balance := range s.balance {
		overdrawn += max(0, -balance) * s.nodes[n].price
		overdrawnAtGuess += max(0, -balance) * s.problem.Nodes[n].Price
	}
	if s.gap < allowed/100 {
		// Iterating further would not help: it is the bound that rounding holds up.
		allowed *= 100
	}
	// A good that is worth nothing at the margin must still not be overdrawn.
	return s.solution.Bound-s.value <= allowed && overdrawn <= allowed && overdrawnAtGuess <= tolerance*s.guessedTurnover()+1e-16*s.scale
}

// guessedTurnover returns the worth of everything that flows, at the guessed prices.
func (s *Solver) guessedTurnover() (sum float64) {
	for k := range s.vars {
		sum += math.Abs(s.vars[k].x) * s.problem.Nodes[s.vars[k].node].Price
	}
	return sum
}

// unmet reports whether some demand is short by more than a trace of itself.
func (s *Solver) unmet() bool {
	p := s.problem
	for n, node := range p.Nodes {
		if node.Supply < 0 && s.balance[n] < 1e-3*node.Supply {
			return true
		}
	}
	return slices.ContainsFunc(p.Terminals, func(t Terminal) bool { return t.Lo > 0 && s.balance[t.Node] < -1e-3*t.Lo })
}

// report fills in the solution. Near the optimum, one of each pair is settling and the other
// vanishing; which shrank faster in the last step tells them apart at any scale.
func (s *Solver) report() {
	p, out := s.problem, &s.solution
	if out.Status != Converged {
		out.Bound = min(out.Bound, s.bound())
	}
	s.factor()
	s.aim(0, 0)
	s.direct(true)
	vanishing := func(p *pair) bool { return p != nil && p.dSlack/p.slack < p.dPrice/p.price }

	large := max(1e-4*s.guessedTurnover(), 1e-9*s.scale)
	out.Value = s.value
	out.Marginal = append(out.Marginal[:0], s.marginal...)
	out.Flows = sized(out.Flows, len(s.vars)-len(s.terminals))
	out.Vanishing = sized(out.Vanishing, len(out.Flows))
	for k := range out.Flows {
		// Where nothing is scarce the test is a toss-up, so a flow that is still large stays.
		v := &s.vars[k]
		out.Flows[k], out.Vanishing[k] = v.x, vanishing(v.lo) && v.x*p.Nodes[v.node].Price < large
	}
	out.Drawn = sized(out.Drawn, len(s.terminals))
	for k := range s.terminals {
		switch v := &s.terminals[k]; {
		case vanishing(v.lo):
			out.Drawn[k] = p.Terminals[k].Lo
		case vanishing(v.hi):
			out.Drawn[k] = p.Terminals[k].Hi
		default:
			out.Drawn[k] = v.x
		}
	}
	out.Prices, out.Surplus = sized(out.Prices, len(s.nodes)), zeroed(out.Surplus, len(s.nodes))
	for n := range s.nodes {
		if out.Prices[n] = s.nodes[n].price; !vanishing(&s.nodes[n]) {
			out.Surplus[n] = max(0, s.balance[n])
		}
	}
}
