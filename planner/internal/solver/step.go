package solver

import "math"

const (
	// lag keeps the gap from closing more than this far ahead of the stray, which would jam the method.
	lag = 0.01

	// shortStep is the length below which a corrected direction is given up for a plain one.
	shortStep = 0.2
)

// stride takes one step of Mehrotra's predictor-corrector, and returns its length. It is quick, but
// on curves nothing guarantees it: it only refuses steps that stray far from their tangents.
func (s *Solver) stride() float64 {
	s.factor()
	s.aim(0, 0)
	s.direct(false)
	reach := s.jointReach(1)
	kept := s.gapAfter(reach) / s.gap
	centring := min(1, max(1e-6, kept*kept*kept, lag*s.stray/s.gap))
	mu := s.gap / float64(len(s.pairs))
	s.aim(centring*mu, min(1, 2*reach))
	s.direct(true)
	step := s.jointReach(2)
	if step < shortStep {
		// The correction is a guess from a direction that could not be followed far.
		centring = max(centring, 0.5)
		s.aim(centring*mu, 0)
		s.direct(true)
		step = s.jointReach(2)
	}
	gap, stray := s.gap, s.stray
	return s.search(min(1, step*(1-max(1e-4, min(0.1, centring)))), func(step float64) bool {
		return s.move(step, step) && s.stray <= (1-step/4)*stray+gap
	})
}

// tread takes one damped Newton step on the barrier problem for a fixed mu, which it lowers only once
// that problem is nearly solved. It is slow, but each step lowers an exact merit function.
func (s *Solver) tread() float64 {
	off := s.stray
	for _, p := range s.pairs {
		off += math.Abs(p.slack*p.price - s.mu)
	}
	// Where the limits leave no interior, the barrier problem has no solution to wait for.
	const patience = 12
	if s.treads++; off < s.mu*float64(len(s.pairs))/2 || s.treads > patience {
		s.mu, s.treads = s.mu/10, 0
		s.soften(s.mu * float64(len(s.pairs)))
	}
	s.factor()
	s.aim(s.mu, 0)
	s.direct(true)
	s.penalties = sized(s.penalties, len(s.nodes))
	for n, p := range s.nodes {
		s.penalties[n] = 1.1 * math.Abs(p.price+p.dPrice)
	}
	primal, dual := s.reach(1 / 0.99)
	before := s.merit() + 1e-14*s.turnover()
	step := s.search(0.99*primal, func(step float64) bool { return s.move(step, 0.99*dual) && s.merit() <= before })
	// The prices have moved on their own, so keep them within sight of the central path.
	for k := range s.pairs {
		p := &s.pairs[k]
		p.price = min(max(p.price, s.mu/p.slack/1e6), 1e6*s.mu/p.slack)
	}
	s.measure()
	return step
}

func (s *Solver) soften(width float64) {
	if objective, ok := s.problem.Objective.(Softener); ok {
		s.softened = objective.Soften(width)
		s.measure()
	}
}

// merit is the barrier objective, to be minimised, with each imbalance charged above its price.
func (s *Solver) merit() float64 {
	merit := -s.value
	for n, p := range s.nodes {
		merit += s.penalties[n] * math.Abs(s.balance[n]-p.slack)
	}
	for k := range s.pairs {
		merit -= s.mu * math.Log(s.pairs[k].slack)
	}
	return merit
}

// search halves a step until it is accepted, and returns it. At zero, the point is left as it was.
func (s *Solver) search(step float64, accept func(step float64) bool) float64 {
	s.savedPairs = append(s.savedPairs[:0], s.pairs...)
	s.savedX = sized(s.savedX, len(s.vars))
	for k := range s.vars {
		s.savedX[k] = s.vars[k].x
	}
	for ; step > 1e-12; step /= 2 {
		if accept(step) {
			return step
		}
	}
	copy(s.pairs, s.savedPairs)
	for k := range s.vars {
		s.vars[k].x = s.savedX[k]
	}
	s.measure()
	return 0
}

// move goes from the saved point by one step in the flows and another in the prices.
// It reports false if that leaves some function's domain.
func (s *Solver) move(primal, dual float64) bool {
	for k := range s.pairs {
		p, from := &s.pairs[k], &s.savedPairs[k]
		p.slack, p.price = from.slack+primal*p.dSlack, from.price+dual*p.dPrice
	}
	for k := range s.vars {
		s.vars[k].x = s.savedX[k] + primal*s.vars[k].dx
	}
	return s.measure()
}

// measure evaluates the current point, and how far it is from optimal.
func (s *Solver) measure() bool {
	if !s.evaluate() {
		return false
	}
	s.gap, s.stray = s.gapAfter(0), 0
	for n := range s.nodes {
		s.stray += math.Abs(s.balance[n]-s.nodes[n].slack) * s.nodes[n].price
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
		s.stray += math.Abs(residual) * lever
	}
	return true
}

// reach returns the longest steps, up to limit, that keep the slacks positive, and the prices.
func (s *Solver) reach(limit float64) (primal, dual float64) {
	primal, dual = limit, limit
	for k := range s.pairs {
		p := &s.pairs[k]
		if p.slack+primal*p.dSlack < 0 {
			primal = -p.slack / p.dSlack
		}
		if p.price+dual*p.dPrice < 0 {
			dual = -p.price / p.dPrice
		}
	}
	return primal, dual
}

// gapAfter returns the sum of the pairs' products after a step.
func (s *Solver) gapAfter(step float64) (sum float64) {
	for k := range s.pairs {
		p := &s.pairs[k]
		sum += (p.slack + step*p.dSlack) * (p.price + step*p.dPrice)
	}
	return sum
}

func (s *Solver) jointReach(limit float64) float64 {
	primal, dual := s.reach(limit)
	return min(primal, dual)
}
