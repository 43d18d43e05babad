package basket_test

import (
	"fmt"
	"log"

	"github.com/holiman/uint256"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/cfmm/basket"
)

// One token is tendered for as much as the pool pays of the other two, one part to two.
func Example() {
	tokens := []cfmm.Token{{Symbol: "A", Decimals: 6}, {Symbol: "B", Decimals: 6}, {Symbol: "C", Decimals: 6}}
	pool, err := basket.New(
		cfmm.Info{ID: "abc", Kind: cfmm.KindGeomean, Tokens: tokens},
		basket.Config{Fee: uint256.Int{3e15}, Coefficients: []uint256.Int{{1}, {1}, {1}}},
		[]uint256.Int{{100e6}, {100e6}, {100e6}}, uint256.Int{},
	)
	if err != nil {
		log.Fatal(err)
	}
	paid, _, err := pool.Trade([]uint256.Int{{3e6}, {}, {}}, []uint256.Int{{}, {1e6}, {2e6}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(tokens[1].Format(paid[1]), "B and", tokens[2].Format(paid[2]), "C")
	// Output: 0.974375 B and 1.94875 C
}
