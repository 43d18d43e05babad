package marketfile_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/cfmm/marketfile"
)

func parseBasketPool(fields string) (*cfmm.Market, error) {
	market, _, err := marketfile.Parse("market.json", []byte(`{"version": 1,
		"tokens": [{"symbol": "A", "decimals": 18}, {"symbol": "B", "decimals": 6}],
		"pools": [{"id": "p", "tokens": ["A", "B"], "reserves": ["1", "4"], "fee": "0.003", `+fields+`}]}`))
	return market, err
}

func TestBasketPoolsAreWrittenAsRead(t *testing.T) {
	for fields, want := range map[string]string{
		`"kind": "linear"`:                                   `"prices": ["1", "1"]}`,
		`"kind": "linear", "prices": [1.25e-20, 3]`:          `"prices": ["0.0000000000000000000125", "3"]}`,
		`"kind": "geomean", "total_shares": 7.5`:             `"weights": ["1", "1"], "total_shares": "7.5"}`,
		`"kind": "mixed", "alpha": "40%", "weights": [0, 2]`: `"weights": ["0", "2"], "alpha": "0.4"}`,
		`"kind": "mixed", "alpha": 0`:                        `"alpha": "0"}`,
		`"kind": "inverse-product", "alpha": 3100`:           `"alpha": "3100"}`,
		`"kind": "inverse-product", "alpha": 1.5e135`:        `"alpha": "15e134"}`,
		`"kind": "inverse-product", "alpha": 2e-54`:          `"alpha": "2e-54"}`,
	} {
		market, err := parseBasketPool(fields)
		if err != nil {
			t.Fatalf("%s: %v", fields, err)
		}
		if data, err := marketfile.Marshal(market); !strings.Contains(string(data), want) {
			t.Errorf("%s is written as %s; error %v", fields, data, err)
		}
	}
}

func TestFaultyBasketPoolsFailTheFile(t *testing.T) {
	for fields, says := range map[string]string{
		`"kind": "linear", "weights": [1, 1]`:            "weights",
		`"kind": "linear", "prices": [1]`:                "1 entries for 2 tokens",
		`"kind": "geomean", "weights": [0, 1]`:           "weights must be positive",
		`"kind": "mixed"`:                                "alpha",
		`"kind": "mixed", "alpha": 1.5`:                  "between 0 and 1",
		`"kind": "inverse-product", "alpha": -1`:         "alpha",
		`"kind": "inverse-product", "alpha": 1e99999999`: "alpha",
	} {
		if _, err := parseBasketPool(fields); !errors.Is(err, cfmm.ErrInput) || !strings.Contains(err.Error(), says) {
			t.Errorf("%s: got %v, want an input error that says %q", fields, err, says)
		}
	}
}
