package cfmm_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
)

func TestLiquidityBasketKeepsPricesAndScalesTheGradient(t *testing.T) {
	forEachModel(t, func(t *testing.T, rng *rand.Rand, m cfmm.Model) {
		value := m.Value() * math.Pow(1e-9, rng.Float64()) * []float64{-0.99, 10}[rng.IntN(2)]
		change, err := m.LiquidityBasket(value)
		if err != nil {
			t.Errorf("a value of %v: %v", value, err)
			return
		}
		after := m
		after.Reserves = slices.Clone(m.Reserves)
		for i := range change {
			after.Reserves[i] += change[i]
		}
		if !slices.EqualFunc(after.Prices(), m.Prices(), func(x, y float64) bool { return near(x, y, 1e-12) }) || !near(dot(m.Prices(), change), value, 1e-9) {
			t.Errorf("a value of %v gives %v, which moves prices from %v to %v", value, change, m.Prices(), after.Prices())
		}
		if alpha := after.UnscaledPrices()[0] / m.UnscaledPrices()[0]; (alpha-1)*math.Copysign(1, value) > 1e-13 {
			t.Errorf("a value of %v scales the gradient by %v", value, alpha)
		}
		if _, err := m.LiquidityBasket(-1.01 * m.Value()); err == nil {
			t.Error("more than the whole pool can be withdrawn")
		}
	})
}
