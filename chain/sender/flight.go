package sender

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"
	"github.com/rs/zerolog"

	"github.com/cfmmplanner/cfmm-planner/chain"
)

// lapseBlocks is how long a private cancellation gets to be mined. Many private endpoints take one
// as an order to forget the call, and mine neither.
const lapseBlocks = 3

// flight watches one record until its fate is settled.
type flight struct {
	*run
	record *Record

	mined   bool        // it was in a block at the last look
	checked common.Hash // the block at which it was last simulated
	lapsing uint64      // the block at which it was first seen expired and cancelled

	// Of the newest attempt:
	offered     common.Hash // the block at which an endpoint last answered for it
	reached     bool        // an endpoint may have it
	refusals    int
	underpriced bool
	since       time.Time
	sinceChain  uint64
}

// see takes a record to its end, and leaves the journal agreeing with the chain.
func (u *run) see(ctx context.Context, r *Record) error {
	f := &flight{run: u, record: r, reached: !slices.Contains(u.made, r), since: time.Now()}
	err := u.persist(ctx, func() (bool, error) { return f.look(ctx) })
	if err != nil && r.Status == Pending {
		return fmt.Errorf("%s is %w as transaction %s: %w", r.Label, ErrPending, r.Hash(), err)
	}
	return err
}

func (f *flight) look(ctx context.Context) (done bool, err error) {
	r := f.record
	at, err := f.position(ctx, f.account)
	if err != nil {
		return false, err
	}
	found, err := f.locate(ctx, r, at)
	switch {
	case err != nil:
		return false, err
	case found != nil:
		return f.confirm(ctx, found, at.head)
	case r.Status == Cancelled && r.Receipt == nil:
		return true, nil
	case at.nonce > r.Nonce:
		r.drop(nonceTaken)
		return true, f.conclude()
	case f.mined || r.Status != Pending:
		f.log(r).Msg("the block that held the transaction is gone; waiting for another")
		f.mined = false
		r.reopen()
		if err := f.journal.put(r); err != nil {
			return false, fatal{err}
		}
	}
	if at.nonce < r.Nonce {
		// The node lags, or a reorg undid what came before, so a simulation would prove nothing.
		return false, f.fillGap(ctx, at)
	}
	if err := f.steer(ctx, at.head); err != nil {
		return false, err
	}
	if err := f.broadcast(ctx, at.head); err != nil {
		return false, err
	}
	if f.lapsed(at.head) {
		r.Status = Cancelled
		return true, f.conclude()
	}
	return false, nil
}

// confirm records the outcome of a mined attempt, once it is deep enough.
func (f *flight) confirm(ctx context.Context, found *inclusion, head *block) (done bool, err error) {
	r := f.record
	if uint64(head.Number)-found.block.Number+1 < f.config.Confirmations {
		if !f.mined {
			f.log(r).Uint64("block", found.block.Number).Msg("mined; waiting for confirmations")
		}
		f.mined = true
		return false, nil
	}
	if found.receipt == nil {
		return true, nil
	}
	r.settle(found.receipt)
	if r.Status == Reverted {
		r.Reason = f.whyReverted(ctx, found.block)
	}
	return true, f.conclude()
}

// whyReverted runs the call again on the block that it failed in, since a receipt gives no reason.
func (f *flight) whyReverted(ctx context.Context, in blockRef) string {
	if err := f.replay(ctx, in.Hash); reverts(err) {
		return f.explain(err).Error()
	}
	return ""
}

func (f *flight) replay(ctx context.Context, on common.Hash) error {
	tx := f.record.Attempts[0].Tx
	msg := message{f.account, tx.To(), tx.Data(), (*hexutil.Big)(tx.Value()), hexutil.Uint64(tx.Gas())}
	return f.call(ctx, new(hexutil.Bytes), "eth_call", msg, chain.AtHash(on))
}

