package proof

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// Deep pools tie prices to one another, so moved one at a time they would creep. Newton's step moves them together.

// newtonSystem is the smoothed bound's derivatives in the logarithms of the prices.
type newtonSystem struct {
	gradient, diagonal []float64
	couplings          []coupling

	scratch [6][]float64 // for solving, each by node
}

// reset empties the system for some prices, and keeps its memory.
func (s *newtonSystem) reset(prices int) {
	zeroed := func(v []float64) []float64 { return append(v[:0], make([]float64, prices)...) }
	s.gradient, s.diagonal, s.couplings = zeroed(s.gradient), zeroed(s.diagonal), s.couplings[:0]
	for i := range s.scratch {
		s.scratch[i] = zeroed(s.scratch[i])
	}
}

// coupling is an entry of the Hessian, off its diagonal.
type coupling struct {
	a, b  int32
	value float64
}

// newtonStep moves all the prices that the utility does not hold in place, and reports whether that gained much.
func (d *dual) newtonStep() bool {
	direction := d.differentiate().solve()
	for n, change := range direction {
		direction[n] = min(max(change, -tuning.NewtonChange), tuning.NewtonChange)
	}
	return d.searchAlong(direction, math.Ln2)
}

// scaleStep moves the prices of all the tokens that are no ends by one factor. The bound is so flat that way
// that a rough Newton step does not find it.
func (d *dual) scaleStep() {
	direction := slices.Repeat([]float64{tuning.NewtonChange}, len(d.prices))
	clear(direction[:len(d.utility.drawn)])
	d.searchAlong(direction, tuning.FirstScaleStride)
}

// searchAlong moves each price by a multiple of its part of a direction, and reports whether that gained much.
func (d *dual) searchAlong(direction []float64, stride float64) bool {
	moved := make([]float64, len(d.prices))
	move := func(length float64) {
		for n, price := range d.prices {
			moved[n] = price * (1 + length*direction[n])
		}
	}
	// The search's variable is one more than the step's length, since it must start above zero.
	slope := func(x float64) (sum float64) {
		if x-1 > tuning.LongestNewtonStep {
			return math.Inf(1)
		}
		move(x - 1)
		for i := range d.links {
			if l := &d.links[i]; moved[l.to]*l.rate > moved[l.from] {
				in, out, _ := d.flow(l, moved[l.from], moved[l.to])
				sum += out*d.prices[l.to]*direction[l.to] - in*d.prices[l.from]*direction[l.from]
			}
		}
		for n := range d.utility.drawn {
			if direction[n] != 0 {
				sum -= d.utility.response(n, moved[n]) * d.prices[n] * direction[n]
			}
		}
		return sum
	}
	x, gain := rootSearch{slope: slope, negligible: d.negligible, precision: tuning.LinePrecision}.from(1, stride)
	move(x - 1)
	copy(d.prices, moved)
	return gain > d.negligible
}

// differentiate adds up the links' and the utility's derivatives. A link's second derivative has two parts:
// its depth, and the rounded corner at which it just pays for its gas.
func (d *dual) differentiate() *newtonSystem {
	s := &d.newton
	s.reset(len(d.prices))
	for i := range d.links {
		l := &d.links[i]
		pay, get := d.prices[l.from], d.prices[l.to]
		if get*l.rate <= pay {
			continue
		}
		in, out, used := d.flow(l, pay, get)
		if used == 0 {
			continue
		}
		spent, got := in*pay, out*get
		var depth, corner float64
		if _, _, curvature := l.curve.Expand(in / used); in/used < l.cap && curvature > 0 {
			depth = used * pay * pay / (get * curvature)
		}
		if used < 1 {
			corner = 1 / (2 * d.width * l.likelyCost * used * used)
		}
		// The last terms are damping, which keeps a step within the size of the prices themselves.
		s.gradient[l.from] -= spent
		s.gradient[l.to] += got
		s.diagonal[l.from] += depth + corner*spent*spent + spent
		s.diagonal[l.to] += depth + corner*got*got + got
		s.couplings = append(s.couplings, coupling{l.from, l.to, -depth - corner*spent*got})
	}
	for n, e := range d.utility.goal.Ends {
		price := d.prices[n]
		drawn := d.utility.response(n, price)
		if d.utility.jump(n) == price || math.IsInf(drawn, 0) {
			s.gradient[n], s.diagonal[n] = 0, math.Inf(1)
			continue
		}
		s.gradient[n] -= drawn * price
		s.diagonal[n] += math.Abs(drawn) * price
		if drawn > e.Lo && drawn < e.Hi {
			s.diagonal[n] += price * price / d.utility.curvature(n)
		}
	}
	return s
}

// solve returns Newton's direction, roughly, by conjugate gradients with the diagonal for a preconditioner.
// A node whose diagonal is zero or infinite stays where it is.
func (s *newtonSystem) solve() []float64 {
	x, residual, scaled, search, image, inverse := s.scratch[0], s.scratch[1], s.scratch[2], s.scratch[3], s.scratch[4], s.scratch[5]
	for i, h := range s.diagonal {
		if h > 0 && !math.IsInf(h, 1) {
			residual[i], inverse[i] = -s.gradient[i], 1/h
		} else {
			s.diagonal[i] = 0
		}
	}
	size := floats.Dot(residual, floats.MulTo(search, inverse, residual))
	for i, first := 0, size; i < tuning.ConjugateGradients && size > tuning.GradientPrecision*first; i++ {
		floats.MulTo(image, s.diagonal, search)
		for _, c := range s.couplings {
			image[c.a] += c.value * search[c.b]
			image[c.b] += c.value * search[c.a]
		}
		curvature := floats.Dot(search, image)
		if !(curvature > 0) {
			break
		}
		floats.AddScaled(x, size/curvature, search)
		floats.AddScaled(residual, -size/curvature, image)
		previous := size
		size = floats.Dot(residual, floats.MulTo(scaled, inverse, residual))
		floats.AddScaledTo(search, scaled, size/previous, search)
	}
	return x
}
