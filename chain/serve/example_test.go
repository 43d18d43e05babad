package serve_test

import (
	"encoding/json"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"

	"github.com/cfmmplanner/cfmm-planner/cfmm/marketfile"
	"github.com/cfmmplanner/cfmm-planner/chain/serve"
)

func Example() {
	market, _, err := marketfile.Parse("market", []byte(`{
		"tokens": [{"symbol": "WETH", "decimals": 18}, {"symbol": "USDC", "decimals": 6}],
		"pools": [{"id": "main", "kind": "uniswap-v2", "tokens": ["WETH", "USDC"], "reserves": ["1000", "2500000"], "fee": "0.003"}]}`))
	if err != nil {
		log.Fatal(err)
	}
	var handler http.Handler = serve.New(market, serve.Config{})

	request := `{"utility": {"kind": "liquidate", "basket": {"WETH": "1"}, "into": "USDC"}}`
	response := httptest.NewRecorder()
	handler.ServeHTTP(response, httptest.NewRequest(http.MethodPost, "/v1/plan", strings.NewReader(request)))

	var plan struct{ Net map[string]string }
	if err := json.NewDecoder(response.Body).Decode(&plan); err != nil {
		log.Fatal(err)
	}
	fmt.Println(response.Code, plan.Net)
	// Output: 200 map[USDC:2490.017452 WETH:-1]
}
