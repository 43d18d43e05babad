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

// node is one step of the program.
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

// fund returns nodes for moves that cash can pay for in sum, and the moves in the nodes' order.
// It keeps to the plan's order, and borrows briefly, unless that fails.
func fund(moves []move, cash ledger, lender common.Address) ([]node, []move, bool) {
	for _, eager := range []bool{false, true} {
		if nodes, ok := (funder{lender, eager}).arrange(moves, cash); ok {
			return nodes, moves, true
		}
	}
	moves = lendersFirst(moves, cash)
	nodes, ok := funder{lender, true}.arrange(moves, cash)
	return nodes, moves, ok
}

// lendersFirst reorders swaps so that every pool that will wait for its payment comes first, and
// each of the others as soon as it can be paid for. No amount changes, since each pool still sees
// its own swaps in order.
func lendersFirst(moves []move, cash ledger) []move {
	ordered, rest := make([]move, 0, len(moves)), slices.Clone(moves)
	cash = slices.Clone(cash)
	lends := func(m move) bool { return canWait(m, swapsOf(moves)) }
	isReady := func(i int) bool {
		isEarlier := func(m move) bool { return m.venue == rest[i].venue }
		return rest[i].liquidity == nil && cash.after(rest[i]).solvent() && !slices.ContainsFunc(rest[:i], isEarlier)
	}
	for len(rest) > 0 {
		next := slices.IndexFunc(rest, lends)
		for i := 0; next < 0 && i < len(rest); i++ {
			if isReady(i) {
				next = i
			}
		}
		if next < 0 || rest[0].liquidity != nil { // a withdrawal stays first, and a deposit last
			next = 0
		}
		if cash.credit(rest[next].receive); !lends(rest[next]) {
			cash.debit(rest[next].tender)
		}
		ordered = append(ordered, rest[next])
		rest = slices.Delete(rest, next, next+1)
	}
	return ordered
}

// swapsOf leaves out a deposit at the end. It runs once every pool is paid, and so unlocked.
func swapsOf(moves []move) []move {
	if last := len(moves) - 1; moves[last].liquidity != nil {
		return moves[:last]
	}
	return moves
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
	swaps := swapsOf(moves)
	if f.eager && len(swaps) > 1 && canWait(swaps[0], swaps) {
		// Trying another way after this one fails would take exponential time, and has less cash.
		n, ok := f.deferFirst(swaps, cash)
		return n, len(swaps), ok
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
	if canWait(loop[0], loop) {
		if n, ok := f.deferFirst(loop, cash); ok {
			return n, true
		}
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

// canWait reports whether one of some moves can be paid for after the others. Its pool is locked meanwhile.
func canWait(m move, moves []move) bool {
	return m.liquidity == nil && m.venue.paysFirst() && calls(moves, m.venue.target) == 1
}

// deferFirst runs the other moves while the first one's pool waits to be paid.
func (f funder) deferFirst(moves []move, cash ledger) (node, bool) {
	cash = slices.Clone(cash)
	cash.credit(moves[0].receive)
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
