package solver

import "math"

// stiffness is the curvature that a variable's limits and damping add to the Lagrangian's.
func (v *variable) stiffness() float64 {
	h := v.damping
	if v.lo != nil {
		h += v.lo.price / v.lo.slack
	}
	if v.hi != nil {
		h += v.hi.price / v.hi.slack
	}
	return h
}

// factor forms and factors J·H⁻¹·Jᵀ + diag(slack/price), the Newton system in the nodes' prices.
func (s *Solver) factor() {
	m := &s.system
	m.clear()
	for n, k := range m.rank {
		m.vector[k], m.image[k] = s.nodes[n].price, s.nodes[n].slack
	}
	for _, v := range s.single {
		v.give = 1 / (v.curvature + v.stiffness())
		if v.second >= 0 {
			m.entries[v.crossEntry] -= v.give * v.slope
		}
		s.addImage(v, v.give*s.margin(v))
	}
	for i := range s.groups {
		s.invertGroup(&s.groups[i])
		s.addGroup(&s.groups[i])
	}
	m.factor()
}

// margin returns what a unit of a variable adds to the worth of the balances.
func (s *Solver) margin(v *variable) float64 {
	if v.second < 0 {
		return v.coefficient * s.nodes[v.node].price
	}
	return v.coefficient*s.nodes[v.node].price + v.slope*s.nodes[v.second].price
}

func (s *Solver) addImage(v *variable, amount float64) {
	m := &s.system
	m.image[m.rank[v.node]] += amount * v.coefficient
	if v.second >= 0 {
		m.image[m.rank[v.second]] += amount * v.slope
	}
}

func (s *Solver) invertGroup(g *group) {
	k := len(g.vars)
	if b := g.block; b != nil {
		price, r := s.nodes[b.Hub].price, len(b.Reserves)
		for i, a := range b.Legs {
			for j, c := range b.Legs {
				g.inverse[i*k+j] = -price * a.Credit * c.Credit * g.hessian[a.Reserve*r+c.Reserve]
			}
		}
	} else {
		for i, h := range g.hessian {
			g.inverse[i] = -h
		}
	}
	for i := range g.vars {
		// Raising the diagonal a little keeps a singular Hessian's rounding errors from making it indefinite.
		g.inverse[i*k+i] = max(0, g.inverse[i*k+i])*(1+1e-10) + g.vars[i].stiffness()
	}
	invert(g.inverse, k, s.scratch)
	for i := range g.vars {
		g.vars[i].give = g.inverse[i*k+i]
	}
}

func (s *Solver) addGroup(g *group) {
	m, k := &s.system, len(g.vars)
	margins := s.scratch[:k]
	for i := range margins {
		margins[i] = s.margin(&g.vars[i])
	}
	for i := range g.vars {
		a := &g.vars[i]
		var towardsHub, image float64
		for j, h := range g.inverse[i*k : (i+1)*k] {
			b := &g.vars[j]
			if m.rank[a.node] < m.rank[b.node] {
				m.entries[m.rank[a.node]*m.n+m.rank[b.node]] += a.coefficient * b.coefficient * h
			}
			towardsHub, image = towardsHub+h*b.slope, image+h*margins[j]
		}
		if a.second >= 0 {
			m.entries[m.at(a.node, a.second)] += a.coefficient * towardsHub
		}
		s.addImage(a, image)
	}
}

// direct finds the Newton direction towards the pairs' targets.
func (s *Solver) direct(refine bool) {
	for k := range s.vars {
		v := &s.vars[k]
		v.dx, v.pull = 0, v.gradient
		if v.lo != nil {
			v.pull += v.lo.target
		}
		if v.hi != nil {
			v.pull -= v.hi.target
		}
	}
	for n := range s.nodes {
		s.nodes[n].dPrice = 0
	}
	s.respond()
	s.imbalance()
	s.reprice()
	// A flow that gives very freely turns rounding in the prices into imbalance. Solving again removes it.
	for pass := 0; refine && s.gap < 1e-5*s.scale && pass < 2 && s.imbalance() > s.gap/1000; pass++ {
		s.reprice()
	}
	for n := range s.nodes {
		p := &s.nodes[n]
		p.dSlack = p.target - p.slack - p.slack/p.price*p.dPrice
	}
	for k := range s.vars {
		v := &s.vars[k]
		if v.lo != nil {
			v.lo.follow(v.dx)
		}
		if v.hi != nil {
			v.hi.follow(-v.dx)
		}
	}
}

// imbalance leaves in s.step what each node would lack after the direction so far, and returns its worth.
func (s *Solver) imbalance() (worth float64) {
	for n := range s.nodes {
		p := &s.nodes[n]
		s.step[n] = p.target - s.balance[n] - p.slack/p.price*p.dPrice
	}
	for k := range s.vars {
		v := &s.vars[k]
		s.step[v.node] -= v.coefficient * v.dx
		if v.second >= 0 {
			s.step[v.second] -= v.slope * v.dx
		}
	}
	for n, lack := range s.step {
		worth += math.Abs(lack) * s.nodes[n].price
	}
	return worth
}

// reprice adds to the direction the change in prices that removes the imbalance, and the flows' response.
func (s *Solver) reprice() {
	s.system.solve(s.step)
	for n, change := range s.step {
		s.nodes[n].dPrice += change
	}
	for k := range s.vars {
		v := &s.vars[k]
		if v.pull = v.coefficient * s.step[v.node]; v.second >= 0 {
			v.pull += v.slope * s.step[v.second]
		}
	}
	s.respond()
}

// respond adds to each variable's direction its response to the pulls.
func (s *Solver) respond() {
	for _, v := range s.single {
		v.dx += v.give * v.pull
	}
	for i := range s.groups {
		g := &s.groups[i]
		k := len(g.vars)
		for a := range g.vars {
			var dx float64
			for b, h := range g.inverse[a*k : (a+1)*k] {
				dx += h * g.vars[b].pull
			}
			g.vars[a].dx += dx
		}
	}
}

func (p *pair) follow(dSlack float64) {
	p.dSlack = dSlack
	p.dPrice = p.target - p.price - p.price/p.slack*dSlack
}

// aim sets every pair's target to a product of mu, less a multiple of the second-order error of
// the present direction (Mehrotra's correction).
func (s *Solver) aim(mu, correction float64) {
	for n := range s.nodes {
		p := &s.nodes[n]
		p.target = (mu - correction*p.dSlack*p.dPrice) / p.price
	}
	for k := len(s.nodes); k < len(s.pairs); k++ {
		p := &s.pairs[k]
		p.target = (mu - correction*p.dSlack*p.dPrice) / p.slack
	}
}
