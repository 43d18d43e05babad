package sender

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"
)

const (
	// defaultLifetime is the seconds of chain time given to a call that has no deadline.
	defaultLifetime = 600

	// maxRepeats is how often a job may ask for one call. A repeat is normal after a reorg or a
	// lost nonce; more of them mean that the call has no effect, and would burn gas for ever.
	maxRepeats = 3
)

// run is one job's turn at the account. It exists only while the account's lock is held.
type run struct {
	*Sender
	job     Job
	signed  map[string]int // how often each call has been signed
	lastKey uint64         // of the newest record that this run made
}

// complete goes round once for each call. Every round starts from the journal and the chain alone,
// so the first round after a crash is no different from any other.
func (u *run) complete(ctx context.Context) (*Record, error) {
	u.signed = make(map[string]int)
	for {
		r, err := u.current(ctx)
		if err != nil {
			return nil, err
		}
		if r == nil {
			continue
		}
		r.Earlier = r.key != u.lastKey
		if err := u.see(ctx, r); err != nil {
			return r, err
		}
		if err := outcome(r); err != nil || r.Final && r.Status == Confirmed {
			return r, err
		}
	}
}

// outcome returns the error with which a settled record ends its job, if it does.
func outcome(r *Record) error {
	switch {
	case r.Status == Reverted:
		return fmt.Errorf("%s %w in transaction %s, and only gas was spent: %s",
			r.Label, ErrReverted, r.Hash(), cmp.Or(r.Reason, "the state changed after it was simulated"))
	case r.Status == Cancelled && !r.abandoned:
		return fmt.Errorf("%s was %w: %s", r.Label, ErrCancelled, r.Reason)
	}
	return nil
}

// current returns the record to see through: the job's trade if it has one, or else its next call,
// newly signed. It returns nil if the account's nonce moved meanwhile, which may be that very trade.
func (u *run) current(ctx context.Context) (r *Record, err error) {
	var at position
	if err := u.persist(ctx, func() (bool, error) {
		if at, err = u.position(ctx, u.account); err == nil {
			r, err = u.earlierTrade(ctx, u.job.ID, at)
		}
		return true, err
	}); err != nil || r != nil {
		return r, err
	}
	if nonce, err := u.clearTheWay(ctx); err != nil || nonce != at.nonce {
		return nil, err
	}
	call, err := u.job.Next(ctx)
	if err != nil {
		return nil, err
	}
	return u.open(ctx, call, at.nonce)
}

// earlierTrade returns the record of a job's final call on this chain, unless there is none, or the
// chain shows that it came to nothing through no fault of the job's.
func (s *Sender) earlierTrade(ctx context.Context, job string, at position) (*Record, error) {
	records, err := s.journal.trades(job)
	if err != nil {
		return nil, fatal{err}
	}
	for _, r := range records {
		if !s.owns(r) {
			continue
		}
		if counts, err := s.counts(ctx, r, at); err != nil {
			return nil, fmt.Errorf("looking for the earlier attempt %s: %w", r.Hash(), err)
		} else if counts {
			return r, nil
		}
	}
	return nil, nil
}

func (s *Sender) owns(r *Record) bool { return r.ChainID == s.chainID && r.Account == s.account }

func (s *Sender) counts(ctx context.Context, r *Record, at position) (bool, error) {
	found, err := s.locate(ctx, r, at)
	if err != nil {
		return false, err
	}
	if found != nil {
		judged := *r
		judged.settle(found.receipt)
		return judged.Status != Cancelled || !r.abandoned, nil
	}
	unspent := r.Nonce >= at.nonce
	if unspent {
		if pooled, err := s.pooled(ctx, r); pooled || err != nil {
			return pooled, err
		}
	}
	// The node has no trace of it. If it was mined, that was on another chain or a lost branch.
	lapsed := r.Status == Cancelled && r.Receipt == nil && !r.abandoned
	if lapsed || r.Status == Pending && unspent {
		return s.holds(ctx, at.head, r.anchor)
	}
	return false, nil
}

// clearTheWay waits until the account has nothing in flight, and returns its next nonce.
func (u *run) clearTheWay(ctx context.Context) (nonce uint64, err error) {
	warned := false
	err = u.persist(ctx, func() (bool, error) {
		at, err := u.position(ctx, u.account)
		if err != nil {
			return false, err
		}
		if r, err := u.inFlight(ctx, at); err != nil {
			return false, err
		} else if r != nil {
			u.log(r).Msg("taking up a transaction that an earlier run left")
			return false, asFatal(u.see(ctx, r))
		}
		pending, err := u.number(ctx, "eth_getTransactionCount", u.account, "pending")
		if nonce = at.nonce; err == nil && pending > nonce && !warned {
			warned = true
			u.config.Log.Info().Uint64("nonce", nonce).Msg("waiting for a transaction of this account that the node holds")
		}
		return pending <= nonce, err
	})
	if err != nil {
		return 0, fmt.Errorf("waiting for the account's earlier transactions: %w", err)
	}
	return nonce, nil
}

