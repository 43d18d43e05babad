package sender

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
)

// reorgDepth is how far beneath a lost anchor a search for a transaction starts: two epochs, after
// which Ethereum's blocks are final.
const reorgDepth = 64

var transferTopic = crypto.Keccak256Hash([]byte("Transfer(address,address,uint256)"))

// ledger holds the journal's records up against one chain.
type ledger struct {
	view
	journal *Journal
	chainID uint64
}

func newLedger(ctx context.Context, node Node, journal *Journal) (ledger, error) {
	chainID, err := view{node}.number(ctx, "eth_chainId")
	if err != nil {
		return ledger{}, fmt.Errorf("reading the chain ID: %w", err)
	}
	return ledger{view{node}, journal, chainID}, nil
}

// position is the newest block, and an account's next nonce at that very block.
type position struct {
	head  *block
	nonce uint64
}

func (l ledger) position(ctx context.Context, account common.Address) (position, error) {
	head, err := l.block(ctx, "latest")
	if err != nil {
		return position{}, fmt.Errorf("reading the newest block: %w", err)
	}
	nonce, err := l.number(ctx, "eth_getTransactionCount", account, head.pin())
	if err != nil {
		return position{}, fmt.Errorf("reading the nonce: %w", err)
	}
	return position{head, nonce}, nil
}

// inclusion is an attempt in a block of this chain.
type inclusion struct {
	block   blockRef
	receipt *types.Receipt // nil where the journal already has the outcome
}

// locate finds the block that holds one of a record's attempts. Nil with no error is a proof that,
// as of at, the call has not taken effect. A missing receipt is no such proof: the node may be
// behind, or may have pruned its index.
func (l ledger) locate(ctx context.Context, r *Record, at position) (*inclusion, error) {
	if at.nonce <= r.Nonce {
		return nil, nil
	}
	if r.Receipt != nil {
		ref := blockRef{r.Receipt.Block, r.Receipt.BlockHash}
		if held, err := l.holds(ctx, at.head, ref); err != nil {
			return nil, err
		} else if held {
			return &inclusion{block: ref}, nil
		}
	}
	for _, a := range slices.Backward(r.Attempts) {
		receipt, err := l.receipt(ctx, a.Tx.Hash())
		if err != nil {
			return nil, err
		}
		if receipt == nil {
			continue
		}
		ref := blockRef{receipt.BlockNumber.Uint64(), receipt.BlockHash}
		if held, err := l.holds(ctx, at.head, ref); err != nil || !held {
			return nil, cmp.Or(err, fmt.Errorf("the node's receipt for %s is from a block that its chain does not hold", receipt.TxHash))
		}
		return &inclusion{ref, receipt}, nil
	}
	return l.search(ctx, r, at.head)
}

// search reads every block in which a record's call could have succeeded.
func (l ledger) search(ctx context.Context, r *Record, head *block) (*inclusion, error) {
	first := r.anchor.Number
	if anchored, err := l.holds(ctx, head, r.anchor); err != nil {
		return nil, err
	} else if !anchored {
		first -= min(first, reorgDepth)
	}
	var previous *block
	for number := first; number <= uint64(head.Number); number++ {
		b, err := l.block(ctx, hexutil.Uint64(number))
		if err != nil {
			return nil, err
		}
		if previous != nil && b.Parent != previous.Hash || b.Number == head.Number && b.Hash != head.Hash {
			return nil, errors.New("the chain changed while it was being read")
		}
		for _, a := range r.Attempts {
			if slices.Contains(b.Transactions, a.Tx.Hash()) {
				return l.receiptIn(ctx, b, a.Tx.Hash())
			}
		}
		if previous = b; uint64(b.Time) > r.Deadline {
			break
		}
	}
	return nil, nil
}

func (l ledger) receiptIn(ctx context.Context, b *block, hash common.Hash) (*inclusion, error) {
	// Some chains have system transactions whose receipts go-ethereum cannot read; those are nil.
	var receipts []lenientReceipt
	err := l.call(ctx, &receipts, "eth_getBlockReceipts", b.Hash)
	for _, r := range receipts {
		if r.receipt != nil && r.receipt.TxHash == hash {
			return &inclusion{b.ref(), r.receipt}, nil
		}
	}
	return nil, errors.Join(fmt.Errorf("block %d holds %s, but the node has no receipt for it", uint64(b.Number), hash), err)
}

