package solver

import "math"

// newton solves for a curved objective by Newton's method on the optimality conditions, holding
// still each token that is inside its fee or pressed against a limit.
func (s *star) newton(p *Problem) bool {
	const patience = 25
	n := len(s.spokes)
	s.second, s.system, s.scratch = sized(s.second, n*n), sized(s.system, n*n), sized(s.scratch, 2*n)
	s.toGradient, s.toCharge = sized(s.toGradient, n), sized(s.toCharge, n)
	for it := range patience {
		if s.value = p.Objective.Evaluate(s.drawn, s.slope, s.second); math.IsInf(s.value, 0) || math.IsNaN(s.value) {
			return false
		}
		if it == 0 && !s.firstPrice() {
			return false
		}
		var balance, turnover float64
		for k, x := range s.drawn {
			credit := s.spokes[k].credit(x)
			balance, turnover = balance+credit, turnover+math.Abs(credit)
		}
		if off := s.release(); off <= 1e-9 && math.Abs(balance) <= 1e-12*turnover {
			return true
		}
		if !s.step(balance) {
			return false
		}
	}
	return false
}

// firstPrice guesses the hub's price as a weighted mean of what it would be for each token alone.
func (s *star) firstPrice() bool {
	var sum, weights float64
	for k := range s.spokes {
		if sp := &s.spokes[k]; sp.hi > 0 || sp.lo < 0 {
			sp.side(0, sp.hi > 0)
			weight := sp.charge * sp.charge / sp.bend
			sum, weights = sum+weight*math.Abs(s.slope[k])/sp.charge, weights+weight
		}
	}
	s.lambda = sum / weights
	return s.lambda > 0
}

// release lists the tokens that are free to move, and returns how far, relatively, the worst is from its optimality condition.
func (s *star) release() (off float64) {
	s.free = s.free[:0]
	for k, x := range s.drawn {
		sp := &s.spokes[k]
		free := x != 0 && sp.lo < x && x < sp.hi
		if x < sp.hi {
			sp.side(x, true)
			free = free || s.slope[k] > s.lambda*sp.charge
		}
		if !free && x > sp.lo {
			sp.side(x, false)
			free = s.slope[k] < s.lambda*sp.charge
		}
		if free {
			s.free, off = append(s.free, k), max(off, math.Abs(s.slope[k]/(s.lambda*sp.charge)-1))
		}
	}
	return off
}

func (s *star) step(balance float64) bool {
	n, m := len(s.spokes), len(s.free)
	system := s.system[:m*m]
	for a, i := range s.free {
		for b, j := range s.free[:a+1] {
			system[a*m+b] = -s.second[i*n+j]
		}
		system[a*m+a] += s.lambda * s.spokes[i].bend
	}
	invert(system, m, s.scratch)
	var charged, resistance float64
	for a, i := range s.free {
		var toGradient, toCharge float64
		for b, j := range s.free {
			toGradient += system[a*m+b] * (s.slope[j] - s.lambda*s.spokes[j].charge)
			toCharge += system[a*m+b] * s.spokes[j].charge
		}
		s.toGradient[a], s.toCharge[a] = toGradient, toCharge
		charged, resistance = charged+s.spokes[i].charge*toGradient, resistance+s.spokes[i].charge*toCharge
	}
	if !(resistance > 0) {
		return false
	}
	change := max((charged-balance)/resistance, -0.8*s.lambda)
	for a, k := range s.free {
		sp, x := &s.spokes[k], s.drawn[k]
		lo, hi := sp.lo, 0.0
		if x > 0 || x == 0 && s.slope[k] > s.lambda*sp.charge {
			// Stop at the fee's corner, and well short of emptying the reserve.
			lo, hi = 0, min(sp.hi, x+0.7*sp.charge/sp.bend)
		}
		s.drawn[k] = min(max(x+s.toGradient[a]-change*s.toCharge[a], lo), hi)
	}
	s.lambda += change
	return true
}
