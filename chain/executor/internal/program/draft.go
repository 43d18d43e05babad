// Package program compiles a plan into the packed program that the Executor contract runs.
//
// A [Draft] is what the plan alone decides: its tokens, and what each step moves. Compiling it for
// a wallet decides what is borrowed and how, and each token's limit. Nothing here does I/O.
package program

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/planner"
)

const (
	// None is the index of an asset that a plan does not have.
	None = -1

	// maxCount is the longest list that a program can hold, since a count is one byte.
	maxCount = 255

	// maxAmountBits keeps every sum of amounts within the contract's signed arithmetic.
	maxAmountBits = 240
)

// Draft is a checked plan, with its tokens numbered. A token's number is called an asset.
type Draft struct {
	// Tokens are in order of first use, which is also the order of the contract's measurements.
	Tokens []cfmm.Token

	// Native is the asset that stands for the native coin, and Shares that of a pool's shares.
	Native, Shares int

	plan  *planner.Plan
	moves []move // a withdrawal, the steps, a deposit
}

// move is one call to one pool.
type move struct {
	pool            cfmm.Pool
	venue           venue
	tender, receive []flow
	liquidity       *planner.LiquidityChange // nil for a step
}

// flow is an amount of an asset, which has a place in the pool's list unless it is the pool's shares.
type flow struct {
	asset, place int
	amount       *big.Int
}

// NewDraft checks that a plan which trades can be put to the contract.
func NewDraft(plan *planner.Plan) (*Draft, error) {
	if plan.Short {
		return nil, errors.New("the plan leaves a holding below zero (allow_short), so it is for study only")
	}
	d := &Draft{plan: plan, Native: None, Shares: None}
	for i, step := range plan.Steps {
		if err := d.addStep(step); err != nil {
			return nil, fmt.Errorf("step %d: %w", i+1, err)
		}
	}
	if l := plan.Liquidity; l != nil {
		if err := d.addLiquidity(l); err != nil {
			return nil, fmt.Errorf("%s: %w", l.Action, err)
		}
	}
	switch {
	case len(d.moves) == 0:
		return nil, cfmm.InputErrorf("the plan has no steps")
	case len(d.Tokens) > maxCount || len(d.moves) > maxCount:
		return nil, cfmm.InputErrorf("the plan has %d tokens and %d steps; one transaction takes %d of each at most",
			len(d.Tokens), len(d.moves), maxCount)
	}
	if plan.Native {
		wrapped := plan.Market.Block().WrappedNative
		if wrapped == (common.Address{}) {
			return nil, cfmm.InputErrorf("the plan trades the native coin, but its market does not say which token wraps it")
		}
		d.Native = d.find(wrapped)
	}
	return d, nil
}

func (d *Draft) addStep(step planner.Step) error {
	m, err := d.newMove(step.Pool, step.Tender, step.Receive)
	if err != nil {
		return err
	}
	_, takesBaskets := step.Pool.(cfmm.BasketTrader)
	switch id := step.Pool.Info().ID; {
	case len(m.tender) == 0 || len(m.receive) == 0:
		return cfmm.InputErrorf("it must both tender to pool %q and receive from it", id)
	case !takesBaskets && len(m.tender)+len(m.receive) > 2:
		return cfmm.InputErrorf("pool %q swaps only one token for one other", id)
	case slices.ContainsFunc(m.tender, func(f flow) bool { return includes(m.receive, f.asset) }):
		return cfmm.InputErrorf("it tenders a token to pool %q and receives the same", id)
	}
	d.moves = append(d.moves, m)
	return nil
}

