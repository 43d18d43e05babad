package settle

import (
	"math"
	"slices"

	"github.com/holiman/uint256"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/internal/u256"
)

// sizingOrder lists the trades so that, as far as loops allow, each follows all that feed it.
//
// A loop is best opened at a token that is not pinned, whose balance can take up any rounding. Failing
// that, it is opened at a trade that leaves each of its pinned tokens another spender, nearer the way out.
func (p *Problem) sizingOrder() (order []*Trade, acyclic bool) {
	pending := make([]*Trade, len(p.Trades))
	for i := range p.Trades {
		pending[i] = &p.Trades[i]
	}
	var absorbers map[*Leg]bool
	for acyclic = true; len(pending) > 0; {
		before := len(pending)
		pending = slices.DeleteFunc(pending, func(t *Trade) bool {
			if slices.ContainsFunc(t.Tender, func(l Leg) bool { return !l.Account.fed() }) {
				return false
			}
			order = append(order, t.markSized())
			return true
		})
		if len(pending) < before {
			continue
		}
		if acyclic {
			acyclic, absorbers = false, p.absorbers()
		}
		opening := slices.MinFunc(pending, func(a, b *Trade) int { return a.awkwardness(absorbers) - b.awkwardness(absorbers) })
		pending, order = slices.DeleteFunc(pending, func(t *Trade) bool { return t == opening }), append(order, opening.markSized())
	}
	return order, acyclic
}

// fed reports whether all that pays into an account is decided.
func (a *Account) fed() bool {
	return !slices.ContainsFunc(a.producers, func(l *Leg) bool { return !l.fixed })
}

func (t *Trade) markSized() *Trade {
	for k := range t.Tender {
		t.Tender[k].early = !t.Tender[k].Account.fed()
	}
	for k := range t.Receive {
		t.Receive[k].fixed = true
	}
	return t
}

// awkwardness ranks the places at which to open a loop.
func (t *Trade) awkwardness(absorbers map[*Leg]bool) (score int) {
	for k := range t.Tender {
		switch l := &t.Tender[k]; {
		case l.Account.fed() || !l.Account.Pinned:
		case absorbers[l]:
			score += 100
		default:
			score++
		}
	}
	return score
}

// absorbers picks, for each pinned token, the spender on its shortest way to a token that is not pinned.
func (p *Problem) absorbers() map[*Leg]bool {
	absorbers, drained := map[*Leg]bool{}, map[*Account]bool{}
	for {
		reached := map[*Account]*Leg{}
		for i := range p.Trades {
			t := &p.Trades[i]
			if !slices.ContainsFunc(t.Receive, func(l Leg) bool { return !l.Account.Pinned || len(l.Account.consumers) == 0 || drained[l.Account] }) {
				continue
			}
			for k := range t.Tender {
				l := &t.Tender[k]
				if best := reached[l.Account]; l.Account.Pinned && !drained[l.Account] && (best == nil || best.AtLimit() || !l.AtLimit() && l.Amount > best.Amount) {
					reached[l.Account] = l
				}
			}
		}
		if len(reached) == 0 {
			return absorbers
		}
		for account, l := range reached {
			absorbers[l], drained[account] = true, true
		}
	}
}

// schedule orders the sized trades for execution.
func (p *Problem) schedule(pending []*Trade) (steps []Step, borrow cfmm.Basket) {
	for i := range p.Accounts {
		p.Accounts[i].Net.Clear()
	}
	for len(pending) > 0 {
		at := slices.IndexFunc(pending, func(t *Trade) bool { return t.lacks() == nil })
		if at < 0 {
			at = slices.Index(pending, loopOpener(pending))
		}
		t := pending[at]
		for k := range t.Tender {
			l := &t.Tender[k]
			short := l.shortfall()
			l.Account.borrowed.Add(&l.Account.borrowed, &short)
			l.Account.Net.Sub(&l.Account.Net, &l.actual)
		}
		for k := range t.Receive {
			l := &t.Receive[k]
			l.Account.Net.Add(&l.Account.Net, &l.actual)
		}
		steps, pending = append(steps, t.steps...), slices.Delete(pending, at, at+1)
	}
	for i := range p.Accounts {
		if a := &p.Accounts[i]; !a.borrowed.IsZero() {
			borrow = append(borrow, cfmm.Amount{Token: a.Token, Units: a.borrowed})
		}
	}
	return steps, borrow
}

// shortfall returns how much more a tendered leg needs than is there at this point of the schedule.
func (l *Leg) shortfall() uint256.Int {
	a := l.Account
	if a.Funds == nil {
		return uint256.Int{}
	}
	var balance uint256.Int
	balance.Add(a.Funds, &a.Net).Add(&balance, &a.borrowed)
	return u256.Excess(l.actual, balance)
}

// lacks returns an account that cannot yet fund the trade.
func (t *Trade) lacks() *Account {
	for k := range t.Tender {
		if short := t.Tender[k].shortfall(); !short.IsZero() {
			return t.Tender[k].Account
		}
	}
	return nil
}

// loopOpener chooses the trade to borrow for, when every pending one waits on another. It is on a
// loop, and if possible on a pool that pays before it is paid, which needs no other lender.
func loopOpener(pending []*Trade) *Trade {
	var walk []*Trade
	for t := pending[0]; ; {
		if at := slices.Index(walk, t); at >= 0 {
			walk = walk[at:]
			break
		}
		walk = append(walk, t)
		lacking, most := t.lacks(), -1.0
		for _, feeder := range pending {
			for _, l := range feeder.Receive {
				if l.Account == lacking && l.Amount > most {
					t, most = feeder, l.Amount
				}
			}
		}
	}
	best, lowest := walk[0], math.MaxInt
	for _, t := range walk {
		rank := 0
		for k := range t.Tender {
			// The token that keeps the profit is the natural one to borrow: the loop's gain repays it.
			if l := &t.Tender[k]; l.Account.Pinned && !u256.IsZero(l.shortfall()) {
				rank++
			}
		}
		if !paysFirst(t.Pool) {
			rank += 100
		}
		if rank < lowest {
			best, lowest = t, rank
		}
	}
	return best
}

func paysFirst(pool cfmm.Pool) bool {
	_, basket := pool.(cfmm.BasketTrader)
	return basket || pool.Info().Kind == cfmm.KindUniswapV2 || pool.Info().Kind == cfmm.KindUniswapV3
}
