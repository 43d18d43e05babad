// Package view reads many contracts at one block in few round trips.
//
// Each reading is a plain function that asks questions of a [Session] and uses the answers. The
// functions run as coroutines: one that needs an answer waits until all the others do too, and
// then their questions go to the node together. A session remembers how long each answer holds,
// so that at a later block a reading is repeated only if something that it saw may have changed.
package view

import (
	"encoding/binary"
	"fmt"
	"math/big"
	"strings"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/holiman/uint256"
)

// Self is the target that means the Reader contract itself.
var Self common.Address

const (
	wordSize       = 32
	callHeaderSize = 28
)

// Call is a question for a contract. It is comparable, so that a block is asked each one once.
type Call struct {
	to   common.Address
	data string
	keep uint16 // the most bytes of the answer that matter
	gas  uint32 // the most that it may burn
	cost uint32 // the gas that it is likely to use

	slot     bool           // data is a storage key, not calldata
	subject  common.Address // the contract on trial
	standIns string         // the addresses whose code the trial replaces
}

// Result is a contract's answer.
type Result struct {
	ok   bool
	data string
}

// Method is a function's signature, such as "balanceOf(address)".
type Method string

var selectors sync.Map

func (m Method) selector() string {
	known, ok := selectors.Load(m)
	if !ok {
		known, _ = selectors.LoadOrStore(m, string(crypto.Keccak256([]byte(m))[:4]))
	}
	return known.(string)
}

// On returns a call of the method that keeps one word of the answer. Each argument is one word of
// the encoding, so a caller lays out dynamic types itself.
func (m Method) On(to common.Address, words ...any) Call {
	data := append(make([]byte, 0, 4+wordSize*len(words)), m.selector()...)
	for _, w := range words {
		word := toWord(w)
		data = append(data, word[:]...)
	}
	return Call{to: to, data: string(data), keep: wordSize, gas: 1_000_000, cost: 10_000}
}

func toWord(value any) common.Hash {
	switch v := value.(type) {
	case common.Hash:
		return v
	case common.Address:
		return common.BytesToHash(v[:])
	case uint256.Int:
		return v.Bytes32()
	case int:
		return uint256.MustFromBig(big.NewInt(int64(v))).Bytes32()
	case bool:
		if v {
			return toWord(1)
		}
		return common.Hash{}
	}
	panic(fmt.Sprintf("view: cannot encode a %T", value))
}

// Words returns the call keeping up to n words of its answer.
func (c Call) Words(n int) Call {
	c.keep = uint16(n * wordSize)
	return c
}

// Costing returns the call with room for one that usually takes so much gas.
func (c Call) Costing(gas int) Call {
	c.cost, c.gas = uint32(gas), max(c.gas, uint32(4*gas))
	return c
}

// Allowing returns the call with room for one that may take so much gas.
func (c Call) Allowing(gas int) Call {
	c.gas = uint32(gas)
	return c
}

// Storage returns the question of what a contract keeps in a slot.
func Storage(contract common.Address, slot int) Call {
	key := toWord(slot)
	return Call{to: contract, data: string(key[:]), slot: true}
}

// Trial returns a call that takes steps which may change state, and then undoes them. The steps'
// results are the answer's [Answer.Steps]. Where the node allows it, the standIns are replaced by
// tokens that anyone may spend; subject, the contract on trial, never is.
func Trial(subject common.Address, standIns []common.Address, steps ...Call) Call {
	trial := Call{subject: subject, gas: 500_000}
	var packed []byte
	var greediest uint32
	for _, step := range steps {
		packed = step.appendTo(packed)
		trial.keep += 3 + step.keep
		trial.cost += step.cost
		greediest = max(greediest, step.gas)
	}
	trial.gas += 2*trial.cost + greediest
	trial.data = string(withBytes("attempt(bytes)", packed))
	for _, token := range standIns {
		trial.standIns += string(token[:])
	}
	return trial
}

// withBytes encodes a call of a method that takes one bytes argument.
func withBytes(m Method, argument []byte) []byte {
	return append([]byte(m.On(Self, wordSize, len(argument)).data), argument...)
}

// appendTo packs the call as the Reader contract takes it.
func (c Call) appendTo(packed []byte) []byte {
	packed = append(packed, c.to[:]...)
	packed = binary.BigEndian.AppendUint32(packed, c.gas)
	packed = binary.BigEndian.AppendUint16(packed, c.keep)
	packed = binary.BigEndian.AppendUint16(packed, uint16(len(c.data)))
	return append(packed, c.data...)
}

// unpack splits the Reader contract's answers. It returns none if they are malformed.
func unpack(packed string) []Result {
	var results []Result
	for len(packed) > 0 {
		if len(packed) < 3 || packed[0] > 1 {
			return nil
		}
		end := 3 + int(packed[1])<<8 + int(packed[2])
		if len(packed) < end {
			return nil
		}
		// A copy, so that a remembered answer does not keep the whole reply alive.
		results = append(results, Result{ok: packed[0] == 1, data: strings.Clone(packed[3:end])})
		packed = packed[end:]
	}
	return results
}
