package liquidity

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/internal/u256"
	"github.com/cfmmplanner/cfmm-planner/planner"
)

// Zap turns any tokens, within a limit and the provider's holdings, into as many shares as it can,
// net of gas. A nil limit stands for the holdings. It compares trading across the market for a valid
// basket with the venue's own unbalanced deposit.
func (p Provider) Zap(ctx context.Context, limit cfmm.Basket) (*planner.Plan, error) {
	a, err := p.openPriced()
	if err != nil {
		return nil, err
	}
	funds, err := a.funds(limit)
	if err != nil {
		return nil, err
	}
	z := &zap{account: a, planner: planner.New(a.Market)}
	if z.setFunds(funds); z.funds == nil {
		return nil, infeasiblef("there is nothing to deposit that the pool holds, or that the market trades for its tokens")
	}
	own := a.basket(a.amounts(z.funds))
	if a.takesAnyBasket() {
		z.sellFor(ctx, planner.Deposit, own)
		z.sellFor(ctx, planner.Deposit, nil)
		return z.best.winner(ctx)
	}
	z.balance(ctx)
	z.enter(&planner.Plan{Market: a.Market}, 0, planner.Deposit)
	if _, ok := a.pool.(cfmm.UnbalancedDepositor); ok {
		z.sellFor(ctx, planner.DepositUnbalanced, own)
	}
	return z.best.winner(ctx)
}

// zap is the search for the best way to deposit some funds.
type zap struct {
	*account
	planner *planner.Planner
	funds   cfmm.Basket
	budget  float64 // their value, before any trade
	best    contest
}

// setFunds keeps those that the market can price.
func (z *zap) setFunds(funds cfmm.Basket) {
	prices := z.prices(z.pool)
	for _, amount := range funds {
		if amount.Units.IsZero() {
			continue
		}
		if at := slices.Index(z.tokens, amount.Token); at >= 0 {
			z.budget += prices[at] * amount.Token.Float(amount.Units)
		} else if price, err := z.planner.Prices([]cfmm.Token{amount.Token}, z.tokens[len(z.tokens)-1]); err == nil {
			z.budget += price[0] * amount.Token.Float(amount.Units)
		} else {
			z.warnings = append(z.warnings, fmt.Sprintf("%s is left out: %v", z.Market.Name(amount.Token), err))
			continue
		}
		z.funds = append(z.funds, amount)
	}
}

// outcome is where some trades leave the provider.
type outcome struct {
	pool cfmm.LiquidityPool
	held []u256.Int // of the pool's tokens
	left float64    // the fraction of their value that the deposit does not take
}

// enter follows trades into token i with a deposit of all that they leave. It returns nil if they do not replay.
func (z *zap) enter(trades *planner.Plan, into int, action planner.LiquidityAction) *outcome {
	market, err := trades.After()
	if z.best.failed(err) {
		return nil
	}
	at, _ := market.PoolIndex(z.pool.Info().ID)
	o := &outcome{pool: market.Pools()[at].(cfmm.LiquidityPool), held: z.amounts(holdingsAfter(z.funds, trades)), left: 1}
	deposit := o.pool.Deposit
	if action == planner.DepositUnbalanced {
		deposit = o.pool.(cfmm.UnbalancedDepositor).DepositUnbalanced
	}
	result, err := deposit(o.held, z.now)
	switch {
	case err != nil:
		z.best.failed(fmt.Errorf("depositing into pool %q: %w", z.pool.Info().ID, err))
	case result.Shares.IsZero():
		z.best.failed(infeasiblef("the funds are too few to mint any shares"))
	default:
		change := z.describe(o.pool, action, o.held, result)
		o.left = 1 - change.Value/z.worth(change.PricesBefore, o.held)
		z.best.enter(z.plan(change, trades), z.claim(result.Shares)-trades.GasCost*z.prices(z.pool)[into])
	}
	return o
}

// sellFor tries selling all but keep for each of the pool's tokens in turn, and depositing the lot.
func (z *zap) sellFor(ctx context.Context, action planner.LiquidityAction, keep cfmm.Basket) {
	for i, token := range z.tokens {
		if trades, err := z.sell(ctx, z.planner, z.Trading, z.funds, keep, token); !z.best.failed(err) {
			z.enter(trades, i, action)
		}
	}
}

