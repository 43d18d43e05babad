package planner_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/holiman/uint256"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/internal/testkit/marketgen"
	"github.com/cfmmplanner/cfmm-planner/internal/testkit/plancheck"
	"github.com/cfmmplanner/cfmm-planner/planner"
)

// triangle has a direct pool, a better way through X, and so a loop that profits.
var triangle = marketOf("direct uniswap-v2 0.003 WETH=1000 B=1000", "in uniswap-v2 0.003 WETH=100 X=100", "out uniswap-v2 0.003 X=100 B=110")

const sellTen = "utility: {kind: liquidate, basket: {WETH: 10}, into: B}\n"

func TestPoolsAndTokensCanBeAllowedOrDenied(t *testing.T) {
	for option, want := range map[string]string{
		"":                       "direct in out",
		"deny_pools: [out]":      "direct",
		"allow_pools: [in, out]": "in out",
		"deny_tokens: [X]":       "direct",
		"allow_tokens: []":       "direct",
		"allow_tokens: [X]":      "direct in out",
		"max_steps: 2":           "direct",
	} {
		equal(t, "the route for "+option, poolsOf(mustSolve(t, triangle, sellTen+option)), want)
	}
}

func TestOrdersLoopOnlyWhenAsked(t *testing.T) {
	const sellOne = "utility: {kind: liquidate, basket: {WETH: 1}, into: B}\n"
	straight, looping := mustSolve(t, triangle, sellOne), mustSolve(t, triangle, sellOne+"arbitrage: true")
	equal(t, "the straight route", poolsOf(straight), "in out")
	says(t, straight.BoundScope, "no loop")
	equal(t, "stop", straight.Stop, planner.StopFeasible)
	near(t, "the market's bound", straight.MarketBound, looping.Gain, 1e-6)
	equal(t, "the loop gains more", looping.Gain > straight.Gain+0.01, true)
	equal(t, "X left over", netOf(looping, "X"), "0")
}

func TestARequestCanTurnLoopsOff(t *testing.T) {
	const request = "utility: {kind: linear, prices: {WETH: 1, B: 1}}\nholdings: {WETH: 1}\n"
	equal(t, "the route with loops", len(mustSolve(t, triangle, request).Steps), 3)
	equal(t, "the route without", poolsOf(mustSolve(t, triangle, request+"loops: false")), "in out")

	_, err := solve(t, triangle, sellTen+"arbitrage: true\nloops: false")
	equal(t, "a contradiction is an input error", errors.Is(err, cfmm.ErrInput), true)
}

func TestMarginalPricesAreTheUtilitysAfterTheTrade(t *testing.T) {
	market := marketOf("p uniswap-v2 0.003 A=1e9 B=2e9")
	rebalance := mustSolve(t, market, "holdings: {A: 100}\nutility: {kind: target, weights: {A: 0.5, B: 0.5}}")
	near(t, "A in B, where selling stops", rebalance.Marginal[0].Value/rebalance.Marginal[1].Value, 2*0.997, 1e-6)

	sale := mustSolve(t, market, "utility: {kind: liquidate, basket: {A: 1}, into: B}")
	equal(t, "the counter token's price", sale.Marginal[0], planner.Price{Token: sale.Market.Tokens()[1], Value: 1})
	near(t, "the sold token's", sale.Marginal[1].Value, 2, 1e-9)
}

func TestArbitrageBorrowsWhatTheWalletLacks(t *testing.T) {
	const request = "utility: {kind: linear, prices: {WETH: 1}}\nholdings: "
	poor, rich := mustSolve(t, triangle, request+"{}"), mustSolve(t, triangle, request+"{WETH: 50}")
	equal(t, "tokens changed", len(poor.Net()), 1)
	equal(t, "the loan", fmt.Sprint(poor.Borrow), fmt.Sprint(poor.Steps[0].Tender))
	equal(t, "the loan's token", poor.Borrow[0].Token.Symbol, "WETH")
	equal(t, "loans with funds", len(rich.Borrow), 0)
	near(t, "the gain", poor.Gain, rich.Gain, 1e-7)
}

func TestArbitrageOnALargeMarketNeedsNoFunds(t *testing.T) {
	market := marketOf(append(evenPairs(400), "in uniswap-v2 0.003 WETH=100 X=100", "out uniswap-v2 0.003 X=100 WETH=120")...)
	const request = "utility: {kind: linear, prices: {WETH: 1, T0: 1}}\ngas_price: 20 gwei\nholdings: "
	rich := mustSolve(t, market, request+"{WETH: 50}")
	equal(t, "the route", poolsOf(rich), "in out")
	for _, holdings := range []string{"{}", "{WETH: 0.001}", "{T0: 1}"} {
		near(t, "the gain from "+holdings, mustSolve(t, market, request+holdings).Gain, rich.Gain, 1e-7)
	}
}

