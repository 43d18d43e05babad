package cfmm

import "math"

// line is φ along the changes in reserves start + t·direction, for t ≥ 0.
type line struct {
	phi                        TradingFunction
	reserves, start, direction []float64
	point, gradient            []float64 // scratch
}

// newLine returns the line from a·start along b·direction.
func (m Model) newLine(start []float64, a float64, direction []float64, b float64) line {
	n := len(m.Reserves)
	all := make([]float64, 4*n)
	l := line{m.Phi, m.Reserves, all[:n], all[n : 2*n], all[2*n : 3*n], all[3*n:]}
	for i := range n {
		l.start[i], l.direction[i] = a*start[i], b*direction[i]
	}
	return l
}

// change returns the change in φ at t.
func (l line) change(t float64) float64 {
	for i, r := range l.reserves {
		l.point[i] = max(l.start[i]+t*l.direction[i], -r)
	}
	return l.phi.Change(l.reserves, l.point)
}

// slope returns the derivative of change at t.
func (l line) slope(t float64) float64 {
	for i, r := range l.reserves {
		l.point[i] = max(r+l.start[i]+t*l.direction[i], 0)
	}
	l.phi.Gradient(l.gradient, l.point)
	return dot(l.gradient, l.direction)
}

// root returns where φ is unchanged, between a t at which it has risen and one at which it has fallen.
// It is Newton's method from guess, with a bisection in place of any step that leaves the bracket or
// is not half the one before.
func (l line) root(risen, fallen, guess float64) float64 {
	const (
		maxSteps  = 2200 // enough to bisect the whole range of a float
		precision = 0x1p-51
	)
	t, limit := guess, math.Inf(1)
	for range maxSteps {
		if !(t >= min(risen, fallen) && t <= max(risen, fallen)) {
			t, limit = (risen+fallen)/2, math.Inf(1)
		}
		change := l.change(t)
		if change >= 0 {
			risen = t
		} else {
			fallen = t
		}
		if change == 0 || math.Abs(risen-fallen) <= precision*t {
			break
		}
		// A step of at least a few ulps crosses the root, and so closes the bracket.
		step := max(math.Abs(change/l.slope(t)), precision*t/2)
		if !(step < limit) {
			t = math.NaN()
			continue
		}
		t, limit = t+math.Copysign(step, risen+fallen-2*t), step/2
	}
	return risen
}
