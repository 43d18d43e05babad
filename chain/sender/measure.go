package sender

import (
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/accounts/abi"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
)

var transferTopic = crypto.Keccak256Hash([]byte("Transfer(address,address,uint256)"))

// changesData is the data of the event that [Job.Logged] describes.
var changesData = abi.Arguments{{Type: abi.Type{T: abi.SliceTy, Elem: &abi.Type{T: abi.IntTy, Size: 256}}}}

// moved returns what a record's call, which succeeded, did to the account's holdings.
func (r *Record) moved(receipt *types.Receipt) []cfmm.Change {
	target := r.Attempts[0].Tx.To()
	for _, event := range slices.Backward(receipt.Logs) {
		if target == nil || event.Address != *target {
			continue
		}
		if changes, ok := loggedChanges(event.Data, r.logged); ok {
			return changes
		}
	}
	return transfers(receipt, r.Account, r.Planned)
}

// loggedChanges reads a change for each token from an event's data, and leaves out those of zero.
func loggedChanges(data []byte, tokens []cfmm.Token) (changes []cfmm.Change, ok bool) {
	var amounts []*big.Int
	if values, err := changesData.Unpack(data); err == nil {
		amounts, _ = values[0].([]*big.Int)
	}
	if len(tokens) == 0 || len(amounts) != len(tokens) {
		return nil, false
	}
	for i, units := range amounts {
		if units.Sign() != 0 {
			changes = append(changes, cfmm.Change{Token: tokens[i], Units: units})
		}
	}
	return changes, true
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
