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

// blockEvents returns every event in the blocks, and whether the node would give them all. It asks
// by hash, so a node that lags gives an error instead of an empty list.
func (c *Client) blockEvents(ctx context.Context, blocks []Header) (events []view.Event, complete bool, err error) {
	lists := make([][]view.Event, len(blocks))
	requests := make([]Request, len(blocks))
	for i, block := range blocks {
		requests[i] = Request{Method: "eth_getLogs", Args: []any{AtHash(block.Hash)}, Result: &lists[i]}
	}
	if err := c.Batch(ctx, requests); err != nil {
		return nil, false, err
	}
	for i, block := range blocks {
		// Some providers insist on an address, and some have a block before they have indexed it.
		if requests[i].Err != nil || block.hasEvents && len(lists[i]) == 0 {
			return nil, false, nil //nolint:nilerr // the caller can do without
		}
	}
	return slices.Concat(lists...), true, nil
}

// events returns the matching events up to a block. It halves a range that the node refuses, and
// widens it again after a run of successes, since a cap on results bites only where events are dense.
func (c *Client) events(ctx context.Context, filter eventFilter, upTo Header, progress func(done, total int)) ([]view.Event, error) {
	const successesBeforeWidening, mostQueries = 8, 50_000
	var events []view.Event
	span, successes := upTo.Number+1, 0
	for from := filter.from; from <= upTo.Number; {
		to := min(from+span-1, upTo.Number)
		found, err := c.eventsIn(ctx, filter, from, to)
		if fault := faultOf(err); to > from && (fault == faultTooLarge || fault == faultTimeout || fault == faultRefused) {
			if span, successes = (to-from+1)/2, 0; (upTo.Number-from)/span > mostQueries {
				return nil, fmt.Errorf("%w; at %d blocks a query the search would take hours, so name the pools or use another node", err, span)
			}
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
