package settle

import (
	"cmp"
	"math"
	"slices"

	"github.com/holiman/uint256"

	"github.com/cfmmplanner/cfmm-planner/internal/u256"
)

// size decides every trade's amounts, in order, and leaves the totals in the accounts.
func (p *Problem) size(order []*Trade) *Fault {
	for i := range p.Accounts {
		a := &p.Accounts[i]
		a.Net.Clear()
		for _, l := range a.consumers {
			if l.fixed = l.early; l.early {
				l.actual = u256.Smaller(l.planned, l.room())
				a.Net.Sub(&a.Net, &l.actual)
			}
		}
	}
	for _, t := range order {
		for k := range t.Tender {
			if l := &t.Tender[k]; !l.fixed {
				if fault := l.Account.spend(); fault != nil {
					return fault
				}
			}
		}
		if fault := t.run(p.Now); fault != nil {
			return fault
		}
		for k := range t.Receive {
			l := &t.Receive[k]
			l.Account.Net.Add(&l.Account.Net, &l.actual)
		}
	}
	return nil
}

// spend shares what an account has among the legs that are waiting for it.
func (a *Account) spend() *Fault {
	legs := slices.DeleteFunc(slices.Clone(a.consumers), func(l *Leg) bool { return l.fixed })
	total := plannedSum(legs)
	if a.Floor != nil {
		var spare Signed
		if spare.Sub(&a.Net, a.Floor); spare.Sign() < 0 {
			spare.Clear()
		}
		if a.Pinned || spare.Lt(&total) {
			total = spare
		}
	}
	left := share(total, legs, func(l *Leg) *uint256.Int { return &l.actual })
	for _, l := range legs {
		l.fixed = true
		a.Net.Sub(&a.Net, &l.actual)
	}
	if !left.IsZero() && a.Pinned && a.Net.Sign() > 0 {
		return &Fault{Cause: Overflow, Account: a, Legs: legs, Amount: a.Token.Float(left)}
	}
	return nil
}

func plannedSum(legs []*Leg) (sum uint256.Int) {
	for _, l := range legs {
		sum.Add(&sum, &l.planned)
	}
	return sum
}

// share splits a total among legs in proportion to their plans, to the last unit, and returns what
// their limits leave over. It reorders the legs.
func share(total uint256.Int, legs []*Leg, field func(*Leg) *uint256.Int) (left uint256.Int) {
	sum := plannedSum(legs)
	left = total
	for _, l := range legs {
		part := l.planned
		if sum != total {
			part.MulDivOverflow(&part, &total, &sum)
		}
		part = u256.Smaller(part, l.room())
		*field(l) = part
		left.Sub(&left, &part)
	}
	if left.IsZero() {
		return left
	}
	slices.SortStableFunc(legs, func(a, b *Leg) int { return cmp.Compare(b.Amount, a.Amount) })
	for _, l := range legs {
		more := u256.Smaller(left, u256.Excess(l.room(), *field(l)))
		field(l).Add(field(l), &more)
		left.Sub(&left, &more)
	}
	return left
}

// maxPasses limits the attempts to close a loop to the last unit.
const maxPasses = 12

// closeLoops sizes the trades. Where a pinned token had to be spent before all of it had come in,
// what comes in depends on what went out, so it moves that spending towards the fixed point.
// What it cannot close stays with the trader.
func (p *Problem) closeLoops(order []*Trade) *Fault {
	var gaps []*gap
	for i := range p.Accounts {
		a := &p.Accounts[i]
		if early := slices.DeleteFunc(slices.Clone(a.consumers), func(l *Leg) bool { return !l.early }); a.Pinned && len(early) > 0 {
			gaps = append(gaps, &gap{account: a, leg: slices.MaxFunc(early, func(x, y *Leg) int { return cmp.Compare(x.Amount, y.Amount) })})
		}
	}
	best := math.Inf(1)
	for pass := 0; ; pass++ {
		fault := p.size(order)
		left := math.Inf(1)
		if fault == nil {
			left = leftOver(gaps)
		}
		if left == 0 || fault != nil && pass == 0 {
			return fault
		}
		if left < best {
			best = left
			for _, g := range gaps {
				g.best = g.leg.planned
			}
		}
		if fault != nil || pass == maxPasses {
			if math.IsInf(best, 1) {
				return fault
			}
			for _, g := range gaps {
				g.leg.planned = g.best
			}
			return p.size(order)
		}
		for _, g := range gaps {
			g.narrow(pass >= maxPasses/2 && math.IsInf(best, 1))
		}
	}
}

// gap is a pinned account whose balance depends on one of its own early legs.
type gap struct {
	account *Account
	leg     *Leg
	best    uint256.Int

	moved, before float64 // the last change to the leg, and what was over before it
}

func (g *gap) over() float64 {
	var over Signed
	return Float(*over.Sub(&g.account.Net, g.account.Floor))
}

// leftOver returns the worth of what the gaps leave unspent, or +Inf if any is overspent.
func leftOver(gaps []*gap) (worth float64) {
	for _, g := range gaps {
		if g.over() < 0 {
			return math.Inf(1)
		}
		worth += g.over() / math.Pow10(int(g.account.Token.Decimals)) * g.account.Worth
	}
	return worth
}

// narrow takes a secant step. A wary one overshoots on the safe side.
func (g *gap) narrow(wary bool) {
	over, gain := g.over(), 1.0
	if secant := g.moved / (g.before - over); g.moved != 0 && secant > 1 && secant < 1e5 {
		gain = secant
	}
	move := math.Round(over * gain)
	if wary {
		move = 4 * min(0, move)
	}
	if by := u256.FromFloatDown(math.Abs(move)); move > 0 {
		g.leg.planned.Add(&g.leg.planned, &by)
	} else {
		g.leg.planned = u256.Excess(g.leg.planned, by)
	}
	g.moved, g.before = move, over
}

// workBack plans each trade's tender from what the later ones need, starting at the floors.
func (p *Problem) workBack(order []*Trade) *Fault {
	shared := map[*Account]bool{}
	for _, t := range slices.Backward(order) {
		for k := range t.Receive {
			if a := t.Receive[k].Account; a.Pinned && !shared[a] {
				shared[a] = true
				need := plannedSum(a.consumers)
				if need.Add(&need, a.Floor); need.Sign() < 0 {
					need.Clear()
				}
				if left := share(need, slices.Clone(a.producers), func(l *Leg) *uint256.Int { return &l.planned }); !left.IsZero() {
					return &Fault{Cause: BelowFloor, Account: a, Amount: a.Token.Float(left)}
				}
			}
		}
		if fault := t.require(p.Now); fault != nil {
			return fault
		}
	}
	return nil
}