func TestALoopNeedNotPassTheRequestsTokens(t *testing.T) {
	market := marketOf(append(evenPairs(400), "in uniswap-v2 0.003 WETH=100 X=100", "out uniswap-v2 0.003 X=100 WETH=120")...)
	for _, limit := range []string{"", "floors: {T0: 0.1}"} {
		plan := mustSolve(t, market, "utility: {kind: linear, prices: {T0: 1}}\ngas_price: 20 gwei\nholdings: {}\n"+limit)
		equal(t, "the route", poolsOf(plan), "in out first")
	}
}

// evenPairs returns a ring of pools through WETH, in which every token is worth the same.
func evenPairs(n int) []string {
	pools := []string{"first uniswap-v2 0.003 WETH=1000 T0=1000", fmt.Sprintf("last uniswap-v2 0.003 WETH=1000 T%d=1000", n)}
	for i := range n {
		pools = append(pools, fmt.Sprintf("p%03d uniswap-v2 0.003 T%d=1000 T%d=1000", i, i, i+1))
	}
	return pools
}

func TestEachStepPaysForItsGas(t *testing.T) {
	free := mustSolve(t, triangle, sellTen)
	direct := mustSolve(t, triangle, sellTen+"deny_tokens: [X]")
	// At this price the two steps through X just pay for themselves.
	breakEven := (free.Gain - direct.Gain) / float64(free.Gas-direct.Gas) * 1e9
	for factor, want := range map[float64]string{0.8: "direct in out", 1.25: "direct"} {
		plan := mustSolve(t, triangle, fmt.Sprintf("%sgas_price: %.3f gwei", sellTen, factor*breakEven))
		equal(t, "the route", poolsOf(plan), want)
		near(t, "the cost of gas", plan.GasCost, factor*breakEven*float64(plan.Gas)/1e9, 1e-4)
	}
}

func TestAStepPaysForItsTokenToo(t *testing.T) {
	market := marketOf("p uniswap-v2 0.003 WETH=1000 A=1000", "q uniswap-v2 0.003 WETH=1000 B=1000")
	for request, want := range map[string]string{
		// The swap on q alone costs 0.0049 WETH. With B it costs 0.00655, or 0.0084 if B is a new holding.
		"utility: {kind: liquidate, basket: {A: 1, B: 0.0064}, into: WETH}":                    "p",
		"utility: {kind: liquidate, basket: {A: 1, B: 0.0067}, into: WETH}":                    "p q",
		"utility: {kind: linear, prices: {WETH: 1, A: 1.1, B: 1.0085}}\nholdings: {WETH: 100}": "p",
		"utility: {kind: linear, prices: {WETH: 1, A: 1.1, B: 1.0085}}":                        "p q",
	} {
		equal(t, "the route for "+request, poolsOf(mustSolve(t, market, request+"\ngas_price: 100 gwei")), want)
	}
}

func TestPriceImpactSetsFeesAside(t *testing.T) {
	const sell = "utility: {kind: liquidate, basket: {A: %s}, into: B}"
	near(t, "a large sale's impact", mustSolve(t, marketOf("p uniswap-v2 0.003 A=90 B=90"), fmt.Sprintf(sell, "10")).Impact, 0.1, 0.01)
	equal(t, "a small sale has none", mustSolve(t, marketOf("p uniswap-v2 0.01 A=90 B=90"), fmt.Sprintf(sell, "0.00001")).Impact < 1e-6, true)
	equal(t, "a ruinous fee counts", mustSolve(t, marketOf("p geomean 0.5 A=90 B=90"), fmt.Sprintf(sell, "0.00001")).Impact > 0.4, true)
}

func TestLongChainsAreFound(t *testing.T) {
	var pools []string
	for i := range 30 {
		pools = append(pools, fmt.Sprintf("p%02d uniswap-v2 0.003 T%d=1000 T%d=1000", i, i, i+1))
	}
	equal(t, "steps", len(mustSolve(t, marketOf(pools...), "utility: {kind: liquidate, basket: {T0: 1}, into: T30}").Steps), 30)
}

