package planner

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/internal/decimal"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/route"
)

// Gas through the executor, at Osaka's prices. A pool's cost includes moving its tokens.
const (
	gasTransaction = 35_000
	gasPerToken    = 8_000 // for each token whose holding changes

	// gasForSteps leaves room in a transaction for the rest, and for the estimates to be low.
	gasForSteps = MaxGas * 4 / 5
)

func costOf(pool *network.Pool) route.Cost {
	if _, ok := pool.Exact.(cfmm.BasketTrader); ok {
		if pool.Hub == network.None {
			return route.Cost{Step: 130_000}
		}
		return route.Cost{Step: 70_000, Leg: 35_000}
	}
	switch pool.Exact.Info().Kind {
	case cfmm.KindUniswapV2:
		return route.Cost{Step: 62_000}
	case cfmm.KindUniswapV3:
		return route.Cost{Step: 85_000, Range: 25_000}
	case cfmm.KindBalancerV1, cfmm.KindBalancerWeighted:
		return route.Cost{Step: 95_000}
	case cfmm.KindMStable:
		return route.Cost{Step: 200_000}
	default:
		return route.Cost{Step: 115_000}
	}
}

// estimateGas returns the gas of a transaction whose pools cost some amount, and which changes some holdings.
func estimateGas(pools uint64, holdings int) uint64 {
	return gasTransaction + pools + gasPerToken*uint64(holdings)
}

// priceGas returns the cost of one unit of gas in the objective's units.
func (t *task) priceGas() (float64, error) {
	if t.request.GasPrice.IsZero() {
		return 0, nil
	}
	token, err := t.gasToken()
	if err != nil {
		return 0, err
	}
	coins := decimal.Float(t.request.GasPrice) / 1e18
	node, known := t.net.Node(token)
	for _, end := range t.goal.Ends {
		if end.Node == node && end.Marginal > 0 {
			return coins * end.Marginal, nil
		}
	}
	if !known || !t.worth.Knows(node) {
		return 0, cfmm.InputErrorf("gas_price: no pools connect %s to the utility's tokens, so gas cannot be valued", t.name(token))
	}
	return coins * t.worth.Of(node), nil
}

func (t *task) gasToken() (cfmm.Token, error) {
	if t.request.GasToken != (cfmm.Token{}) {
		return t.request.GasToken, nil
	}
	name := "WETH"
	if wrapped := t.net.Market.Block().WrappedNative; wrapped != (common.Address{}) {
		name = wrapped.Hex()
	}
	token, err := t.net.Market.Token(name)
	if err != nil {
		return token, cfmm.InputErrorf("gas_price: set gas_token to the token that gas is paid in (%w)", err)
	}
	return token, nil
}
