package solver

import "math"

// roundoff, times the worth of what flows, covers the floating-point error in a bound.
const roundoff = 4e-15

// bound returns an upper limit on the objective, by weak duality: at any non-negative prices, no
// feasible point beats what the supplies are worth, plus the most that each arc and block could
// earn on its own, plus the most that the objective could gain over paying for its draws.
// It needs no feasibility or convergence of the current point.
func (s *Solver) bound() float64 {
	p, prices := s.problem, s.step
	for n := range s.nodes {
		prices[n] = s.nodes[n].price
	}
	// The objective lies below its tangent. Where a draw is unlimited, the tangent's gain is finite
	// only if the price is on the right side of the marginal value.
	bound := s.value
	for k := range len(s.vars) - len(s.terminals) {
		bound += s.toll(s.vars[k].node) * s.vars[k].x
	}
	for k, t := range p.Terminals {
		marginal, x := s.marginal[k], s.terminals[k].x
		if math.IsInf(t.Hi, 1) {
			prices[t.Node] = max(prices[t.Node], marginal)
		}
		if math.IsInf(t.Lo, -1) {
			prices[t.Node] = min(prices[t.Node], marginal)
		}
		price := prices[t.Node]
		switch {
		case price < 0:
			return math.Inf(1)
		case marginal > price:
			bound += (marginal - price) * (t.Hi - x)
		case marginal < price:
			bound += (marginal - price) * (t.Lo - x)
		}
		bound -= price * x
	}
	bound += s.earnings(prices)
	if math.IsNaN(bound) {
		return math.Inf(1)
	}
	return bound + roundoff*s.turnover()
}

// earnings returns the worth of the supplies, and the most that every arc and block could earn.
func (s *Solver) earnings(prices []float64) (sum float64) {
	p := s.problem
	for n := range p.Nodes {
		sum += prices[n] * p.Nodes[n].Supply
	}
	for k := range p.Arcs {
		a := &p.Arcs[k]
		sum += a.Curve.Profit(prices[a.From]+s.toll(a.From), prices[a.To], a.Cap)
	}
	for i := range s.groups {
		if g := &s.groups[i]; g.block != nil {
			sum += s.profit(g, prices)
		}
	}
	return sum
}

// profit bounds what a block could earn at the prices, with its function replaced by its tangent.
func (s *Solver) profit(g *group, prices []float64) float64 {
	hub, intercept := prices[g.block.Hub], g.value
	for k, leg := range g.block.Legs {
		v := &g.vars[k]
		intercept -= v.slope * v.x
		if math.IsInf(leg.Cap, 1) {
			hub = min(hub, (prices[leg.Node]+s.toll(leg.Node))/v.slope)
		}
	}
	profit := hub * max(0, intercept)
	for k, leg := range g.block.Legs {
		if !math.IsInf(leg.Cap, 1) {
			profit += leg.Cap * max(0, leg.toNode()*prices[leg.Node]-s.toll(leg.Node)+hub*g.vars[k].slope)
		}
	}
	return profit
}

// turnover returns the worth of everything that flows.
func (s *Solver) turnover() (sum float64) {
	for k := range s.vars {
		sum += math.Abs(s.vars[k].x) * s.nodes[s.vars[k].node].price
	}
	return sum
}
