package solver

import (
	"math"
	"slices"
)

// converged reports whether the point is feasible and within tolerance of the proven bound.
func (s *Solver) converged() bool {
	s.solution.Resolution = resolution * s.turnover()
	if math.Abs(s.value) < 1e-16*s.scale {
		// Where the optimum is no trade, nothing but the problem's own scale says what is near enough.
		s.solution.Resolution += 1e-17 * s.scale
	}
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
// vanishing; which a further step would shrink faster tells them apart at any scale.
func (s *Solver) report() {
	p, out := s.problem, &s.solution
	if out.Status != Converged {
		return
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
