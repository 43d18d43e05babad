package program

import (
	"cmp"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/cfmm/balancer"
	"github.com/cfmmplanner/cfmm-planner/cfmm/curve"
	"github.com/cfmmplanner/cfmm-planner/cfmm/uniswapv2"
)

// opcode is Step in Executor.sol.
type opcode byte

const (
	opUniswapV2 opcode = iota
	opUniswapV3
	opBasket
	opBalancerV1
	opCurve
	opMStable
	opVaultSwap
	opVaultBatch
	opVaultLoan
	opDeposit
	opWithdraw
)

// dialect is Venue in Liquidity.sol.
type dialect byte

const (
	dialectBasket dialect = iota
	dialectUniswapV2
	dialectBalancer
	dialectCurve
	dialectCurveClassic
	dialectCurveNG
)

// venue is how the contract reaches a pool.
type venue struct {
	swap   opcode
	target common.Address // what is called, and holds the tokens: the pool, or its Vault

	fee    uniswapv2.Fraction // on Uniswap V2
	poolID common.Hash        // in a Vault

	shares  common.Address // zero where the contract cannot deposit or withdraw
	dialect dialect
}

// paysFirst reports whether the pool will wait for its payment while other steps run.
func (v venue) paysFirst() bool {
	return v.swap == opUniswapV2 || v.swap == opUniswapV3 || v.swap == opBasket
}

// venueOf is the table of venues.
func venueOf(pool cfmm.Pool) (venue, error) {
	info := pool.Info()
	v := venue{target: info.Address}
	switch p := pool.(type) {
	case *uniswapv2.Pool:
		v.swap, v.fee = opUniswapV2, p.Params().Fee
		v.shares, v.dialect = info.Address, dialectUniswapV2
	case *balancer.Weighted:
		v = inVault(p.Params().Registration)
	case *balancer.Stable:
		if v = inVault(p.Params().Registration); p.Params().Version == balancer.StableComposable {
			v.shares = common.Address{} // it numbers its deposits and withdrawals differently
		}
	case *curve.Pool:
		v.swap, v.shares = opCurve, cmp.Or(p.Params().ShareToken, info.Address)
		v.dialect = curveDialect(p.Params())
	default:
		switch info.Kind {
		case cfmm.KindLinear, cfmm.KindGeomean, cfmm.KindMixed, cfmm.KindInverseProduct:
			v.swap, v.shares, v.dialect = opBasket, info.Address, dialectBasket
		case cfmm.KindUniswapV3:
			v.swap = opUniswapV3
		case cfmm.KindBalancerV1:
			v.swap = opBalancerV1
		case cfmm.KindMStable:
			v.swap = opMStable
		default:
			return v, cfmm.InputErrorf("the executor has no step for pool %q, of kind %q", info.ID, info.Kind)
		}
	}
	if v.target == (common.Address{}) {
		return v, cfmm.InputErrorf("pool %q has no address; plan on a snapshot of a chain", info.ID)
	}
	return v, nil
}

func curveDialect(p curve.Params) dialect {
	switch {
	case p.Variant == curve.Classic:
		return dialectCurveClassic
	// The older factory's two-coin pools have NG's arithmetic, but neither its parameters nor its functions.
	case p.Variant == curve.NG && (len(p.Rates) > 0 || p.OffpegFeeMultiplier > 0):
		return dialectCurveNG
	}
	return dialectCurve
}

// inVault describes a pool of Balancer V2, whose ID starts with its address.
func inVault(r balancer.Registration) venue {
	return venue{
		swap: opVaultSwap, target: r.Vault, poolID: r.PoolID,
		shares: common.Address(r.PoolID[:common.AddressLength]), dialect: dialectBalancer,
	}
}

// Vault returns the first Balancer Vault in a market, or zero if it has none.
func Vault(market *cfmm.Market) common.Address {
	for _, pool := range market.Pools() {
		if v, err := venueOf(pool); err == nil && v.swap == opVaultSwap {
			return v.target
		}
	}
	return common.Address{}
}
