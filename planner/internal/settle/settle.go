// Package settle turns real-valued flows into integer steps that the pools' contracts accept.
//
// It works in three passes. Sizing fixes each pool's tender in base units and asks the pool's exact
// arithmetic what that pays. Checking holds the totals to the trader's limits. Scheduling orders the
// steps so that nothing is spent before it is there, and says what must be borrowed where a loop
// makes that impossible. Each pool is used in one unbroken run of steps, so the order of the pools
// does not change what any of them pays.
package settle

import (
	"fmt"
	"math"

	"github.com/holiman/uint256"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/internal/decimal"
	"github.com/cfmmplanner/cfmm-planner/internal/u256"
)

// Signed is an amount in two's complement. Holdings and limits are far below 2^255.
type Signed = uint256.Int

// Account is the trader's position in one token.
type Account struct {
	Token cfmm.Token
	Worth float64 // of one whole token, in any one unit

	// Floor and Ceiling limit the net trade. Nil means no limit.
	Floor, Ceiling *Signed

	// Pinned says to spend all that the floor leaves, as for a token that only passes through.
	Pinned bool

	// Funds is what can be spent before anything comes in. Nil means any amount.
	Funds *uint256.Int

	Net Signed // set by [Settle]

	consumers, producers []*Leg
	borrowed             uint256.Int
}

// Leg is one token of a trade.
type Leg struct {
	Account *Account
	Index   int     // in the pool's tokens
	Amount  float64 // in whole tokens
	Limit   float64 // on that
	Link    int32   // the caller's name for it

	planned, actual uint256.Int
	fixed           bool // whether actual is decided
	early           bool // whether it was decided before all that feeds it was
}

// Trade is all that is done with one pool.
type Trade struct {
	Pool            cfmm.Pool
	Tender, Receive []Leg

	steps []Step
}

// Step is one call to a pool.
type Step struct {
	Pool            cfmm.Pool
	Tender, Receive cfmm.Basket
}

// Problem is what to settle. Its trades' legs point into its accounts.
type Problem struct {
	Accounts []Account
	Trades   []Trade
	Now      uint64

	// ExactOutput says to work back from the floors, so that they are met without buying more.
	ExactOutput bool
}

// Cause is a kind of [Fault].
type Cause int

// What can stand between real-valued flows and valid steps.
const (
	Refused  Cause = iota // a pool refuses a leg
	TooSmall              // a leg is lost in rounding
	Overflow              // more arrives than the legs that spend it may take
	BelowFloor
	AboveCeiling
)

// Fault says why flows cannot be settled as they are, and so how to amend them.
type Fault struct {
	Cause   Cause
	Account *Account
	Legs    []*Leg
	Amount  float64 // by how much, in whole tokens
	Reason  error   // a pool's own
}

func (f *Fault) Error() string {
	switch f.Cause {
	case Refused, TooSmall:
		return f.Reason.Error()
	case Overflow:
		return fmt.Sprintf("%.6g %s would be stranded", f.Amount, f.Account.Token)
	case BelowFloor:
		return fmt.Sprintf("%s would end %.6g below its floor", f.Account.Token, f.Amount)
	default:
		return fmt.Sprintf("%s would end %.6g above its cap", f.Account.Token, f.Amount)
	}
}

// Settle returns the steps in order, and what they must borrow.
func Settle(p *Problem) (steps []Step, borrow cfmm.Basket, fault *Fault) {
	p.connect()
	order, acyclic := p.sizingOrder()
	if p.ExactOutput && acyclic {
		if fault = p.workBack(order); fault != nil {
			return nil, nil, fault
		}
	}
	if fault = p.closeLoops(order); fault != nil {
		return nil, nil, fault
	}
	if fault = p.check(); fault != nil {
		return nil, nil, fault
	}
	steps, borrow = p.schedule(order)
	return steps, borrow, nil
}

func (p *Problem) connect() {
	for i := range p.Trades {
		t := &p.Trades[i]
		absorberLast(t.Tender)
		absorberLast(t.Receive)
		for k := range t.Tender {
			l := &t.Tender[k]
			l.planned, l.Account.consumers = l.Account.units(l.Amount), append(l.Account.consumers, l)
		}
		for k := range t.Receive {
			l := &t.Receive[k]
			l.planned, l.Account.producers = l.Account.units(l.Amount), append(l.Account.producers, l)
		}
	}
}

// absorberLast moves to the end the leg that can best take up rounding: the largest that is not at its limit.
func absorberLast(legs []Leg) {
	best := 0
	for k := range legs {
		if a, b := &legs[k], &legs[best]; a.AtLimit() == b.AtLimit() && a.worth() > b.worth() || b.AtLimit() && !a.AtLimit() {
			best = k
		}
	}
	legs[best], legs[len(legs)-1] = legs[len(legs)-1], legs[best]
}

// AtLimit reports whether the pool's own limit holds the leg back.
func (l *Leg) AtLimit() bool { return l.Amount > l.Limit*(1-1e-6) }

func (l *Leg) worth() float64 { return l.Amount * l.Account.Worth }

func (p *Problem) check() *Fault {
	for i := range p.Accounts {
		a := &p.Accounts[i]
		var by Signed
		if a.Floor != nil && a.Net.Slt(a.Floor) {
			return &Fault{Cause: BelowFloor, Account: a, Amount: a.Token.Float(*by.Sub(a.Floor, &a.Net))}
		}
		if a.Ceiling != nil && a.Net.Sgt(a.Ceiling) {
			return &Fault{Cause: AboveCeiling, Account: a, Amount: a.Token.Float(*by.Sub(&a.Net, a.Ceiling))}
		}
	}
	return nil
}

// units rounds whole tokens to the nearest base unit.
func (a *Account) units(x float64) uint256.Int {
	return u256.FromFloatDown(min(x*math.Pow10(int(a.Token.Decimals))+0.5, 0x1p250))
}

// room returns a leg's limit in base units.
func (l *Leg) room() uint256.Int {
	return u256.FromFloatDown(min(l.Limit*math.Pow10(int(l.Account.Token.Decimals)), 0x1p250))
}

// Float returns a signed amount in base units, to a float's precision.
func Float(x Signed) float64 {
	if x.Sign() < 0 {
		return -decimal.Float(*x.Neg(&x))
	}
	return decimal.Float(x)
}

// scaled returns x·factor, for a factor that is not negative.
func scaled(x uint256.Int, factor float64) uint256.Int {
	if factor != 1 {
		by := u256.FromFloatDown(min(factor, 0x1p60) * 0x1p60)
		x.MulDivOverflow(&x, &by, uint256.NewInt(1<<60))
	}
	return x
}

// Turnover returns the whole tokens that pass through an account, in and out.
func (a *Account) Turnover() (sum float64) {
	for _, l := range a.consumers {
		sum += l.Amount
	}
	for _, l := range a.producers {
		sum += l.Amount
	}
	return sum
}
