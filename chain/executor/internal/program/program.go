package program

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
)

// ErrNoLender matches the error for a plan that a Vault might have funded, had one been given.
var ErrNoLender = errors.New("no Balancer Vault is known to lend it")

// Terms are what a program depends on besides its plan.
type Terms struct {
	// Slippage is the fraction by which the plan may fall short in each token that it receives.
	Slippage *big.Rat

	// Deadline is the last chain time at which the program runs.
	Deadline uint64

	// Balances is the wallet's of each asset. If it is nil, the wallet has what the plan assumes.
	Balances []*big.Int

	// Lender is a Balancer Vault to borrow from where no step's own pool will wait, or zero.
	Lender common.Address
}

// Program is a plan, as the argument of the contract's execute.
type Program struct {
	Code []byte

	// Least is the worst change in each asset that the contract lets pass.
	Least []*big.Int

	// Approve is the most of each asset that the contract may take from the wallet.
	Approve []*big.Int

	// Value is the native coin to send with the call.
	Value *big.Int
}

// Compile writes the program for a draft.
func (d *Draft) Compile(terms Terms) (*Program, error) {
	moves := d.withinMeans(terms.Balances)
	net := newLedger(len(d.Tokens)).after(moves...)
	for asset, needed := range net.deficits() {
		if terms.Balances != nil && terms.Balances[asset].Cmp(needed) < 0 {
			return nil, fmt.Errorf("insufficient funds: the account's balance is %s, and the plan tenders %s",
				d.Format(asset, terms.Balances[asset]), d.Format(asset, needed))
		}
	}
	nodes, moves, err := d.arrange(moves, net.deficits(), terms)
	if err != nil {
		return nil, err
	}
	least := limits(newLedger(len(d.Tokens)).after(d.nearPlannedPrices(moves, terms.Slippage)...), terms.Slippage)
	pull := drawn(nodes, len(d.Tokens))
	p := &Program{Least: least, Approve: slices.Clone(pull), Value: new(big.Int)}
	if d.Native != None {
		p.Value, p.Approve[d.Native] = pull[d.Native], new(big.Int)
	}

	var w writer
	w.number(new(big.Int).SetUint64(terms.Deadline))
	w.small(d.Native+1, len(d.Tokens))
	for asset, token := range d.Tokens {
		w.bytes(token.Address[:])
		w.number(least[asset], p.Approve[asset])
	}
	newEncoder(d, moves, pull, terms.Lender).nodes(&w, nodes, nil)
	p.Code = w
	return p, nil
}

// withinMeans returns the moves, with a deposit's maximum cut to what the wallet has, so long as
// that still covers the planned basket.
func (d *Draft) withinMeans(balances ledger) []move {
	if balances == nil {
		return d.moves
	}
	means := balances.after(d.moves[:len(d.moves)-1]...)
	return d.withDepositCut(d.moves, func(asset int, planned *big.Int) *big.Int { return larger(means[asset], planned) })
}

// nearPlannedPrices returns the moves, with a deposit's maximum cut to the most that it may keep.
//
// A minimum on shares does not bound a deposit's loss: a pool pushed towards a token whose maximum
// is loose takes more of it, and mints more shares, which are worth much less once it is pushed back.
// That loss is of the second order, so each amount may pass the plan's by √(2·slippage) of it.
func (d *Draft) nearPlannedPrices(moves []move, slippage *big.Rat) []move {
	return d.withDepositCut(moves, func(_ int, planned *big.Int) *big.Int {
		square := new(big.Int).Mul(planned, planned)
		square.Lsh(square, 1).Mul(square, slippage.Num()).Quo(square, slippage.Denom())
		return sum(planned, square.Sqrt(square))
	})
}

// withDepositCut returns the moves, with each amount that a deposit tenders cut to at most its limit.
func (d *Draft) withDepositCut(moves []move, limit func(asset int, planned *big.Int) *big.Int) []move {
	last := len(moves) - 1
	l := moves[last].liquidity
	if l == nil || !l.Action.Adds() {
		return moves
	}
	moves = slices.Clone(moves)
	moves[last].tender = slices.Clone(moves[last].tender)
	for i, f := range moves[last].tender {
		moves[last].tender[i].amount = smaller(f.amount, limit(f.asset, amountOf(l.Basket, d.Tokens[f.asset])))
	}
	return moves
}

// arrange funds the moves on the funds that the plan assumes, as far as the wallet has them, and
// failing that on all that the wallet has. It has at least what is spent for good.
func (d *Draft) arrange(moves []move, spent ledger, terms Terms) ([]node, []move, error) {
	peak := newLedger(len(d.Tokens)).shortfall(moves)
	assumed := slices.Clone(spent)
	for asset, token := range d.Tokens {
		own := difference(peak[asset], amountOf(d.plan.Borrow, token))
		if d.plan.Holdings != nil {
			own = smaller(own, amountOf(d.plan.Holdings, token))
		}
		// Borrowing costs only gas, so a wallet that cannot advance all of a loop advances none of it.
		if terms.Balances == nil || own.Cmp(terms.Balances[asset]) <= 0 {
			assumed[asset] = larger(own, spent[asset])
		}
	}
	purses := []ledger{assumed}
	if terms.Balances != nil {
		purses = append(purses, terms.Balances)
	}
	for _, cash := range purses {
		if nodes, ordered, ok := fund(moves, cash, terms.Lender); ok {
			return nodes, ordered, nil
		}
	}
	var lacking []string
	for _, f := range purses[len(purses)-1].shortfall(moves).flows() {
		lacking = append(lacking, d.Format(f.asset, f.amount))
	}
	why := errors.New("the Balancer Vault lends only to steps outside itself")
	if terms.Lender == (common.Address{}) {
		why = ErrNoLender
	}
	return nil, nil, fmt.Errorf("the plan must borrow %s, and cannot: a loop has no Uniswap pool or BasketPool "+
		"that can be paid last, and %w; hold that amount, or plan again without one of the loop's pools",
		strings.Join(lacking, " and "), why)
}

// limits returns the least change in each asset. Steps are exact-input, so slippage falls on what
// is received. A tendered token has none, even where a loop brings part of it back: what is
// tendered may be all that the request allows.
func limits(net ledger, slippage *big.Rat) ledger {
	least := slices.Clone(net)
	for asset, change := range net {
		if change.Sign() > 0 {
			room := new(big.Int).Mul(change, slippage.Num())
			least.sub(asset, room.Quo(room, slippage.Denom()))
		}
	}
	return least
}
