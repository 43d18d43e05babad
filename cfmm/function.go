package cfmm

import "math"

// TradingFunction is the paper's φ: concave, increasing and twice differentiable in positive reserves r.
type TradingFunction interface {
	// Change returns φ(r+d) − φ(r). Trades can be a trillionth of the reserves, so it should not
	// subtract two values of φ.
	Change(r, d []float64) float64

	// Gradient writes ∇φ(r), the unscaled prices, to grad.
	Gradient(grad, r []float64)

	// Hessian writes ∇²φ(r) to hess, row by row.
	Hessian(hess, r []float64)
}

// Linear is φ(R) = pᵀR. With all prices 1 it is the constant sum.
type Linear struct{ Prices []float64 }

// Change implements [TradingFunction].
func (f Linear) Change(_, d []float64) float64 {
	var change float64
	for i, p := range f.Prices {
		change += p * d[i]
	}
	return change
}

// Gradient implements [TradingFunction].
func (f Linear) Gradient(grad, _ []float64) { copy(grad, f.Prices) }

// Hessian implements [TradingFunction].
func (Linear) Hessian(hess, _ []float64) { clear(hess) }

// Geomean is φ(R) = ∏Rᵢ^wᵢ, for positive weights that sum to one.
type Geomean struct{ Weights []float64 }

func (f Geomean) value(r []float64) float64 {
	var logarithm float64
	for i, w := range f.Weights {
		if w > 0 {
			logarithm += w * math.Log(r[i])
		}
	}
	return math.Exp(logarithm)
}

// Change implements [TradingFunction].
func (f Geomean) Change(r, d []float64) float64 {
	var growth float64
	for i, w := range f.Weights {
		if w > 0 {
			growth += w * math.Log1p(d[i]/r[i])
		}
	}
	return f.value(r) * math.Expm1(growth)
}

// Gradient implements [TradingFunction].
func (f Geomean) Gradient(grad, r []float64) {
	value := f.value(r)
	for i, w := range f.Weights {
		grad[i] = value * w / r[i]
	}
}

// Hessian implements [TradingFunction].
func (f Geomean) Hessian(hess, r []float64) {
	value, n := f.value(r), len(r)
	for i, w := range f.Weights {
		price := value * w / r[i]
		for j, v := range f.Weights {
			hess[i*n+j] = price * v / r[j]
		}
		hess[i*n+i] -= price / r[i]
	}
}

// Mixed is φ(R) = (1−α)·1ᵀR + α·∏Rᵢ^wᵢ, for α in [0, 1] and weights that sum to one.
type Mixed struct {
	Alpha   float64
	Weights []float64
}

// Change implements [TradingFunction].
func (f Mixed) Change(r, d []float64) float64 {
	var sum float64
	for _, x := range d {
		sum += x
	}
	return (1-f.Alpha)*sum + f.Alpha*Geomean{f.Weights}.Change(r, d)
}

// Gradient implements [TradingFunction].
func (f Mixed) Gradient(grad, r []float64) {
	Geomean{f.Weights}.Gradient(grad, r)
	for i := range grad {
		grad[i] = 1 - f.Alpha + f.Alpha*grad[i]
	}
}

// Hessian implements [TradingFunction].
func (f Mixed) Hessian(hess, r []float64) {
	Geomean{f.Weights}.Hessian(hess, r)
	for i := range hess {
		hess[i] *= f.Alpha
	}
}

// InverseProduct is φ(R) = 1ᵀx − α/∏xᵢ, where xᵢ = Ratesᵢ·Rᵢ. Nil Rates are all 1, which is the
// paper's function. With its D held fixed, the StableSwap invariant has this form.
type InverseProduct struct {
	Alpha float64
	Rates []float64
}

func (f InverseProduct) rate(i int) float64 {
	if f.Rates == nil {
		return 1
	}
	return f.Rates[i]
}

// penalty returns α/∏xᵢ.
func (f InverseProduct) penalty(r []float64) float64 {
	penalty := f.Alpha
	for i := range r {
		penalty /= f.rate(i) * r[i]
	}
	return penalty
}

// Change implements [TradingFunction].
func (f InverseProduct) Change(r, d []float64) float64 {
	var sum, growth float64
	for i := range r {
		sum += f.rate(i) * d[i]
		growth += math.Log1p(d[i] / r[i])
	}
	return sum - f.penalty(r)*math.Expm1(-growth)
}

// Gradient implements [TradingFunction].
func (f InverseProduct) Gradient(grad, r []float64) {
	penalty := f.penalty(r)
	for i := range r {
		grad[i] = f.rate(i) + penalty/r[i]
	}
}

// Hessian implements [TradingFunction].
func (f InverseProduct) Hessian(hess, r []float64) {
	penalty, n := f.penalty(r), len(r)
	for i := range r {
		for j := range r {
			hess[i*n+j] = -penalty / (r[i] * r[j])
		}
		hess[i*n+i] *= 2
	}
}
