package sender

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"

	"github.com/cfmmplanner/cfmm-planner/chain"
)

const (
	// defaultLifetime is the seconds of chain time given to a call that has no deadline.
	defaultLifetime = 600

	// maxRepeats is how often a job may ask for one call. A repeat is normal after a reorg or a
	// lost nonce; more of them mean that the call has no effect, and would burn gas for ever.
	maxRepeats = 3
)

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
		r.Planned, r.logged, name = u.job.Planned, u.job.Logged, "" // each try at the trade has another deadline
	}
	if u.signed[name]++; u.signed[name] > maxRepeats {
		return nil, fmt.Errorf("%s was sent %d times to no effect", call.Label, maxRepeats)
	}
	if err := u.addAttempt(ctx, r, fields, false); err != nil {
		return nil, err
	}
	u.made = append(u.made, r)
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
	balance, err := u.wei(ctx, "eth_getBalance", u.account, chain.AtHash(head.Hash))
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
