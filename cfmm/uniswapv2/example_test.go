package uniswapv2_test

import (
	"fmt"
	"log"

	"github.com/holiman/uint256"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/cfmm/uniswapv2"
)

func Example() {
	weth, usdc := cfmm.Token{Symbol: "WETH", Decimals: 18}, cfmm.Token{Symbol: "USDC", Decimals: 6}
	pair, err := uniswapv2.New(uniswapv2.Params{
		Info:     cfmm.Info{ID: "main", Tokens: []cfmm.Token{weth, usdc}},
		Reserves: [2]uint256.Int{*uint256.MustFromDecimal("1000000000000000000000"), *uint256.NewInt(2_500_000e6)},
		Fee:      uniswapv2.Fraction{Num: 3, Den: 1000},
	})
	if err != nil {
		log.Fatal(err)
	}
	out, next, err := pair.Swap(0, 1, *uint256.NewInt(1e18), 0)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("1 WETH buys", usdc.Format(out), "USDC and leaves", usdc.Format(next.Reserves()[1]))
	// Output: 1 WETH buys 2490.017452 USDC and leaves 2497509.982548
}
