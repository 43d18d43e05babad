package chain

import (
	"context"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/cfmmplanner/cfmm-planner/chain/internal/view"
)

// eventFilter selects one kind of event from one contract, from a block on.
type eventFilter struct {
	address common.Address
	topic   common.Hash
	from    uint64
}

// blockEvents returns every event in the blocks. It asks by hash, so a node that lags gives an
// error instead of an empty list.
func (c *Client) blockEvents(ctx context.Context, blocks []common.Hash) ([]view.Event, error) {
	lists := make([][]view.Event, len(blocks))
	requests := make([]Request, len(blocks))
	for i, hash := range blocks {
		requests[i] = Request{Method: "eth_getLogs", Args: []any{AtHash(hash)}, Result: &lists[i]}
	}
	if err := c.batchAll(ctx, requests); err != nil {
		return nil, err
	}
	return slices.Concat(lists...), nil
}

// events returns the matching events up to a block. It halves a range that the node refuses, and
// widens it again after a run of successes, since a cap on results bites only where events are dense.
func (c *Client) events(ctx context.Context, filter eventFilter, upTo Header, progress func(done, total int)) ([]view.Event, error) {
	const successesBeforeWidening = 8
	var events []view.Event
	span, successes := upTo.Number+1, 0
	for from := filter.from; from <= upTo.Number; {
		to := min(from+span-1, upTo.Number)
		found, err := c.eventsIn(ctx, filter, from, to)
		if fault := faultOf(err); to > from && (fault == faultTooLarge || fault == faultTimeout || fault == faultRefused) {
			span, successes = (to-from+1)/2, 0
			continue
		}
		if err != nil {
			return nil, err
		}
		events, from = append(events, found...), to+1
		if successes++; successes%successesBeforeWidening == 0 {
			span *= 2
		}
		progress(int(from-filter.from), int(upTo.Number+1-filter.from))
	}
	return events, nil
}

// eventsIn asks for a range's last block in the same batch as its events. A node that lags answers
// a range past its head with too few events and no error, and this gives it away.
func (c *Client) eventsIn(ctx context.Context, filter eventFilter, from, to uint64) ([]view.Event, error) {
	query := map[string]any{
		"address": filter.address, "topics": []common.Hash{filter.topic},
		"fromBlock": hexutil.Uint64(from), "toBlock": hexutil.Uint64(to),
	}
	for failures := 1; ; failures++ {
		var last *wireHeader
		var events []view.Event
		requests := []Request{
			{Method: "eth_getBlockByNumber", Args: []any{hexutil.Uint64(to), false}, Result: &last},
			{Method: "eth_getLogs", Args: []any{query}, Result: &events},
		}
		if err := c.Batch(ctx, requests); err != nil {
			return nil, err
		}
		if last != nil || requests[1].Err != nil {
			return events, requests[1].Err
		}
		if err := c.pause(ctx, c.failure("eth_getLogs", faultUnknownBlock, 0, fmt.Sprint(to)), failures, nil); err != nil {
			return nil, err
		}
	}
}
