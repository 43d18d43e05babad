package solver

import (
	"fmt"
	"math"
)

const (
	defaultTolerance = 1e-9
	maxIterations    = 120
)

var Trace bool
var Iters, Solves, Retries, Fails int

// Solve returns a solution that stays valid until the solver's next use.
func (s *Solver) Solve(p *Problem) *Solution {
	if len(p.Nodes) == 0 {
		s.solution = Solution{}
		return &s.solution
	}
	s.layOut(p)
	out := &s.solution
	out.Iterations, out.Bound = 0, math.Inf(1)
	Solves++
	for i, t := range tactics {
		if i > 0 {
			Retries++
		}
		if out.Status = s.run(t); out.Status == Converged || out.Status == Interrupted {
			break
		}
	}
	if out.Status != Converged {
		Fails++
	}
	Iters += out.Iterations
	s.report()
	return out
}

// tactic is one way to run the method. The first is quick, and the later ones careful.
type tactic struct {
	boldness   float64 // multiplies the size of the first point
	centring   float64 // the least part of the gap that a step aims to keep
	correction float64 // the weight of Mehrotra's correction
}

var tactics = []tactic{{1, 0, 1}, {30, 0.2, 0}, {1e5, 0.4, 0}}

func (s *Solver) run(t tactic) Status {
	if !s.start(t.boldness) {
		return Stalled
	}
	gap, stray := s.gap(0), s.stray()
	short := 0
	for it := range maxIterations {
		s.solution.Iterations++
		s.factor()
		s.aim(0, 0)
		s.direct()
		reach := s.reach(1)
		kept := s.gap(reach) / gap
		centring := min(1, max(t.centring, kept*kept*kept, min(0.8, Lag*stray/gap)*0+1e-6))
		goal := max(centring*gap, min(gap, Lag*stray))
		s.aim(goal/float64(len(s.pairs)), t.correction*min(1, 2*reach))
		s.direct()
		step := min(1, s.reach(2)*(1-max(1e-4, min(0.1, centring))*Back))
		full := step
		step, gap, stray = s.advance(step, gap, stray)
		if Trace {
			fmt.Printf("%3d gap %.2e stray %.2e reach %.3f goal %.1e step %.3g/%.3g value %.12g bound %.12g scale %.2g\n", it, gap, stray, reach, goal, step, full, s.value, s.bound(), s.scale)
		}
		if s.converged(gap) {
			return Converged
		}
		if s.problem.Interrupted != nil && s.problem.Interrupted() {
			return Interrupted
		}
		if gap > 1e6*s.scale && s.bound() < s.value-1e12*s.scale {
			return Infeasible
		}
		if short++; step > 1e-3 {
			short = 0
		}
		if step == 0 || short > 10 {
			return Stalled
		}
	}
	return IterationLimit
}

var Lag, Back, Allow = 0.01, 1.0, 1.0

// advance takes the longest step, up to a limit, after which the curves have not strayed too far
// from their tangents. It returns that step, and the gap and the stray there.
func (s *Solver) advance(step, gap, stray float64) (taken, newGap, newStray float64) {
	s.savedPairs = append(s.savedPairs[:0], s.pairs...)
	s.savedX = sized(s.savedX, len(s.vars))
	for k := range s.vars {
		s.savedX[k] = s.vars[k].x
	}
	for ; step > 1e-12; step /= 2 {
		if newGap = s.move(step); s.evaluate() {
			if newStray = s.stray(); newStray <= (1-step/4)*stray+Allow*gap {
				return step, newGap, newStray
			}
		}
	}
	s.move(0)
	s.evaluate()
	return 0, gap, stray
}

// move goes a step from the saved point, and returns the gap there.
func (s *Solver) move(step float64) (gap float64) {
	for k := range s.pairs {
		p, from := &s.pairs[k], &s.savedPairs[k]
		p.slack, p.price = from.slack+step*p.dSlack, from.price+step*p.dPrice
		gap += p.slack * p.price
	}
	for k := range s.vars {
		s.vars[k].x = s.savedX[k] + step*s.vars[k].dx
	}
	return gap
}

// stray returns how far the balances and the marginal conditions are from holding, as a worth.
func (s *Solver) stray() (sum float64) {
	for n := range s.nodes {
		sum += math.Abs(s.balance[n]-s.nodes[n].slack) * s.nodes[n].price
	}
	for k := range s.vars {
		v := &s.vars[k]
		residual, lever := v.gradient, math.Abs(v.x)
		if v.lo != nil {
			residual += v.lo.price
			lever = min(v.lo.slack, max(lever, v.unit))
		}
		if v.hi != nil {
			residual -= v.hi.price
			lever = min(lever, v.hi.slack)
		}
		sum += math.Abs(residual) * lever
	}
	return sum
}

// converged reports whether the point is feasible and within tolerance of the proven bound.
func (s *Solver) converged(gap float64) bool {
	tolerance := s.problem.Tolerance
	if tolerance == 0 {
		tolerance = defaultTolerance
	}
	// Where the gain is a small difference of large flows, floats cannot resolve it further than this.
	s.solution.Resolution = 1e-13*s.turnover() + 1e-17*s.scale
	allowed := tolerance*math.Abs(s.value) + s.solution.Resolution
	if gap > 4*allowed {
		return false
	}
	s.solution.Bound = min(s.solution.Bound, s.bound())
	var overdrawn, overdrawnAtGuess, flowAtGuess float64
	for n, balance := range s.balance {
		overdrawn += max(0, -balance) * s.nodes[n].price
		overdrawnAtGuess += max(0, -balance) * s.problem.Nodes[n].Price
	}
	for k := range s.vars {
		flowAtGuess += math.Abs(s.vars[k].x) * s.problem.Nodes[s.vars[k].node].Price
	}
	// A good that is worth nothing at the margin must still not be overdrawn.
	return s.solution.Bound-s.value <= allowed && overdrawn <= allowed && overdrawnAtGuess <= tolerance*flowAtGuess+1e-16*s.scale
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
	s.direct()
	vanishing := func(p *pair) bool { return p != nil && p.dSlack/p.slack < p.dPrice/p.price }

	out.Value = s.value
	out.Marginal = append(out.Marginal[:0], s.marginal...)
	out.Flows = sized(out.Flows, len(s.vars)-len(s.terminals))
	for k := range out.Flows {
		if out.Flows[k] = s.vars[k].x; vanishing(s.vars[k].lo) {
			out.Flows[k] = 0
		}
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
