package bindings_test

import (
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cfmmplanner/cfmm-planner/bindings"
)

// A binding only encodes and decodes, so its calls can go through any client.
func Example() {
	pool := bindings.NewBasketPool()
	fmt.Printf("call %#x\n", pool.PackTotalSupply())

	answer := common.LeftPadBytes([]byte{42}, 32)
	fmt.Println(pool.UnpackTotalSupply(answer))
	// Output:
	// call 0x18160ddd
	// 42 <nil>
}
