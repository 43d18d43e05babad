package venue

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/cfmm/mstable"
	"github.com/cfmmplanner/cfmm-planner/chain/internal/view"
)

// The words of the manager's Basket, and of each Basset in it.
const (
	basketAssets, basketRecollateralising, basketFailed = 0, 2, 3

	assetAddress, assetStatus, assetTransferFee, assetRatio, assetMaxWeight, assetBalance = 0, 1, 2, 3, 4, 5

	assetWords, mostAssets = 6, 16
	statusNormal           = 1
)

func readMStable(r *reader) (cfmm.Pool, error) {
	// Interest is collected through the manager and through other modules, so no event is relied on.
	managed := r.get("getBasketManager()").Fixed()
	fee, supply, surplus := r.get("swapFee()"), r.get(totalSupply), r.get("surplus()").Volatile()
	manager := managed.Address(0)
	halted := r.Ask(view.Method("paused()").On(manager)).Volatile()
	basket := r.Ask(view.Method("getBasket()").On(manager).Words(7 + assetWords*mostAssets).Costing(100_000)).Volatile()

	at := basket.Follow(0, 0)
	switch {
	case halted.Bool(0):
		return nil, paused("mStable has paused the basket")
	case basket.Bool(at+basketFailed) || basket.Bool(at+basketRecollateralising):
		return nil, paused("the basket has failed or is being recollateralised")
	}
	p := mstable.Params{Fee: fee.Uint64(0), Supply: supply.Uint(0)}
	p.Supply.Add(&p.Supply, new(surplus.Uint(0)))
	var tokens []common.Address
	list := basket.Follow(at, at+basketAssets)
	for i := range int(min(basket.Uint64(list), mostAssets+1)) {
		if asset := list + 1 + i*assetWords; basket.Uint64(asset+assetStatus) == statusNormal && !basket.Bool(asset+assetTransferFee) {
			tokens = append(tokens, basket.Address(asset+assetAddress))
			p.Balances, p.Ratios = append(p.Balances, basket.Uint(asset+assetBalance)), append(p.Ratios, basket.Uint(asset+assetRatio))
			p.MaxWeights = append(p.MaxWeights, basket.Uint64(asset+assetMaxWeight))
		}
	}
	if p.Info = r.info(tokens...); r.Err() != nil {
		return nil, r.Err()
	}
	if len(tokens) < 2 {
		return nil, paused("fewer than two of the basket's assets can be traded")
	}
	pool, err := mstable.New(p)
	if err != nil {
		return nil, err
	}
	return r.check(pool, samples(pool), func(s swap) payout {
		quote := r.Ask(view.Method("getSwapOutput(address,address,uint256)").On(r.Address, tokens[s.sell], tokens[s.buy], s.in).Words(3).Costing(80_000))
		return quoted(quote, 2) // zero beside a reason, where it refuses
	})
}
