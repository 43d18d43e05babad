package planfile_test

import (
	"context"
	"fmt"
	"log"

	"github.com/cfmmplanner/cfmm-planner/cfmm/marketfile"
	"github.com/cfmmplanner/cfmm-planner/planner"
	"github.com/cfmmplanner/cfmm-planner/planner/planfile"
)

func Example() {
	market, _, err := marketfile.Parse("market.yaml", []byte(`
tokens: [{symbol: WETH, decimals: 18}, {symbol: USDC, decimals: 6}]
pools: [{id: main, kind: uniswap-v2, tokens: [WETH, USDC], reserves: [1000, 2500000], fee: 0.3%}]`))
	if err != nil {
		log.Fatal(err)
	}
	text := []byte(`utility: {kind: liquidate, basket: {WETH: 1}, into: USDC}`)
	request, err := planfile.ParseRequest("request.yaml", text, market, planfile.Options{})
	if err != nil {
		log.Fatal(err)
	}
	plan, err := planner.New(market).Plan(context.Background(), request.Request)
	if err != nil {
		log.Fatal(err)
	}

	saved, err := planfile.MarshalPlan(plan)
	if err != nil {
		log.Fatal(err)
	}
	if plan, err = planfile.ParsePlan("plan.json", saved); err != nil {
		log.Fatal(err)
	}
	for _, change := range plan.Net() {
		fmt.Println(change.Text(), change.Token)
	}
	// Output:
	// -1 WETH
	// 2490.017452 USDC
}
