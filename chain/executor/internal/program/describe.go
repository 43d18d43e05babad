package program

import (
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
)

// Planned returns the change that the plan promises in each asset.
func (d *Draft) Planned() []*big.Int {
	planned := newLedger(len(d.Tokens))
	for _, c := range d.plan.Net() {
		planned.add(d.find(c.Token.Address), c.Units)
	}
	if l := d.plan.Liquidity; l != nil && l.Action.Adds() {
		planned.add(d.Shares, l.Shares.ToBig())
	} else if l != nil {
		planned.sub(d.Shares, l.Shares.ToBig())
	}
	return planned
}

// Transfer is a movement of a token between a pool and the trader.
type Transfer struct {
	Asset  int
	Pool   common.Address // where the pool keeps its tokens
	ToPool bool
	Amount *big.Int
}

// Transfers returns the first movement of each token in each direction, shares apart.
func (d *Draft) Transfers() []Transfer {
	var transfers []Transfer
	add := func(m move, flows []flow, toPool bool) {
		for _, f := range flows {
			same := func(t Transfer) bool { return t.Asset == f.asset && t.ToPool == toPool }
			if f.place != None && !slices.ContainsFunc(transfers, same) {
				transfers = append(transfers, Transfer{f.asset, m.venue.target, toPool, f.amount})
			}
		}
	}
	for _, m := range d.moves {
		add(m, m.tender, true)
		add(m, m.receive, false)
	}
	return transfers
}

// PoolsAt returns the plan's pools that are called at an address. A Vault may have several.
func (d *Draft) PoolsAt(target common.Address) []cfmm.Pool {
	var pools []cfmm.Pool
	for _, m := range d.moves {
		if m.venue.target == target && !slices.ContainsFunc(pools, func(p cfmm.Pool) bool { return p.Info().ID == m.pool.Info().ID }) {
			pools = append(pools, m.pool)
		}
	}
	return pools
}

// Format writes an amount of an asset with its name.
func (d *Draft) Format(asset int, units *big.Int) string {
	return cfmm.Change{Token: d.Tokens[asset], Units: units}.Text() + " " + d.Name(asset)
}

// Name returns an asset's name for a message.
func (d *Draft) Name(asset int) string {
	switch asset {
	case d.Native:
		return "native " + d.Tokens[asset].String()
	case d.Shares:
		return d.Tokens[asset].String()
	}
	return d.plan.Market.Name(d.Tokens[asset])
}

// Identity returns bytes that are the same for two plans only if they make the same moves from the
// same state.
func (d *Draft) Identity() []byte {
	var w writer
	block := d.plan.Market.Block()
	w.bytes(block.Hash[:])
	w.small(d.Native + 1)
	for _, m := range d.moves {
		w.bytes(m.venue.target[:])
		w.bytes(m.venue.poolID[:])
		for _, reserve := range m.pool.Reserves() {
			w.number(reserve.ToBig())
		}
		for _, flows := range [][]flow{m.tender, m.receive} {
			w.small(len(flows))
			for _, f := range flows {
				w.bytes(d.Tokens[f.asset].Address[:])
				w.number(f.amount)
			}
		}
	}
	return w
}

// SpareGas returns how much more gas the plan may need once its pools have moved.
func (d *Draft) SpareGas() (gas uint64) {
	const (
		perSearch = 90_000 // a BasketPool searches for each amount that is no longer just what was asked
		perTick   = 60_000 // one more to cross
	)
	for _, m := range d.moves {
		switch m.venue.swap {
		case opBasket:
			gas += perSearch * uint64(len(m.receive))
		case opUniswapV3:
			gas += perTick
		}
	}
	return gas
}