// bestPath tries every path of up to some swaps that repeats no pool or token, within the pools' stated limits
// and the gas for ticks that a transaction has.
func bestPath(market *cfmm.Market, visited []cfmm.Token, used []cfmm.Pool, amount uint256.Int, into cfmm.Token, swaps, gas int) (best uint256.Int) {
	from := visited[len(visited)-1]
	if from == into {
		return amount
	}
	for _, pool := range market.Pools() {
		tokens := pool.Info().Tokens
		sell := slices.Index(tokens, from)
		for buy := 0; sell >= 0 && swaps > 0 && !slices.Contains(used, pool) && buy < len(tokens); buy++ {
			if slices.Contains(visited, tokens[buy]) || swaps == 1 && tokens[buy] != into {
				continue
			}
			out, err := pool.AmountOut(sell, buy, amount, 0)
			if err != nil {
				continue
			}
			model := pool.Model(0)
			left := gas - rangesPassed(model, sell, from.Float(amount))*int(cfmm.TraitsOf(pool).Gas.At(market.Block().Fork).Range)
			if left < 0 || tokens[buy].Float(out) > model.ReceiveLimit(buy) {
				continue
			}
			out = bestPath(market, append(visited, tokens[buy]), append(used, pool), out, into, swaps-1, left)
			if out.Gt(&best) {
				best = out
			}
		}
	}
	return best
}

func rangesPassed(model cfmm.Model, sell int, amount float64) (count int) {
	for amount *= model.GammaIn; sell < 2 && count < len(model.Ranges[sell]) && amount > model.Ranges[sell][count].Width; count++ {
		amount -= model.Ranges[sell][count].Width
	}
	return count
}

func TestNeverWorseThanTheBestPath(t *testing.T) {
	forSeeds(t, 150, func(t *testing.T, generated *marketgen.Market, _ marketgen.Request) {
		generated.Pools = generated.Pools[:min(len(generated.Pools), 40)]
		n := len(generated.JSON())
		beatsEveryPath(t, generated.JSON(), generated.Order(n%3, (n+1)%3, []float64{3, 2e3, 1e5, 4e6}[n%4]).JSON())
	})
}

func beatsEveryPath(t *testing.T, market, sale []byte) {
	t.Helper()
	p, request, err := parse(t, market, sale)
	if err != nil {
		t.Fatal(err)
	}
	plan, order := checked(t, request)(p.Plan(t.Context(), request)), request.Utility.(planner.Liquidate)
	path := order.Into.Float(bestPath(p.Market(), []cfmm.Token{order.Basket[0].Token}, nil, order.Basket[0].Units, order.Into, 3, planner.MaxGas*4/5))
	if plan.Gain < path*(1-1e-7) {
		t.Errorf("the plan receives %.12g, and one path %.12g", plan.Gain, path)
	}
	pools := slices.CompactFunc(slices.Clone(plan.Steps), func(a, b planner.Step) bool { return a.Pool.Info() == b.Pool.Info() })
	if len(pools) == len(plan.Steps) && strings.Contains(plan.BoundScope, "successive swaps") {
		t.Errorf("with one swap in each pool, gain %g passed the solver's bound", plan.Gain)
	}
}

func TestALongListOfTokensChangesNothing(t *testing.T) {
	p, request, err := parse(t, []byte(marketOf(evenPairs(400)...)), []byte("utility: {kind: linear, prices: {WETH: 1}}\nholdings: {WETH: 10}"))
	if err != nil {
		t.Fatal(err)
	}
	// Past the first few, the tokens are not held and are worth too little to buy.
	gain := func(n int) float64 {
		u := planner.Markowitz{Tokens: p.Market().Tokens()[:n], Mean: slices.Repeat([]float64{0.5}, n), RiskAversion: 1}
		copy(u.Mean, []float64{1, 1.1, 1.2, 1.05})
		for i := range n {
			u.Covariance = append(u.Covariance, slices.Repeat([]float64{0.001}, n))
			u.Covariance[i][i] = 0.01
		}
		request.Utility = u
		return checked(t, request)(p.Plan(t.Context(), request)).Gain
	}
	equal(t, "it gains", gain(4) > 1, true)
	near(t, "the gain over 400 tokens", gain(400), gain(4), 1e-7)
}

