package liquidity_test

import (
	"errors"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/holiman/uint256"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/cfmm/marketfile"
	"github.com/cfmmplanner/cfmm-planner/internal/input"
	"github.com/cfmmplanner/cfmm-planner/planner"
	"github.com/cfmmplanner/cfmm-planner/planner/liquidity"
)

// venues are the pools of testdata/market.json that have liquidity, one of each kind.
var venues = []string{"linear", "geomean", "mixed", "inverse", "uniswap", "weighted", "stable", "curve"}

// must stops a test on an error that it does not expect.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func parseMarket(data []byte) *cfmm.Market {
	market, omitted, err := marketfile.Parse("market", data)
	if len(omitted) > 0 {
		err = omitted[0].Reason
	}
	return must(market, err)
}

var market = parseMarket(must(os.ReadFile("testdata/market.json")))

func in(pool string) liquidity.Provider { return liquidity.Provider{Market: market, Pool: pool} }

// alone returns a provider in a market of one pool of A and B, which has the given fields.
func alone(fields string) liquidity.Provider {
	return liquidity.Provider{Pool: "p", Market: parseMarket([]byte(`{"version": 1,
		"tokens": [{"symbol": "A", "decimals": 18}, {"symbol": "B", "decimals": 18}],
		"pools": [{"id": "p", "tokens": ["A", "B"], "fee": "0.003", ` + fields + `}]}`))}
}

func basketOf(text string) cfmm.Basket { return must(input.Basket(market, text)) }

func shares(text string) *uint256.Int {
	return new(must(cfmm.Token{Decimals: cfmm.ShareDecimals}.Parse(text)))
}

func near(got, want, tolerance float64) bool { return math.Abs(got-want) <= tolerance*math.Abs(want) }

func refused(t *testing.T, err, class error, words ...string) {
	t.Helper()
	if !errors.Is(err, class) {
		t.Fatalf("got %v, want an error that matches %q", err, class)
	}
	for _, word := range words {
		if !strings.Contains(err.Error(), word) {
			t.Errorf("the error lacks %q: %v", word, err)
		}
	}
}

// replay runs a plan with the pools' own arithmetic, and returns the market that it leaves.
func replay(t *testing.T, plan *planner.Plan) *cfmm.Market {
	t.Helper()
	l, trades := plan.Liquidity, *plan
	change := func(m *cfmm.Market) *cfmm.Market {
		pool, now := must(m.Pool(l.Pool.Info().ID)).(cfmm.LiquidityPool), m.Block().Time
		var limit, moved []uint256.Int
		for _, token := range pool.Info().Tokens {
			limit, moved = append(limit, l.Max.Of(token)), append(moved, l.Basket.Of(token))
		}
		var result cfmm.LiquidityResult
		switch l.Action {
		case planner.Deposit:
			result = must(pool.Deposit(limit, now))
		case planner.DepositUnbalanced:
			result = must(pool.(cfmm.UnbalancedDepositor).DepositUnbalanced(limit, now))
		case planner.Withdraw:
			result = must(pool.Withdraw(l.Shares, now))
		case planner.WithdrawOne:
			only := slices.IndexFunc(moved, func(x uint256.Int) bool { return !x.IsZero() })
			result = must(pool.(cfmm.SingleWithdrawer).WithdrawOne(l.Shares, only, now))
		}
		if result.Shares != l.Shares || !slices.Equal(result.Amounts, moved) {
			t.Fatalf("the plan moves %v for %v shares, and the pool %v for %v", moved, &l.Shares, result.Amounts, &result.Shares)
		}
		return must(m.With(m.Block(), result.Next))
	}
	if l.Action.Adds() {
		return change(must(trades.After()))
	}
	trades.Market, trades.Steps = change(plan.Market), slices.Clone(plan.Steps)
	for i, step := range trades.Steps {
		if step.Pool != must(plan.Market.Pool(step.Pool.Info().ID)) {
			t.Fatalf("step %d has a pool that is not the market's", i)
		}
		trades.Steps[i].Pool = must(trades.Market.Pool(step.Pool.Info().ID))
	}
	return must(trades.After())
}

// net returns a plan's change in a holding, in whole tokens.
func net(plan *planner.Plan, symbol string) float64 {
	for _, change := range plan.Net() {
		if change.Token.Symbol == symbol {
			return change.Float()
		}
	}
	return 0
}
