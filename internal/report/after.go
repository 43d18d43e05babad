package report

import (
	"slices"

	"github.com/holiman/uint256"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
)

// after returns the market that the steps leave.
func (s summary) after() (*cfmm.Market, error) {
	market := s.Market
	for _, step := range s.Steps {
		pool, err := market.Pool(step.Pool.Info().ID)
		if err != nil {
			return nil, err
		}
		tokens := pool.Info().Tokens
		if trader, ok := pool.(cfmm.BasketTrader); ok {
			tender, receive := make([]uint256.Int, len(tokens)), make([]uint256.Int, len(tokens))
			for i, token := range tokens {
				tender[i], receive[i] = step.Tender.Of(token), step.Receive.Of(token)
			}
			_, pool, err = trader.Trade(tender, receive)
		} else {
			sell, buy := slices.Index(tokens, step.Tender[0].Token), slices.Index(tokens, step.Receive[0].Token)
			_, pool, err = pool.Swap(sell, buy, step.Tender[0].Units, market.Block().Time)
		}
		if err != nil {
			return nil, err
		}
		if market, err = market.With(market.Block(), pool); err != nil {
			return nil, err
		}
	}
	return market, nil
}
