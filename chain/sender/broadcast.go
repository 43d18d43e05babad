package sender

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/cfmmplanner/cfmm-planner/chain"
)

// reply is what an endpoint's answer to a transaction means.
type reply int

const (
	taken       reply = iota // it has the transaction, or the nonce is spent: the chain will tell
	underpriced              // it wants higher fees
	refused                  // it will never take this transaction
	unknown                  // there was no clear answer, so it may or may not have it
)

// maxRefusals is how often an endpoint may refuse a new call in unknown words before it is believed.
const maxRefusals = 5

// classify sorts the answers of geth, Erigon, Nethermind, Besu, reth, anvil and Hardhat.
func classify(err error) reply {
	switch {
	case err == nil:
		return taken
	case !answered(err):
		return unknown
	case mentions(err, "already known", "alreadyknown", "known transaction", "already imported", "already exists",
		"nonce too low", "nonce is too low", "oldnonce"):
		return taken
	case mentions(err, "underpriced", "fee too low", "feetoolow", "below minimum", "less than block base fee", "could not replace"):
		return underpriced
	case mentions(err, "insufficient funds", "insufficientfunds", "enough funds", "gas limit", "intrinsic gas",
		"exceeds the configured cap", "oversized", "invalid sender", "not supported"):
		return refused
	}
	return unknown
}

// broadcast offers the newest attempt, once for each block, since a pool may forget it at any time.
func (f *flight) broadcast(ctx context.Context, head *block) error {
	if f.offered == head.Hash {
		return nil
	}
	r := f.record
	first := f.offered == common.Hash{}
	err := f.submit(ctx, r.newest().Tx)
	answer := classify(err)
	if answer == refused || answer == unknown {
		if err := f.rebuffed(ctx, err); err != nil {
			return err
		}
	}
	f.reached, f.offered, f.underpriced = true, head.Hash, answer == underpriced
	if first {
		f.log(r).Err(err).Str("max_fee_gwei", gwei(r.newest().Tx.GasFeeCap())).Msg("sent")
	}
	return nil
}

// rebuffed deals with an offer that failed. It returns nil if the node has an attempt all the same.
func (f *flight) rebuffed(ctx context.Context, cause error) error {
	r := f.record
	if !answered(cause) {
		f.reached = true
		return cause
	}
	if pooled, err := f.pooled(ctx, r); pooled || err != nil {
		return err
	}
	// Words that we do not know may yet mean that it was taken, which a few more looks will show.
	if f.refusals++; f.reached || classify(cause) == unknown && f.refusals < maxRefusals {
		return cause
	}
	r.drop(fmt.Sprintf("it was refused: %v", cause))
	return fatal{errors.Join(fmt.Errorf("%s was refused: %w", r.Label, cause), f.conclude())}
}

// submit sends a signed transaction to the endpoint that may see it.
func (f *flight) submit(ctx context.Context, tx *types.Transaction) error {
	raw, err := tx.MarshalBinary()
	if err != nil {
		return fatal{err}
	}
	send := func(to Node) error {
		return view{to}.call(ctx, new(json.RawMessage), "eth_sendRawTransaction", hexutil.Bytes(raw))
	}
	r := f.record
	switch {
	case f.config.Private != nil:
		err := send(f.config.Private)
		if answer := classify(err); answer == taken || answer == underpriced {
			return err
		} else if !f.config.PublicFallback {
			return fmt.Errorf("private endpoint: %w", err)
		}
		f.log(r).Err(err).Msg("the private endpoint failed; falling back to the public one, as asked")
	case r.Private && !r.newest().Cancel && !f.config.PublicFallback:
		return fatal{errors.New("it was sent privately: give the private endpoint again, or allow the public one")}
	}
	return send(f.node)
}

// probePrivate finds out, while nothing is signed, that the private endpoint is down or serves
// another chain. One that refuses the question may still take transactions.
func (s *Sender) probePrivate(ctx context.Context) error {
	if s.config.Private == nil {
		return nil
	}
	var answer json.RawMessage
	err := view{s.config.Private}.call(ctx, &answer, "eth_chainId")
	var chainID hexutil.Uint64
	var status rpc.HTTPError
	switch {
	case err == nil && json.Unmarshal(answer, &chainID) == nil && uint64(chainID) != s.chainID:
		return fmt.Errorf("the private endpoint serves chain %d, and the node chain %d", uint64(chainID), s.chainID)
	case err == nil, s.config.PublicFallback, answered(err), errors.As(err, &status) && status.StatusCode < http.StatusInternalServerError:
		return nil
	}
	return fmt.Errorf("private endpoint: %w", err)
}

// Endpoint returns a [Node] that connects to a URL only for the length of each call. It suits
// [Config.Private], which is seldom used and need not be up in between.
func Endpoint(url string) Node {
	return nodeFunc(func(ctx context.Context, result any, method string, args ...any) error {
		client, err := chain.Dial(ctx, url, chain.Options{Attempts: endpointAttempts})
		if err != nil {
			return errors.New(err.Error()) // not wrapped, or it would pass for an answer to the call
		}
		defer client.Close()
		return client.CallContext(ctx, result, method, args...)
	})
}

// endpointAttempts is low because the sender itself tries again.
const endpointAttempts = 2

type nodeFunc func(ctx context.Context, result any, method string, args ...any) error

func (f nodeFunc) CallContext(ctx context.Context, result any, method string, args ...any) error {
	return f(ctx, result, method, args...)
}
