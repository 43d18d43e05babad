package cfmm_test

import (
	"fmt"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
)

// The pool of the paper's first figure.
func ExampleModel() {
	m := cfmm.Model{
		Phi:      cfmm.Geomean{Weights: []float64{0.2, 0.8}},
		Reserves: []float64{1, 100},
		GammaIn:  0.997, GammaOut: 1,
	}
	fmt.Printf("price %.3f, exchange rate %.3f\n", m.Prices()[0], m.ExchangeRate(0, 1))
	fmt.Printf("0.5 buys %.6f, and 5 costs %.6f\n", m.Forward(0, 1, 0.5), m.Reverse(0, 1, 5))
	// Output:
	// price 25.000, exchange rate 24.925
	// 0.5 buys 9.617195, and 5 costs 0.228423
}
