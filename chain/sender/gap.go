package sender

import (
	"context"
	"fmt"
)

// gapDepth is how many of the newest records are searched for one that a reorg has undone.
const gapDepth = 64

// fillGap gets the account's next nonce used, when a reorg has undone a transaction beneath the one
// in flight. Nodes put such a transaction back in their pools, but nothing obliges them to.
func (f *flight) fillGap(ctx context.Context, at position) error {
	if uint64(at.head.Number) < f.record.anchor.Number {
		return nil // the node may only be behind
	}
	undone, err := f.undone(ctx, at)
	switch {
	case err != nil:
		return err
	case undone != nil:
		return asFatal(f.see(ctx, undone))
	case f.record.expired(at.head):
		return fatal{fmt.Errorf("a reorg undid nonce %d, which the journal knows nothing of", at.nonce)}
	}
	return nil
}

// undone returns the record that had the account's next nonce on a branch of this very chain, if any.
func (u *run) undone(ctx context.Context, at position) (*Record, error) {
	records, err := u.journal.newest(gapDepth)
	if err != nil {
		return nil, fatal{err}
	}
	for _, r := range records {
		if !u.owns(r) || r.Nonce != at.nonce || r.Receipt == nil && r.Status != Pending && r.Reason != blockLost {
			continue
		}
		if ours, err := u.hasSeen(ctx, r.anchor.Hash); ours || err != nil {
			return r, err
		}
	}
	return nil, nil
}
