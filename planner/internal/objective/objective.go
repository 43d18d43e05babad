// Package objective holds the arithmetic of the smooth utilities. Each is a function of the net
// trade t that is zero at zero, computed so that a small trade is not lost beside large holdings.
package objective

// Objective is what the solver maximises.
type Objective interface {
	// Evaluate returns the value at t, or −Inf outside the domain. Inside it, it writes the gradient
	// and the Hessian, row by row.
	Evaluate(t, grad, hess []float64) float64
}

// Quadratic is gᵀt + ½·tᵀHt.
type Quadratic struct{ gradient, hessian []float64 }

// NewQuadratic returns the gain in μᵀz − κ·zᵀΣz from z = held. Σ is symmetric, and given row by row.
func NewQuadratic(mean, covariance []float64, aversion float64, held []float64) *Quadratic {
	n := len(mean)
	q := &Quadratic{gradient: make([]float64, n), hessian: make([]float64, n*n)}
	for i := range q.hessian {
		q.hessian[i] = -2 * aversion * covariance[i]
	}
	for i := range n {
		q.gradient[i] = mean[i] + dot(q.hessian[i*n:], held)
	}
	return q
}

// Evaluate implements [Objective].
func (q *Quadratic) Evaluate(t, grad, hess []float64) (value float64) {
	copy(hess, q.hessian)
	for i, x := range t {
		grad[i] = q.gradient[i] + dot(q.hessian[i*len(t):], t)
		value += x * (q.gradient[i] + grad[i]) / 2
	}
	return value
}

// Shifted turns a function of the holdings into its gain from given holdings.
type Shifted struct {
	function    Objective
	held, point []float64
	base        float64
}

// NewShifted also returns the function's value at held, which must be finite for the result to be of use.
func NewShifted(function Objective, held []float64) (*Shifted, float64) {
	n := len(held)
	s := &Shifted{function: function, held: held, point: make([]float64, n)}
	s.base = s.Evaluate(make([]float64, n), make([]float64, n), make([]float64, n*n))
	return s, s.base
}

// Evaluate implements [Objective].
func (s *Shifted) Evaluate(t, grad, hess []float64) float64 {
	for i := range t {
		s.point[i] = s.held[i] + t[i]
	}
	return s.function.Evaluate(s.point, grad, hess) - s.base
}

// dot returns the inner product of b with the start of a.
func dot(a, b []float64) (sum float64) {
	a = a[:len(b)]
	for i, x := range b {
		sum += a[i] * x
	}
	return sum
}
