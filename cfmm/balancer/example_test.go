package balancer_test

import (
	"fmt"
	"log"

	"github.com/holiman/uint256"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/cfmm/balancer"
)

// The two generations of the weighted pool pay differently for the same swap.
func Example() {
	bal, weth := cfmm.Token{Symbol: "BAL", Decimals: 18}, cfmm.Token{Symbol: "WETH", Decimals: 18}
	for _, version := range []balancer.WeightedVersion{balancer.WeightedV1, balancer.WeightedV2} {
		pool, err := balancer.NewWeighted(balancer.WeightedParams{
			Info:     cfmm.Info{ID: "80/20", Tokens: []cfmm.Token{bal, weth}},
			Version:  version,
			Balances: []uint256.Int{*uint256.NewInt(16e18), *uint256.NewInt(4e18)},
			Weights:  []uint64{0.8e18, 0.2e18},
			Fee:      0.01e18,
		})
		if err != nil {
			log.Fatal(err)
		}
		out, err := pool.AmountOut(0, 1, *uint256.NewInt(1e18), 0)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(weth.Format(out))
	}
	// Output:
	// 0.853944306789004304
	// 0.853944306789035772
}
