package cfmm

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"
)

var errNoProvision = errors.New("found no change of that value that keeps prices")

// LiquidityBasket solves the paper's liquidity problem: it returns the change in reserves that has
// a given value in the last token, negative for a withdrawal, and leaves prices unchanged.
//
// The change is proportional to the reserves where φ is homogeneous. Otherwise an entry may have
// the wrong sign, and then no valid basket of that value exists. A stable pool's model holds its
// invariant fixed, where its contract does not; ask the pool itself, as a [LiquidityPool].
func (m Model) LiquidityBasket(value float64) ([]float64, error) {
	const maxSteps, converged, acceptable = 100, 1e-15, 1e-12
	fraction := value / m.Value()
	if m.Phi == nil || !(fraction > -1) || math.IsInf(fraction, 0) {
		return nil, errNoProvision
	}
	prices, after := m.Prices(), m
	after.Reserves = make([]float64, len(prices))
	change := slices.Clone(m.Reserves)
	for i := range change {
		change[i] *= fraction
	}
	for steps := 0; ; steps++ {
		for i, r := range m.Reserves {
			after.Reserves[i] = r + change[i]
		}
		var drift float64
		for i, price := range after.Prices() {
			drift = max(drift, math.Abs(price/prices[i]-1))
		}
		if drift <= converged || drift <= acceptable && steps == maxSteps {
			return change, nil
		}
		step := after.provisionStep(prices)
		if step == nil || steps == maxSteps {
			return nil, errNoProvision
		}
		for i := range change {
			change[i] += step[i]
		}
	}
}

// provisionStep returns a damped Newton step that raises φ and has no value at the given prices.
// It is nil if φ is too flat to give one.
func (m Model) provisionStep(prices []float64) []float64 {
	n, r := len(prices), m.Reserves
	hess, grad := make([]float64, n*n), m.UnscaledPrices()
	m.Phi.Hessian(hess, r)

	// The unknowns are the relative changes in the reserves, and the constraint's multiplier.
	value := dot(prices, r)
	system, residual := mat.NewDense(n+1, n+1, nil), mat.NewVecDense(n+1, nil)
	for i := range n {
		for j := range n {
			system.Set(i, j, hess[i*n+j]/grad[n-1]*r[j]*r[i]/value)
		}
		system.Set(i, n, prices[i]*r[i]/value)
		system.Set(n, i, prices[i]*r[i]/value)
		residual.SetVec(i, (prices[i]-grad[i]/grad[n-1])*r[i]/value)
	}
	var solution mat.VecDense
	if condition, ill := errors.AsType[mat.Condition](solution.SolveVec(system, residual)); ill && math.IsInf(float64(condition), 1) {
		return nil
	}
	step := solution.RawVector().Data[:n]
	damping := 1 / max(1, -2*slices.Min(step), slices.Max(step))
	for i := range step {
		step[i] *= damping * r[i]
	}
	return step
}
