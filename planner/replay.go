package planner

import (
	"errors"
	"fmt"
	"slices"

	"github.com/holiman/uint256"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
)

// After replays the steps on the plan's market with each contract's arithmetic, and returns the
// market that they leave. It fails if a step is not paid exactly what it says.
// A liquidity change is not replayed, so the steps of a withdrawal may not use its pool.
func (p *Plan) After() (*cfmm.Market, error) {
	block, states := p.Market.Block(), map[string]cfmm.Pool{}
	var changed []cfmm.Pool
	for i, step := range p.Steps {
		id := step.Pool.Info().ID
		pool, seen := states[id]
		if !seen {
			pool = step.Pool
		}
		next, err := step.replay(pool, block.Time)
		if err != nil {
			return nil, fmt.Errorf("step %d, on pool %q: %w", i+1, id, err)
		}
		states[id], changed = next, append(changed, next)
	}
	return p.Market.With(block, changed...)
}

func (s Step) replay(pool cfmm.Pool, now uint64) (next cfmm.Pool, err error) {
	tokens := pool.Info().Tokens
	for _, a := range slices.Concat(s.Tender, s.Receive) {
		if !slices.Contains(tokens, a.Token) {
			return nil, fmt.Errorf("the pool does not hold %s", a.Token)
		}
	}
	tender, receive, paid := make([]uint256.Int, len(tokens)), make([]uint256.Int, len(tokens)), make([]uint256.Int, len(tokens))
	for i, token := range tokens {
		tender[i], receive[i] = s.Tender.Of(token), s.Receive.Of(token)
	}
	trader, takesBaskets := pool.(cfmm.BasketTrader)
	switch {
	case takesBaskets:
		paid, next, err = trader.Trade(tender, receive)
	case len(s.Tender) == 1 && len(s.Receive) == 1:
		sell, buy := slices.Index(tokens, s.Tender[0].Token), slices.Index(tokens, s.Receive[0].Token)
		paid[buy], next, err = pool.Swap(sell, buy, tender[sell], now)
	default:
		err = errors.New("the pool takes one token for one other")
	}
	if err != nil {
		return nil, err
	}
	for i, token := range tokens {
		if paid[i] != receive[i] {
			return nil, fmt.Errorf("it pays %s %s, not %s", token.Format(paid[i]), token, token.Format(receive[i]))
		}
	}
	return next, nil
}