// large is a market too big to solve whole, and an order that would use all the steps it may.
func large(t testing.TB) (*planner.Planner, planner.Request) {
	t.Helper()
	generated := marketgen.New(7, marketgen.Spec{Tokens: 300, Pools: 1200, Kinds: []cfmm.Kind{cfmm.KindUniswapV2}, Tame: true})
	p, request, err := parse(t, generated.JSON(), generated.Order(0, 1, 1e6).JSON())
	if err != nil {
		t.Fatal(err)
	}
	return p, request
}

func checked(t *testing.T, request planner.Request) func(*planner.Plan, error) *planner.Plan {
	return func(plan *planner.Plan, err error) *planner.Plan {
		t.Helper()
		if err == nil {
			err = plancheck.Check(request, plan)
		}
		if err != nil {
			t.Fatal(err)
		}
		return plan
	}
}

func TestTimeLimitGivesTheBestSoFar(t *testing.T) {
	p, request := large(t)
	full := checked(t, request)(p.Plan(t.Context(), request))
	request.TimeLimit = 1
	hurried := checked(t, request)(p.Plan(t.Context(), request))
	equal(t, "stop", hurried.Stop, planner.StopTimeLimit)
	equal(t, "it trades, for less", hurried.Gain > 0 && hurried.Gain < full.Gain, true)

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := p.Plan(ctx, request)
	equal(t, "cancelled", errors.Is(err, context.Canceled), true)
}

func TestPlansFitInOneTransaction(t *testing.T) {
	p, request := large(t)
	request.MaxSteps = 10_000
	plan := checked(t, request)(p.Plan(t.Context(), request))
	equal(t, "gas, not the default, is what limits it", len(plan.Steps) > planner.DefaultMaxSteps && plan.Gas > planner.MaxGas*3/4, true)
}

func TestTokensCountTowardsTheGasLimit(t *testing.T) {
	var pools []string
	prices := "WETH: 1"
	for i := range 120 {
		pools = append(pools, fmt.Sprintf(`p%d curve-stableswap 0.003 WETH=1000 T%d=1000|"amp": 10`, i, i))
		prices += fmt.Sprintf(", T%d: %g", i, 1.1+float64(i)/1e4)
	}
	plan := mustSolve(t, marketOf(pools...), "holdings: {WETH: 100000}\nutility: {kind: linear, prices: {"+prices+"}}")
	near(t, "gas", float64(plan.Gas), 0.84*planner.MaxGas, 0.02)
}

func TestUpdateAndReplanFollowTheMarket(t *testing.T) {
	p, request := large(t)
	earlier := checked(t, request)(p.Plan(t.Context(), request))
	var moved []cfmm.Pool
	for _, pool := range slices.Concat(p.Market().Pools()[:12], []cfmm.Pool{earlier.Steps[0].Pool}) {
		in := pool.Reserves()[0]
		_, next, err := pool.Swap(0, 1, *in.Rsh(&in, 6), 0)
		if err != nil {
			t.Fatal(err)
		}
		moved = append(moved, next)
	}
	market, err := p.Market().With(cfmm.Block{Number: 1}, moved...)
	if err != nil {
		t.Fatal(err)
	}
	fresh := checked(t, request)(planner.New(market).Plan(t.Context(), request))
	equal(t, "the plan changed", outline(fresh) != outline(earlier), true)
	equal(t, "the updated planner's plan", outline(checked(t, request)(p.Update(market).Plan(t.Context(), request))), outline(fresh))
	near(t, "the gain from planning again", checked(t, request)(p.Update(market).Replan(t.Context(), request, earlier)).Gain, fresh.Gain, 2e-3)
}

func TestAUtilityMayBeAPointer(t *testing.T) {
	p, request, err := parse(t, []byte(triangle), []byte(sellTen))
	if err != nil {
		t.Fatal(err)
	}
	want, sale := checked(t, request)(p.Plan(t.Context(), request)), request.Utility.(planner.Liquidate)
	request.Utility = &sale
	equal(t, "the plan", outline(checked(t, request)(p.Plan(t.Context(), request))), outline(want))

	request.Utility = (*planner.Liquidate)(nil)
	_, err = p.Plan(t.Context(), request)
	equal(t, "a nil one is an input error", errors.Is(err, cfmm.ErrInput), true)
}

func TestATokenWithTheWrongDecimalsIsToldSo(t *testing.T) {
	p, request, err := parse(t, []byte(triangle), []byte(sellTen))
	if err != nil {
		t.Fatal(err)
	}
	sale := request.Utility.(planner.Liquidate)
	sale.Into.Decimals = 6
	request.Utility = sale
	_, err = p.Plan(t.Context(), request)
	says(t, err, "18 decimals")
}
