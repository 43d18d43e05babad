package program

import (
	"slices"

	"github.com/ethereum/go-ethereum/common"
)

// funding is how a node is paid for.
type funding int

const (
	upFront  funding = iota // one move, from what is at hand
	deferred                // one move, whose pool is paid after the inner nodes
	netted                  // several swaps in one Vault, of which only the sum is settled
	loaned                  // the inner nodes, with a loan from a Vault
)

// node is one step of the program. The nodes of a program hold the plan's moves in order.
type node struct {
	funding funding
	moves   []move
	inner   []node
	loan    []flow
}

// funder finds a way to pay for moves that spend more, on the way, than the trader has.
type funder struct {
	lender common.Address // a Vault, or zero

	// eager defers every payment that can be, to the very end. Otherwise a payment is deferred only
	// if it must be, and only for as long, which costs less gas but can leave a later move short.
	eager bool
}

// arrange returns nodes for moves that cash can pay for in sum, or false if it finds no way.
func (f funder) arrange(moves []move, cash ledger) ([]node, bool) {
	var nodes []node
	for len(moves) > 0 {
		n, length, ok := f.first(moves, cash)
		if !ok {
			return nil, false
		}
		nodes, cash, moves = append(nodes, n), cash.after(moves[:length]...), moves[length:]
	}
	return nodes, true
}

// first returns a node for the first moves, and how many it holds.
func (f funder) first(moves []move, cash ledger) (node, int, bool) {
	// A deposit may be into a pool that a deferred step would have locked.
	swaps := moves
	if last := len(moves) - 1; moves[last].liquidity != nil {
		swaps = moves[:last]
	}
	if f.eager && len(swaps) > 1 {
		if n, ok := f.deferFirst(swaps, cash); ok {
			return n, len(swaps), true
		}
	}
	length := 1
	for left := cash.after(moves[0]); !left.solvent(); length++ {
		if length >= len(swaps) {
			return node{}, 0, false
		}
		left = left.after(moves[length])
	}
	loop := moves[:length]
	if length == 1 {
		return node{moves: loop}, 1, true
	}
	n, ok := f.borrow(loop, cash)
	return n, length, ok
}

// borrow returns a node for moves that pay for themselves only once all have run.
func (f funder) borrow(loop []move, cash ledger) (node, bool) {
	if n, ok := f.deferFirst(loop, cash); ok {
		return n, true
	}
	first := loop[0].venue
	if first.swap == opVaultSwap && calls(loop, first.target) == len(loop) {
		return node{funding: netted, moves: loop}, true
	}
	// The Vault is locked while it lends.
	if f.lender == (common.Address{}) || calls(loop, f.lender) > 0 {
		return node{}, false
	}
	n := node{funding: loaned, loan: cash.shortfall(loop).flows()}
	for i := range loop {
		n.inner = append(n.inner, node{moves: loop[i : i+1]})
	}
	return n, true
}

// deferFirst runs the other moves while the first one's pool, which is locked meanwhile, waits to be paid.
func (f funder) deferFirst(moves []move, cash ledger) (node, bool) {
	first := moves[0]
	if first.liquidity != nil || !first.venue.paysFirst() || calls(moves, first.venue.target) > 1 {
		return node{}, false
	}
	cash = slices.Clone(cash)
	cash.credit(first.receive)
	inner, ok := f.arrange(moves[1:], cash)
	return node{funding: deferred, moves: moves[:1], inner: inner}, ok
}

// calls counts the moves that call an address.
func calls(moves []move, target common.Address) (count int) {
	for _, m := range moves {
		if m.venue.target == target {
			count++
		}
	}
	return count
}

// drawn returns the most of each asset that nodes take from the trader's wallet.
func drawn(nodes []node, assets int) ledger {
	cash, peak := newLedger(assets), newLedger(assets)
	var walk func(nodes []node)
	walk = func(nodes []node) {
		for _, n := range nodes {
			n.open(cash)
			walk(n.inner)
			n.close(cash)
			peak.raise(cash.deficits())
		}
	}
	walk(nodes)
	return peak
}

// open adds to cash what a node brings before its inner nodes run.
func (n node) open(cash ledger) {
	cash.credit(n.loan)
	for _, m := range n.moves {
		cash.credit(m.receive)
	}
}

// close takes from cash what a node has paid by its end.
func (n node) close(cash ledger) { cash.debit(n.debts()) }

func (n node) debts() []flow {
	debts := slices.Clone(n.loan)
	for _, m := range n.moves {
		debts = append(debts, m.tender...)
	}
	return debts
}
