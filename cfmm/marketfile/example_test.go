package marketfile_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/cfmmplanner/cfmm-planner/cfmm/marketfile"
)

func Example() {
	market, omitted, err := marketfile.Read("market.yaml", strings.NewReader(`
tokens: [{symbol: WETH, decimals: 18}, {symbol: YAM, decimals: 24}]
pools:
  - {id: pair, kind: uniswap-v2, tokens: [WETH, YAM], reserves: [10, 2500], fee: 0.3%}
  - {id: weighted, kind: balancer-v2-weighted, tokens: [WETH, YAM], reserves: [4, 250], weights: [80, 20], fee: 1%}
`))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(omitted[0])
	if err := marketfile.Write(os.Stdout, market); err != nil {
		log.Fatal(err)
	}
	// Output:
	// pool "weighted" is left out: YAM has 24 decimals, and the venue allows 18
	// {"version": 1,
	//  "tokens": [
	//   {"symbol": "WETH", "decimals": 18},
	//   {"symbol": "YAM", "decimals": 24}],
	//  "pools": [
	//   {"id": "pair", "kind": "uniswap-v2", "tokens": ["WETH", "YAM"], "reserves": ["10", "2500"], "fee": "0.003"}]}
}
