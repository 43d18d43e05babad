package curve_test

import (
	"fmt"
	"log"

	"github.com/holiman/uint256"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/cfmm/curve"
)

// While A ramps, what a swap pays depends on the time of its block.
func Example() {
	usdc, usdt := cfmm.Token{Symbol: "USDC", Decimals: 6}, cfmm.Token{Symbol: "USDT", Decimals: 6}
	pool, err := curve.New(curve.Params{
		Info:     cfmm.Info{ID: "dollars", Tokens: []cfmm.Token{usdc, usdt}},
		Balances: []uint256.Int{*uint256.NewInt(3_000_000e6), *uint256.NewInt(1_000_000e6)},
		Amp:      cfmm.Ramp{From: 100_00, To: 500_00, Start: 0, End: 86400},
		Fee:      4e6,
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, now := range []uint64{0, 43200, 86400} {
		out, err := pool.AmountOut(0, 1, *uint256.NewInt(1000e6), now)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(usdt.Format(out))
	}
	// Output:
	// 982.354457
	// 993.731521
	// 996.064133
}
