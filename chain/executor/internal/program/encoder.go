package program

import (
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cfmmplanner/cfmm-planner/planner"
)

// These are Sizing and ALL_TOKENS in Liquidity.sol.
const (
	sizingProportional = iota
	sizingAsGiven
	sizingFirst

	allTokens = 0xff
)

// encoder writes steps, in the layouts that the contract's functions document. It follows the
// plan as it goes, since a step's fields depend on what comes before and after it.
type encoder struct {
	*Draft
	lender common.Address

	position ledger // the change so far, with deferred payments counted as made
	cash     ledger // what can be paid now: the contract's holdings, and what it may still pull
	outflow  ledger // what is still to be tendered
	surplus  ledger // what the trader is to gain in the end
	received []bool // whether a pool has paid any yet, so that the position can differ from the plan's
}

func newEncoder(d *Draft, moves []move, pull ledger, lender common.Address) *encoder {
	assets := len(d.Tokens)
	e := &encoder{
		Draft: d, lender: lender, cash: slices.Clone(pull), received: make([]bool, assets),
		position: newLedger(assets), outflow: newLedger(assets), surplus: newLedger(assets),
	}
	e.surplus.raise(e.position.after(moves...))
	for _, m := range moves {
		e.outflow.credit(m.tender)
	}
	return e
}

// nodes writes steps that run while the debts of the nodes around them are unpaid.
func (e *encoder) nodes(w *writer, nodes []node, debts []flow) {
	for _, n := range nodes {
		hasSpan := e.step(w, n, debts)
		n.open(e.cash)
		e.position = e.position.after(n.moves...)
		for _, m := range n.moves {
			e.outflow.debit(m.tender)
			for _, f := range m.receive {
				e.received[f.asset] = true
			}
		}
		if hasSpan {
			var inner writer
			e.nodes(&inner, n.inner, slices.Concat(debts, n.debts()))
			w.span(inner)
		}
		n.close(e.cash)
	}
}

// step writes a node's fields, and reports whether a span of inner steps ends them.
func (e *encoder) step(w *writer, n node, debts []flow) (hasSpan bool) {
	start := func(op opcode, target common.Address) {
		w.small(int(op))
		w.bytes(target[:])
	}
	if n.funding == loaned {
		start(opVaultLoan, e.lender)
		e.loan(w, n.loan)
		return true
	}
	switch m := n.moves[0]; {
	case n.funding == netted:
		start(opVaultBatch, m.venue.target)
		e.batch(w, n.moves)
	case m.liquidity == nil:
		start(m.venue.swap, m.venue.target)
		e.swap(w, m, n.funding, debts)
		return m.venue.paysFirst()
	case m.liquidity.Action.Adds():
		start(opDeposit, m.venue.target)
		e.deposit(w, m)
	default:
		start(opWithdraw, m.venue.target)
		e.withdraw(w, m)
	}
	return false
}

// tender writes an amount, with the rule that sizes it when earlier steps have brought more or
// less than planned. The step takes up the share amount/base of the difference. The base is all
// that is still to leave or be kept, so the last use of a token that is only passed through takes
// up all of it; but it is no more than what is at hand, so that the step can always be paid for.
func (e *encoder) tender(w *writer, f flow, how funding) {
	w.small(f.asset)
	if !e.received[f.asset] || f.amount.Sign() == 0 {
		w.number(f.amount, new(big.Int))
		return
	}
	base := sum(e.outflow[f.asset], e.surplus[f.asset])
	if how == upFront {
		base = smaller(base, e.cash[f.asset])
	}
	w.number(f.amount, base, difference(base, e.position[f.asset]))
}

// recipient writes whether a pool can pay the trader directly, which saves a transfer.
func (e *encoder) recipient(w *writer, m move, debts []flow) {
	w.flag(!slices.ContainsFunc(m.receive, func(f flow) bool {
		return f.asset == e.Native || e.outflow[f.asset].Sign() > 0 || includes(debts, f.asset)
	}))
}