// addLiquidity adds a deposit, which tenders its whole maximum, or a withdrawal.
func (d *Draft) addLiquidity(l *planner.LiquidityChange) error {
	var tender, receive cfmm.Basket
	switch {
	case !l.Action.Adds():
		receive = l.Basket
	case l.Action == planner.Deposit && len(l.Max) > 0:
		tender = l.Max
	default:
		tender = l.Basket
	}
	m, err := d.newMove(l.Pool, tender, receive)
	if err != nil {
		return err
	}
	if err := checkLiquidity(m, l); err != nil {
		return err
	}
	// The contract takes the whole basket, with the tokens that the plan leaves at zero.
	for _, t := range l.Pool.Info().Tokens {
		if _, err := d.asset(t); err != nil {
			return err
		}
	}
	d.Shares, _ = d.asset(cfmm.Token{Address: m.venue.shares, Symbol: "shares", Decimals: cfmm.ShareDecimals})
	shares := []flow{{d.Shares, None, l.Shares.ToBig()}}
	if m.liquidity = l; l.Action.Adds() {
		m.receive = shares
		d.moves = append(d.moves, m)
	} else {
		m.tender = shares
		d.moves = slices.Insert(d.moves, 0, m)
	}
	return nil
}

func checkLiquidity(m move, l *planner.LiquidityChange) error {
	ownAction := l.Action == planner.DepositUnbalanced || l.Action == planner.WithdrawOne
	switch id := l.Pool.Info().ID; {
	case m.venue.shares == (common.Address{}), ownAction && m.venue.paysFirst():
		return cfmm.InputErrorf("pool %q does not offer it", id)
	case l.Shares.IsZero() || l.Shares.BitLen() > maxAmountBits || len(m.tender)+len(m.receive) == 0:
		return cfmm.InputErrorf("it must move both tokens and shares of pool %q", id)
	case l.Action == planner.WithdrawOne && len(m.receive) != 1:
		return cfmm.InputErrorf("it must take just one token from pool %q", id)
	}
	if l.Action.Adds() {
		for _, a := range l.Basket {
			place := slices.Index(l.Pool.Info().Tokens, a.Token)
			if amountAt(m.tender, place).Cmp(a.Units.ToBig()) < 0 {
				return cfmm.InputErrorf("its basket has more %s than its maximum", a.Token)
			}
		}
	}
	return nil
}

func (d *Draft) newMove(pool cfmm.Pool, tender, receive cfmm.Basket) (m move, err error) {
	m.pool = pool
	if m.venue, err = venueOf(pool); err != nil {
		return m, err
	}
	if m.tender, err = d.flows(pool, tender); err != nil {
		return m, err
	}
	m.receive, err = d.flows(pool, receive)
	return m, err
}

// flows lists a basket's amounts that are not zero, in the pool's order.
func (d *Draft) flows(pool cfmm.Pool, basket cfmm.Basket) ([]flow, error) {
	info := pool.Info()
	for _, a := range basket {
		if !slices.Contains(info.Tokens, a.Token) {
			return nil, cfmm.InputErrorf("pool %q does not hold %s", info.ID, a.Token)
		}
	}
	var flows []flow
	for place, token := range info.Tokens {
		units := basket.Of(token)
		if units.IsZero() {
			continue
		}
		if units.BitLen() > maxAmountBits {
			return nil, cfmm.InputErrorf("the amount of %s is too large", token)
		}
		asset, err := d.asset(token)
		if err != nil {
			return nil, err
		}
		flows = append(flows, flow{asset, place, units.ToBig()})
	}
	return flows, nil
}

func (d *Draft) asset(token cfmm.Token) (int, error) {
	if token.Address == (common.Address{}) {
		return None, cfmm.InputErrorf("token %s has no address; plan on a snapshot of a chain", token)
	}
	if d.find(token.Address) == None {
		d.Tokens = append(d.Tokens, token)
	}
	return d.find(token.Address), nil
}

func (d *Draft) find(token common.Address) int {
	return slices.IndexFunc(d.Tokens, func(t cfmm.Token) bool { return t.Address == token })
}

func includes(flows []flow, asset int) bool {
	return slices.ContainsFunc(flows, func(f flow) bool { return f.asset == asset })
}

// amountAt returns the amount of the token at a place in the pool's list.
func amountAt(flows []flow, place int) *big.Int {
	if i := slices.IndexFunc(flows, func(f flow) bool { return f.place == place }); i >= 0 {
		return flows[i].amount
	}
	return new(big.Int)
}

func amountOf(basket cfmm.Basket, token cfmm.Token) *big.Int {
	units := basket.Of(token)
	return units.ToBig()
}
