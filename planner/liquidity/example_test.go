package liquidity_test

import (
	"context"
	"fmt"
	"log"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/cfmm/marketfile"
	"github.com/cfmmplanner/cfmm-planner/planner/liquidity"
)

func Example() {
	market, _, err := marketfile.Parse("market.yaml", []byte(`
version: 1
tokens: [{symbol: WETH, decimals: 18}, {symbol: USDC, decimals: 6}]
pools:
  - {id: main, kind: uniswap-v2, tokens: [WETH, USDC], reserves: [1000, 2500000], fee: 0.003, total_shares: 0.05}
`))
	if err != nil {
		log.Fatal(err)
	}
	provider := liquidity.Provider{Market: market, Pool: "main"}

	plan, err := provider.AddValue(5000)
	if err != nil {
		log.Fatal(err)
	}
	for _, amount := range plan.Liquidity.Basket {
		fmt.Println(amount.Token.Format(amount.Units), amount.Token)
	}

	// The same value, from a wallet that holds only WETH.
	weth := plan.Liquidity.Basket[0].Token
	two, _ := weth.Parse("2")
	zap, err := provider.Zap(context.Background(), cfmm.Basket{{Token: weth, Units: two}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.5f%% of the pool, or %.5f%% by a zap\n", 100*plan.Liquidity.WeightAfter, 100*zap.Liquidity.WeightAfter)
	// Output:
	// 1 WETH
	// 2500 USDC
	// 0.09990% of the pool, or 0.09970% by a zap
}
