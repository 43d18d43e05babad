package liquidity

import (
	"slices"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/planner"
)

// Gas through the executor, at Osaka's prices.
const (
	gasTransaction = 30_000
	gasShared      = 25_000 // saved on a token that a trade moves too
)

// gasRate is the gas of a change: once, for each token that it moves, and for each that it does not.
type gasRate struct{ fixed, perToken, perIdle uint64 }

func gasRates(kind cfmm.Kind) (deposit, withdrawal gasRate) {
	switch kind {
	case cfmm.KindUniswapV2:
		return gasRate{63_000, 60_000, 0}, gasRate{54_000, 47_000, 0}
	case cfmm.KindBalancerWeighted, cfmm.KindBalancerStable:
		return gasRate{95_000, 97_000, 39_000}, gasRate{78_000, 59_000, 38_000}
	case cfmm.KindCurve:
		return gasRate{63_000, 97_000, 28_000}, gasRate{54_000, 50_000, 26_000}
	case cfmm.KindInverseProduct:
		return gasRate{63_000, 111_000, 0}, gasRate{54_000, 107_000, 0}
	default:
		return gasRate{63_000, 78_000, 0}, gasRate{54_000, 47_000, 0}
	}
}

// gasOf estimates what a change adds to the gas of some steps.
func gasOf(change *planner.LiquidityChange, steps []planner.Step) uint64 {
	rate, withdrawal := gasRates(change.Pool.Info().Kind)
	if !change.Action.Adds() {
		rate = withdrawal
	}
	gas := rate.fixed
	for _, amount := range change.Basket {
		if amount.Units.IsZero() {
			gas += rate.perIdle
			continue
		}
		gas += rate.perToken
		if slices.ContainsFunc(steps, func(s planner.Step) bool {
			return isPositive(s.Tender.Of(amount.Token)) || isPositive(s.Receive.Of(amount.Token))
		}) {
			gas -= gasShared
		}
	}
	return gas
}
