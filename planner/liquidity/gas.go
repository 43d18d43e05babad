package liquidity

import (
	"slices"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/planner"
)

// Gas through the executor, at Osaka's prices.
const (
	gasTransaction = 35_000
	gasShared      = 25_000 // saved on a token that a trade moves too
)

// gasRate is the gas of a change: once, and for each token that it moves.
type gasRate struct{ fixed, perToken uint64 }

func gasRates(kind cfmm.Kind) (deposit, withdrawal gasRate) {
	switch kind {
	case cfmm.KindUniswapV2:
		return gasRate{58_000, 65_000}, gasRate{49_000, 47_000}
	case cfmm.KindBalancerWeighted, cfmm.KindBalancerStable:
		return gasRate{90_000, 97_000}, gasRate{73_000, 59_000}
	case cfmm.KindCurve:
		return gasRate{58_000, 97_000}, gasRate{49_000, 50_000}
	case cfmm.KindInverseProduct:
		return gasRate{58_000, 111_000}, gasRate{49_000, 107_000}
	default:
		return gasRate{58_000, 78_000}, gasRate{49_000, 47_000}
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
