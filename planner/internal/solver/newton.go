package solver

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
	diagonal := m.n + 1
	for n := range s.nodes {
		m.entries[m.rank[n]*diagonal] = s.nodes[n].slack / s.nodes[n].price
	}
	for _, v := range s.single {
		v.give = 1 / (v.curvature + v.stiffness())
		m.entries[m.rank[v.node]*diagonal] += v.give
		if v.second >= 0 {
			m.entries[v.crossEntry] -= v.give * v.slope
			m.entries[m.rank[v.second]*diagonal] += v.give * v.slope * v.slope
		}
	}
	for i := range s.groups {
		s.invertGroup(&s.groups[i])
		s.addGroup(&s.groups[i])
	}
	m.factor()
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
		g.inverse[i*k+i] = max(0, g.inverse[i*k+i])*(1+1e-12) + g.vars[i].stiffness()
	}
	invert(g.inverse, k, s.scratch)
	for i := range g.vars {
		g.vars[i].give = g.inverse[i*k+i]
	}
}

func (s *Solver) addGroup(g *group) {
	m, k := &s.system, len(g.vars)
	for i := range g.vars {
		a, row := &g.vars[i], g.inverse[i*k:(i+1)*k]
		var towardsHub float64
		for j, h := range row {
			b := &g.vars[j]
			if m.rank[a.node] <= m.rank[b.node] {
				m.entries[m.rank[a.node]*m.n+m.rank[b.node]] += a.coefficient * b.coefficient * h
			}
			towardsHub += h * b.slope
		}
		if a.second >= 0 {
			m.entries[m.at(a.node, a.second)] += a.coefficient * towardsHub
			m.entries[m.at(a.second, a.second)] += a.slope * towardsHub
		}
	}
}

// direct finds the Newton direction towards the pairs' targets.
func (s *Solver) direct() {
	for k := range s.vars {
		v := &s.vars[k]
		v.pull = v.gradient
		if v.lo != nil {
			v.pull += v.lo.target
		}
		if v.hi != nil {
			v.pull -= v.hi.target
		}
	}
	s.respond()
	for n := range s.nodes {
		s.step[n] = s.nodes[n].target - s.balance[n]
	}
	for k := range s.vars {
		v := &s.vars[k]
		s.step[v.node] -= v.coefficient * v.dx
		if v.second >= 0 {
			s.step[v.second] -= v.slope * v.dx
		}
	}
	s.system.solve(s.step)

	for n := range s.nodes {
		p := &s.nodes[n]
		p.dPrice = s.step[n]
		p.dSlack = p.target - p.slack - p.slack/p.price*p.dPrice
	}
	for k := range s.vars {
		v := &s.vars[k]
		v.pull += v.coefficient * s.step[v.node]
		if v.second >= 0 {
			v.pull += v.slope * s.step[v.second]
		}
	}
	s.respond()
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

// respond sets each variable's direction from its pull.
func (s *Solver) respond() {
	for _, v := range s.single {
		v.dx = v.give * v.pull
	}
	for i := range s.groups {
		g := &s.groups[i]
		k := len(g.vars)
		for a := range g.vars {
			var dx float64
			for b, h := range g.inverse[a*k : (a+1)*k] {
				dx += h * g.vars[b].pull
			}
			g.vars[a].dx = dx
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

// reach returns the longest step, up to limit, that keeps every slack and price positive.
func (s *Solver) reach(limit float64) float64 {
	for k := range s.pairs {
		p := &s.pairs[k]
		if p.slack+limit*p.dSlack < 0 {
			limit = -p.slack / p.dSlack
		}
		if p.price+limit*p.dPrice < 0 {
			limit = -p.price / p.dPrice
		}
	}
	return limit
}

// gap returns the sum of the pairs' products after a step.
func (s *Solver) gap(step float64) (sum float64) {
	for k := range s.pairs {
		p := &s.pairs[k]
		sum += (p.slack + step*p.dSlack) * (p.price + step*p.dPrice)
	}
	return sum
}