func (e *encoder) swap(w *writer, m move, how funding, debts []flow) {
	if m.venue.swap == opBasket {
		e.basket(w, m, how, debts)
		return
	}
	sell, buy := m.tender[0], m.receive[0]
	e.tender(w, sell, how)
	w.small(buy.asset)
	switch m.venue.swap {
	case opUniswapV2:
		if how == deferred {
			w.flag(false) // a pair calls back whomever it pays
		} else {
			e.recipient(w, m, debts)
		}
		w.flag(sell.place == 0)
		fee := m.venue.fee
		w.number(new(big.Int).SetUint64(fee.Den-fee.Num), new(big.Int).SetUint64(fee.Den))
	case opUniswapV3:
		e.recipient(w, m, debts)
		w.flag(sell.place == 0)
	case opVaultSwap:
		e.recipient(w, m, debts)
		w.bytes(m.venue.poolID[:])
	case opMStable:
		e.recipient(w, m, debts)
	case opCurve:
		w.small(sell.place, buy.place)
	}
}

func (e *encoder) basket(w *writer, m move, how funding, debts []flow) {
	w.small(len(m.pool.Info().Tokens), len(m.tender))
	for _, f := range m.tender {
		w.small(f.place)
		e.tender(w, f, how)
	}
	e.recipient(w, m, debts)
	w.small(len(m.receive))
	for _, f := range m.receive {
		w.small(f.place, f.asset)
		w.number(f.amount)
	}
}

// batch writes swaps for the Vault to net. It sizes a swap only by chaining it to the one before.
func (e *encoder) batch(w *writer, moves []move) {
	var assets []int
	for _, m := range moves {
		assets = append(assets, m.tender[0].asset, m.receive[0].asset)
	}
	slices.Sort(assets)
	assets = slices.Compact(assets)
	owed := newLedger(len(e.Tokens)).after(moves...).deficits()
	w.small(len(assets))
	for _, asset := range assets {
		w.small(asset)
		w.number(owed[asset])
	}
	w.small(len(moves))
	last := flow{asset: None}
	for _, m := range moves {
		sell := m.tender[0]
		w.bytes(m.venue.poolID[:])
		w.small(slices.Index(assets, sell.asset), slices.Index(assets, m.receive[0].asset))
		if sell.asset == last.asset && sell.amount.Cmp(last.amount) == 0 {
			w.number(new(big.Int))
		} else {
			w.number(sell.amount)
		}
		last = m.receive[0]
	}
}

func (e *encoder) loan(w *writer, loan []flow) {
	w.small(len(loan))
	for _, f := range slices.SortedFunc(slices.Values(loan), func(a, b flow) int {
		return e.Tokens[a.asset].Address.Cmp(e.Tokens[b.asset].Address)
	}) {
		w.small(f.asset)
		w.number(f.amount)
	}
}

func (e *encoder) pool(w *writer, v venue) {
	w.small(int(v.dialect))
	if v.swap == opVaultSwap {
		w.bytes(v.poolID[:])
	}
}

func (e *encoder) deposit(w *writer, m move) {
	sizing := sizingProportional
	switch {
	case m.pool.Reserves()[0].IsZero():
		sizing = sizingFirst
	case m.liquidity.Action == planner.DepositUnbalanced:
		sizing = sizingAsGiven
	}
	tokens := m.pool.Info().Tokens
	e.pool(w, m.venue)
	w.small(e.Shares, sizing, len(tokens))
	for place, token := range tokens {
		e.tender(w, flow{e.find(token.Address), place, amountAt(m.tender, place)}, upFront)
	}
}

func (e *encoder) withdraw(w *writer, m move) {
	tokens := m.pool.Info().Tokens
	e.pool(w, m.venue)
	e.tender(w, m.tender[0], upFront)
	w.small(len(tokens))
	for _, token := range tokens {
		w.small(e.find(token.Address))
	}
	if m.liquidity.Action == planner.WithdrawOne {
		w.small(m.receive[0].place)
	} else {
		w.small(allTokens)
	}
}