type lenientReceipt struct{ receipt *types.Receipt }

func (r *lenientReceipt) UnmarshalJSON(data []byte) error {
	if receipt := new(types.Receipt); receipt.UnmarshalJSON(data) == nil {
		r.receipt = receipt
	}
	return nil
}

// pooled reports whether the node has any of a record's attempts.
func (l ledger) pooled(ctx context.Context, r *Record) (bool, error) {
	for _, a := range slices.Backward(r.Attempts) {
		if known, err := l.knows(ctx, a.Tx.Hash()); known || err != nil {
			return known, err
		}
	}
	return false, nil
}

// reconcile brings a pending record up to date in memory, and reports whether that changed it.
func (l ledger) reconcile(ctx context.Context, r *Record, at position) (bool, error) {
	if r.Status != Pending || at.nonce <= r.Nonce {
		return false, nil
	}
	found, err := l.locate(ctx, r, at)
	if err != nil {
		return false, err
	}
	if found != nil {
		r.settle(found.receipt)
		return true, nil
	}
	ours, err := l.holds(ctx, at.head, r.anchor)
	if ours {
		r.drop(nonceTaken)
	}
	return ours, err
}

// Refresh brings the pending records of a node's chain up to date. It changes only the values that
// it is given; the journal is for the account's next job to write.
func Refresh(ctx context.Context, node Node, records []*Record) error {
	book, err := newLedger(ctx, node, nil)
	if err != nil {
		return err
	}
	for _, r := range records {
		if r.Status != Pending || r.ChainID != book.chainID {
			continue
		}
		at, err := book.position(ctx, r.Account)
		if err != nil {
			return err
		}
		if _, err := book.reconcile(ctx, r, at); err != nil {
			return err
		}
	}
	return nil
}

const nonceTaken = "another transaction took its nonce"

func (r *Record) drop(reason string) {
	r.Status, r.Reason, r.Receipt, r.Received = Dropped, reason, nil, nil
}

// settle takes a record's outcome from the receipt of one of its attempts. Nil leaves it as it is.
func (r *Record) settle(receipt *types.Receipt) {
	if receipt == nil {
		return
	}
	mined, _ := r.attempt(receipt.TxHash)
	price := cmp.Or(receipt.EffectiveGasPrice, mined.Tx.GasFeeCap())
	r.Receipt = &Receipt{
		Hash: receipt.TxHash, Block: receipt.BlockNumber.Uint64(), BlockHash: receipt.BlockHash,
		GasUsed: receipt.GasUsed, Fee: new(big.Int).Mul(price, new(big.Int).SetUint64(receipt.GasUsed)),
	}
	r.Received = nil
	switch {
	case mined.Cancel:
		r.Status = Cancelled
	case receipt.Status == types.ReceiptStatusSuccessful:
		r.Status, r.Reason, r.Received = Confirmed, "", transfers(receipt, r.Account, r.Planned)
	default:
		r.Status = Reverted
	}
}

// transfers sums what a receipt's Transfer events moved of the planned tokens, to and from an account.
func transfers(receipt *types.Receipt, account common.Address, planned []cfmm.Change) (moved []cfmm.Change) {
	party := common.BytesToHash(account[:])
	for _, p := range planned {
		net := new(big.Int)
		for _, event := range receipt.Logs {
			if event.Address != p.Token.Address || len(event.Topics) != 3 || event.Topics[0] != transferTopic {
				continue
			}
			units := new(big.Int).SetBytes(event.Data)
			if event.Topics[1] == party {
				net.Sub(net, units)
			}
			if event.Topics[2] == party {
				net.Add(net, units)
			}
		}
		if net.Sign() != 0 {
			moved = append(moved, cfmm.Change{Token: p.Token, Units: net})
		}
	}
	return moved
}