// inFlight settles the pending records that the chain has passed, and returns the one, if any, that
// has the next nonce. The node's pending count cannot stand in for this: it misses private ones.
func (u *run) inFlight(ctx context.Context, at position) (*Record, error) {
	records, err := u.journal.pending()
	if err != nil {
		return nil, fatal{err}
	}
	for _, r := range records {
		if !u.owns(r) {
			continue
		}
		// A record that the node cannot account for has a spent nonce, so it is in nobody's way.
		if changed, err := u.reconcile(ctx, r, at); err == nil && changed {
			if err := u.journal.put(r); err != nil {
				return nil, fatal{err}
			}
		}
		if r.Nonce != at.nonce {
			continue
		}
		if pooled, err := u.pooled(ctx, r); pooled || err != nil {
			return r, err
		}
		if anchored, err := u.holds(ctx, at.head, r.anchor); anchored || err != nil {
			// Another job's call is never broadcast: it may have been signed on a fork of this chain.
			if r.Job != u.job.ID && !r.newest().Cancel {
				r.abandoned = true
			}
			return r, err
		}
	}
	return nil, nil
}

// open simulates, prices, signs and journals a call. It returns nil if nonce is no longer the next.
func (u *run) open(ctx context.Context, call Call, nonce uint64) (*Record, error) {
	fields := &types.DynamicFeeTx{Nonce: nonce, To: call.To, Data: call.Data, Value: cmp.Or(call.Value, new(big.Int))}
	if err := u.price(ctx, call, fields); err != nil {
		return nil, fmt.Errorf("%s was not sent: %w", call.Label, err)
	}
	at, err := u.position(ctx, u.account)
	if err != nil || at.nonce != nonce {
		return nil, err
	}
	r := &Record{
		ChainID: u.chainID, Account: u.account, Nonce: nonce,
		Job: u.job.ID, Label: call.Label, Final: call.Final,
		Deadline: cmp.Or(call.Deadline, uint64(at.head.Time)+defaultLifetime),
		Signed:   time.Now().UTC(), Private: u.config.Private != nil, Status: Pending, anchor: at.head.ref(),
	}
	if r.expired(at.head) {
		return nil, fmt.Errorf("%s was not sent: its deadline has passed", call.Label)
	}
	name := fmt.Sprint(call.To, string(call.Data))
	if call.Final {
		r.Planned, name = u.job.Planned, "" // each try at the trade has another deadline
	}
	if u.signed[name]++; u.signed[name] > maxRepeats {
		return nil, fmt.Errorf("%s was sent %d times to no effect", call.Label, maxRepeats)
	}
	if err := u.addAttempt(ctx, r, fields, false); err != nil {
		return nil, err
	}
	u.lastKey = r.key
	return r, nil
}

// price fills in a call's gas and fees, once it is sure that the call succeeds and can be paid for.
func (u *run) price(ctx context.Context, call Call, fields *types.DynamicFeeTx) error {
	if err := u.probePrivate(ctx); err != nil {
		return err
	}
	head, err := u.block(ctx, "latest")
	if err != nil {
		return err
	}
	rate, err := u.goingRate(ctx, head)
	if err != nil {
		return err
	}
	caps, err := rate.opening(u.config.MaxFee)
	if err != nil {
		return err
	}
	balance, err := u.wei(ctx, "eth_getBalance", u.account, head.pin())
	if err != nil {
		return err
	}
	if fields.Gas, err = u.simulate(ctx, call); err != nil {
		return err
	}
	fields.GasTipCap, fields.GasFeeCap = caps.tip, caps.max
	if cost := types.NewTx(fields).Cost(); balance.Cmp(cost) < 0 {
		return fmt.Errorf("it may cost %s ETH with gas, and the account has %s", ether(cost), ether(balance))
	}
	return nil
}

// simulate runs a call on the newest state, and returns its gas limit.
func (u *run) simulate(ctx context.Context, call Call) (uint64, error) {
	msg := message{u.account, call.To, call.Data, (*hexutil.Big)(call.Value), hexutil.Uint64(call.Gas)}
	if call.Gas != 0 {
		return call.Gas, u.explain(u.call(ctx, new(hexutil.Bytes), "eth_call", msg, "latest"))
	}
	gas, err := u.number(ctx, "eth_estimateGas", msg)
	// A fifth more covers what may change before it is mined, such as one more tick to cross.
	return max(gas, min(gas+gas/5, params.MaxTxGas)), u.explain(err)
}

func (u *run) explain(err error) error {
	if u.job.Explain != nil && reverts(err) {
		return cmp.Or(u.job.Explain(err), err)
	}
	return err
}

// addAttempt signs a transaction for a record's nonce, and returns once it is on disk.
func (u *run) addAttempt(ctx context.Context, r *Record, fields *types.DynamicFeeTx, cancel bool) error {
	tx, err := u.sign(ctx, fields)
	if err != nil {
		return err
	}
	r.Attempts = append(r.Attempts, Attempt{tx, cancel})
	return u.journal.put(r)
}

// fatal marks an error that waiting will not mend.
type fatal struct{ error }

func (f fatal) Unwrap() error { return f.error }

func asFatal(err error) error {
	if err == nil {
		return nil
	}
	return fatal{err}
}

// maxFailures is how many looks in a row may fail before a wait is given up.
const maxFailures = 12

// persist repeats step until it is done. The pauses start short, for chains that mine at once.
func (s *Sender) persist(ctx context.Context, step func() (done bool, err error)) error {
	failures := 0
	for pause := s.config.Poll / 64; ; pause = min(2*pause, s.config.Poll) {
		done, err := step()
		switch {
		case err == nil && done:
			return nil
		case err == nil:
			failures = 0
		case errors.As(err, new(fatal)):
			return err
		case ctx.Err() != nil:
			return context.Cause(ctx)
		default:
			if failures++; failures == maxFailures {
				return err
			}
			s.config.Log.Debug().Err(err).Msg("trying again")
		}
		select {
		case <-ctx.Done():
			return context.Cause(ctx)
		case <-time.After(pause):
		}
	}
}
