package planner_test

import (
	"context"
	"fmt"
	"math"
	"strings"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/cfmm/marketfile"
	"github.com/cfmmplanner/cfmm-planner/planner"
)

func exampleMarket() *cfmm.Market {
	market, _, _ := marketfile.Read("market", strings.NewReader(`{"version": 1,
		"tokens": [{"symbol": "WETH", "decimals": 18}, {"symbol": "USDC", "decimals": 6}],
		"pools": [
			{"id": "deep", "kind": "uniswap-v2", "tokens": ["WETH", "USDC"], "reserves": ["1000", "2500000"], "fee": "0.003"},
			{"id": "thin", "kind": "uniswap-v2", "tokens": ["WETH", "USDC"], "reserves": ["250", "625000"], "fee": "0.003"}]}`))
	return market
}

func Example() {
	market := exampleMarket()
	weth, usdc := market.Tokens()[0], market.Tokens()[1]
	ten, _ := weth.Parse("10")

	plan, err := planner.New(market).Plan(context.Background(), planner.Request{
		Utility: planner.Liquidate{Basket: cfmm.Basket{{Token: weth, Units: ten}}, Into: usdc},
	})
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, step := range plan.Steps {
		fmt.Printf("%s takes %.3f WETH\n", step.Pool.Info().ID, weth.Float(step.Tender[0].Units))
	}
	fmt.Printf("%.2f USDC, %s\n", plan.Gain, plan.Stop)
	// Output:
	// deep takes 8.000 WETH
	// thin takes 2.000 WETH
	// 24727.77 USDC, optimal
}

// sumOfLogs is Σ log zᵢ, which wants the same value in each token.
type sumOfLogs struct{}

func (sumOfLogs) Evaluate(z, grad, hess []float64) (value float64) {
	clear(hess)
	for i, x := range z {
		if x <= 0 {
			return math.Inf(-1)
		}
		value, grad[i], hess[i*len(z)+i] = value+math.Log(x), 1/x, -1/(x*x)
	}
	return value
}

func ExampleCustom() {
	market := exampleMarket()
	weth, usdc := market.Tokens()[0], market.Tokens()[1]
	two, _ := weth.Parse("2")
	hundred, _ := usdc.Parse("100")

	plan, err := planner.New(market).Plan(context.Background(), planner.Request{
		Holdings: cfmm.Basket{{Token: weth, Units: two}, {Token: usdc, Units: hundred}},
		Utility:  planner.Custom{Tokens: market.Tokens(), Function: sumOfLogs{}},
	})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%.2f WETH\n", plan.Net()[0].Float())
	// Output: -0.98 WETH
}
