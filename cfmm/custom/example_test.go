package custom_test

import (
	"context"
	"fmt"
	"math"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/cfmm/custom"
	"github.com/cfmmplanner/cfmm-planner/planner"
)

// roots is φ(R) = Σ√Rᵢ.
type roots struct{}

func (roots) Change(r, d []float64) (change float64) {
	for i := range r {
		change += d[i] / (math.Sqrt(r[i]+d[i]) + math.Sqrt(r[i]))
	}
	return change
}

func (roots) Gradient(grad, r []float64) {
	for i := range r {
		grad[i] = 0.5 / math.Sqrt(r[i])
	}
}

func (roots) Hessian(hess, r []float64) {
	clear(hess)
	for i := range r {
		hess[i*len(r)+i] = -0.25 / (r[i] * math.Sqrt(r[i]))
	}
}

// With no fee, the best trade at prices π leaves √Rᵢ in proportion to 1/πᵢ: here √R = (15, 7.5, 7.5).
func Example() {
	a, b, c := cfmm.Token{Symbol: "A", Decimals: 18}, cfmm.Token{Symbol: "B", Decimals: 18}, cfmm.Token{Symbol: "C", Decimals: 18}
	hundred, _ := a.Parse("100")
	pool, _ := custom.New("roots", roots{}, cfmm.Basket{{Token: a, Units: hundred}, {Token: b, Units: hundred}, {Token: c, Units: hundred}}, 0)
	market, _ := cfmm.NewMarket(cfmm.Block{}, nil, []cfmm.Pool{pool})

	plan, err := planner.New(market).Plan(context.Background(), planner.Request{
		Utility: planner.Linear{Tokens: []cfmm.Token{a, b, c}, Prices: []float64{1, 2, 2}},
	})
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, change := range plan.Net() {
		fmt.Printf("%s %.2f\n", change.Token, change.Float())
	}
	_, err = plan.After()
	fmt.Printf("gain %.5f, %s, replays: %t\n", plan.Gain, plan.Stop, err == nil)
	// Unordered output:
	// A -125.00
	// B 43.75
	// C 43.75
	// gain 50.00000, optimal, replays: true
}
