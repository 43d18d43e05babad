package uniswapv3_test

import (
	"fmt"
	"log"
	"math/big"

	"github.com/holiman/uint256"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/cfmm/uniswapv3"
)

// A pool at a price of one, with a single position that reaches 1% either way.
func Example() {
	usdc, usdt := cfmm.Token{Symbol: "USDC", Decimals: 6}, cfmm.Token{Symbol: "USDT", Decimals: 6}
	pool, err := uniswapv3.New(uniswapv3.Params{
		Info:     cfmm.Info{ID: "stable", Tokens: []cfmm.Token{usdc, usdt}},
		Balances: [2]uint256.Int{{5e11}, {5e11}}, Fee: 500, TickSpacing: 10,
		SqrtPriceX96: *new(uint256.Int).Lsh(uint256.NewInt(1), 96), Liquidity: *uint256.NewInt(1e14),
		Ticks:     []uniswapv3.Tick{{Index: -100, LiquidityNet: big.NewInt(1e14)}, {Index: 100, LiquidityNet: big.NewInt(-1e14)}},
		FirstWord: -1, LastWord: 0,
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, text := range []string{"100000", "600000"} {
		in, _ := usdc.Parse(text)
		out, err := pool.AmountOut(0, 1, in, 0)
		fmt.Println(usdt.Format(out), err)
	}
	// Output:
	// 99850.199725 <nil>
	// 0 the swap would take the price past the ticks that were loaded
}
