package mstable_test

import (
	"fmt"
	"log"

	"github.com/holiman/uint256"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/cfmm/mstable"
)

// An even basket of two million dollars, in which neither token may pass 55%.
func Example() {
	usdc, usdt := cfmm.Token{Symbol: "USDC", Decimals: 6}, cfmm.Token{Symbol: "USDT", Decimals: 6}
	pool, err := mstable.New(mstable.Params{
		Info:     cfmm.Info{ID: "mUSD", Tokens: []cfmm.Token{usdc, usdt}},
		Balances: []uint256.Int{{1e12}, {1e12}}, MaxWeights: []uint64{55e16, 55e16}, Fee: 6e14,
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, text := range []string{"100000", "100000.000001"} {
		in, _ := usdc.Parse(text)
		out, err := pool.AmountOut(0, 1, in, 0)
		fmt.Println(usdt.Format(out), err)
	}
	// Output:
	// 99940 <nil>
	// 0 the token sold would pass its greatest weight in the basket
}