// balance looks for the trades after which all that the provider holds is a valid basket.
//
// The planner reaches a target in every token but one, and puts the rest into that one. The target
// then moves toward the valid basket of the same value, in the pool as those trades leave it. At the
// fixed point every pool trades at the same marginal prices and nothing is left over, which are the
// conditions for minting the most shares. The step is Aitken's, since a deposit that is large beside
// the pool would overshoot.
func (z *zap) balance(ctx context.Context) {
	const (
		maxRounds  = 40
		openRounds = 3 // after these the pools are fixed, so that a change of route cannot stop convergence
		patience   = 5
		enough     = 1e-8
	)
	request, weights := z.Trading, z.prices(z.pool)
	target, held := z.validBasket(z.pool, z.budget), z.amounts(z.funds)
	shortfall := make([]float64, len(target))
	for i, t := range z.tokens {
		shortfall[i] = weights[i] * (target[i] - t.Float(held[i]))
	}
	into := slices.Index(shortfall, slices.Max(shortfall))

	reached := make([]float64, len(target)) // the last target that the planner could reach
	var lastMiss []float64
	stride, least, stale := 1/(1+z.budget/z.value()), math.Inf(1), 0
	for round := 0; round < maxRounds && stale < patience && least > enough; round++ {
		trades, err := z.sell(ctx, z.planner, request, z.funds, z.fromFloats(target), z.tokens[into])
		if z.best.failed(err) && errors.Is(err, planner.ErrInfeasible) {
			for i := range target {
				target[i] = (target[i] + reached[i]) / 2
			}
			stride /= 2
			continue
		} else if err != nil {
			return
		}
		o := z.enter(trades, into, planner.Deposit)
		if o == nil {
			return
		}
		if stale++; o.left < least {
			least, stale = o.left, 0
		}
		if round >= openRounds && o.left < 0.01 && len(trades.Steps) > 0 {
			request.AllowPools = poolsOf(trades)
		}

		miss := z.validBasket(o.pool, z.worth(o.pool.Model(z.now).Prices(), o.held))
		for i := range miss {
			miss[i] = weights[i] * (miss[i] - target[i])
		}
		miss[into] = 0 // it has no target
		stride, lastMiss = aitken(stride, lastMiss, miss), miss
		copy(reached, target)
		for i := range target {
			target[i] = max(target[i]+stride*miss[i]/weights[i], target[i]/4)
		}
	}
}

// aitken returns the multiple of a fixed-point step that would cancel the miss, to judge by the last.
func aitken(stride float64, lastMiss, miss []float64) float64 {
	const least, most = 1e-4, 4
	var along, size float64
	for i, before := range lastMiss {
		along, size = along+before*(before-miss[i]), size+(before-miss[i])*(before-miss[i])
	}
	if !(along > 0) {
		return stride
	}
	return min(max(stride*along/size, least), most)
}

// validBasket returns the basket of a value that keeps the prices of a state of the pool, or comes nearest to.
func (z *zap) validBasket(pool cfmm.Pool, value float64) []float64 {
	model := pool.Model(z.now)
	if !z.isHomogeneous() {
		if basket, err := model.LiquidityBasket(value); err == nil && slices.Min(basket) > 0 {
			return basket
		}
	}
	basket, fraction := slices.Clone(model.Reserves), value/model.Value()
	for i := range basket {
		basket[i] *= fraction
	}
	return basket
}

func (z *zap) fromFloats(whole []float64) cfmm.Basket {
	amounts := make([]u256.Int, len(whole))
	for i, t := range z.tokens {
		amounts[i] = u256.FromFloatDown(math.Ceil(whole[i] * math.Pow10(int(t.Decimals))))
	}
	return z.basket(amounts)
}

func poolsOf(trades *planner.Plan) (ids []string) {
	for _, step := range trades.Steps {
		ids = append(ids, step.Pool.Info().ID)
	}
	return ids
}
