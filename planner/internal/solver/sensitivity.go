package solver

import "math"

// The methods here describe the last solution's surroundings, from the factors of its Newton system.
// Each returns a resistance r: forcing an amount f through where it is measured costs about r·f²/2
// more than the prices say, once everything else has adjusted.

// Resistance is that of the whole network to moving worth from one node to another.
func (s *Solver) Resistance(from, to int) float64 {
	m := &s.system
	m.sparseSide[m.rank[from]] -= 1 / s.nodes[from].price
	m.sparseSide[m.rank[to]] += 1 / s.nodes[to].price
	return m.inverseForm()
}

// NodeResistances returns that of each node with all its neighbours' prices held still, per unit of worth.
func (s *Solver) NodeResistances(out []float64) []float64 {
	out = sized(out, len(s.nodes))
	for n, p := range s.nodes {
		out[n] = p.slack / p.price
	}
	for k := range s.vars {
		v := &s.vars[k]
		if out[v.node] += v.give; v.second >= 0 {
			out[v.second] += v.give * v.slope * v.slope
		}
	}
	for n, p := range s.nodes {
		out[n] = 1 / (out[n] * p.price * p.price)
	}
	return out
}

// Give returns how freely a flow responds to prices, in worth. One that is at its cap hardly does.
func (s *Solver) Give(flow int) float64 {
	v := &s.vars[flow]
	price := s.nodes[v.node].price
	return v.give * price * price
}

// Withdrawal returns what the rest of the network would lose, beyond what the prices say, if a flow stopped.
func (s *Solver) Withdrawal(flow int) float64 {
	v, m := &s.vars[flow], &s.system
	add := func(v *variable, weight float64) {
		m.sparseSide[m.rank[v.node]] += weight * v.coefficient
		m.sparseSide[m.rank[v.second]] += weight * v.slope
	}
	if at := flow - len(s.problem.Arcs); at < 0 {
		add(v, 1)
	} else {
		i := 0
		for ; at >= len(s.groups[i].vars); i++ {
			at -= len(s.groups[i].vars)
		}
		g := &s.groups[i]
		for k := range g.vars {
			add(&g.vars[k], g.inverse[at*len(g.vars)+k]/v.give)
		}
	}
	// The flow is itself one of the parallel ways through the network; take it out.
	with := m.inverseForm()
	rest := 1 - v.give*with
	if rest < 1e-12 {
		return math.Inf(1)
	}
	return v.x * v.x * with / rest / 2
}

// TerminalResistance is that of the objective alone to a change in one draw, per unit of worth.
func (s *Solver) TerminalResistance(terminal int) float64 {
	if s.problem.Objective == nil {
		return 0
	}
	marginal := s.marginal[terminal]
	return max(0, -s.groups[len(s.groups)-1].hessian[terminal*(len(s.terminals)+1)]) / (marginal * marginal)
}