func (f *flight) conclude() error {
	event := f.log(f.record)
	if f.record.Reason != "" {
		event.Str("reason", f.record.Reason)
	}
	event.Msg(string(f.record.Status))
	return asFatal(f.journal.put(f.record))
}

// steer signs a replacement for the newest attempt if it needs one: a cancellation, or higher fees.
func (f *flight) steer(ctx context.Context, head *block) error {
	r := f.record
	if f.sinceChain == 0 {
		f.sinceChain = uint64(head.Time)
	}
	if !r.newest().Cancel {
		if reason, err := f.hopeless(ctx, head); err != nil {
			return err
		} else if reason != "" {
			r.Reason = reason
			return f.replace(ctx, head, true)
		}
	}
	patience := f.config.BumpAfter
	stuck := time.Since(f.since) >= patience || uint64(head.Time) > f.sinceChain+uint64(patience.Seconds())
	if f.underpriced || stuck && f.offered != (common.Hash{}) {
		return f.replace(ctx, head, r.newest().Cancel)
	}
	return nil
}

// hopeless returns the reason to cancel the call, if there is one.
func (f *flight) hopeless(ctx context.Context, head *block) (string, error) {
	switch r := f.record; {
	case r.abandoned:
		return "the run that signed it ended, and the node did not have it", nil
	case r.expired(head):
		return "its deadline passed before it was mined", nil
	case f.checked == head.Hash, !f.reached && r.anchor == head.ref():
		return "", nil
	}
	err := f.replay(ctx, head.Hash)
	if reverts(err) {
		return fmt.Sprintf("it would now revert: %v", f.explain(err)), nil
	} else if err == nil {
		f.checked = head.Hash
	}
	return "", err
}

// replace signs the call again, or its cancellation, with higher fees. At the ceiling it does nothing.
func (f *flight) replace(ctx context.Context, head *block, cancel bool) error {
	r, old := f.record, f.record.newest().Tx
	rate, err := f.goingRate(ctx, head)
	if err != nil {
		return err
	}
	fields := &types.DynamicFeeTx{Nonce: r.Nonce, To: old.To(), Data: old.Data(), Value: old.Value(), Gas: old.Gas()}
	limit := callLimit(f.config.MaxFee)
	if cancel {
		fields, limit = &types.DynamicFeeTx{Nonce: r.Nonce, To: &f.account, Gas: params.TxGas}, f.config.MaxFee
	}
	caps, fits := rate.replacing(feesOf(old), limit)
	f.since, f.sinceChain, f.underpriced = time.Now(), uint64(head.Time), false
	if !fits && cancel && !r.newest().Cancel {
		return fatal{fmt.Errorf("%w: cancelling it takes %s gwei", ErrFeeCeiling, gwei(caps.max))}
	} else if !fits {
		f.log(r).Msg("stuck, with fees at the ceiling")
		return nil
	}
	fields.GasTipCap, fields.GasFeeCap = caps.tip, caps.max
	if cancel {
		// Some chains charge more than Ethereum for a plain transfer.
		if gas, err := f.number(ctx, "eth_estimateGas", message{From: f.account, To: &f.account}); err == nil {
			fields.Gas = max(gas, fields.Gas)
		}
		f.log(r).Str("reason", r.Reason).Msg("cancelling")
	}
	f.offered = common.Hash{}
	return asFatal(f.addAttempt(ctx, r, fields, cancel))
}

// lapsed reports whether a private call is harmless, and has left its nonce unused.
func (f *flight) lapsed(head *block) bool {
	if r := f.record; !r.Private || !r.newest().Cancel || !r.expired(head) {
		return false
	}
	if f.lapsing == 0 {
		f.lapsing = uint64(head.Number)
	}
	return uint64(head.Number) >= f.lapsing+lapseBlocks
}

func (s *Sender) log(r *Record) *zerolog.Event {
	return s.config.Log.Info().Str("call", r.Label).Uint64("nonce", r.Nonce).Stringer("tx", r.Hash())
}
