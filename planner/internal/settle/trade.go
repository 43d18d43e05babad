package settle

import (
	"errors"
	"fmt"
	"slices"

	"github.com/holiman/uint256"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/internal/base/decimal"
	"github.com/cfmmplanner/cfmm-planner/internal/base/u256"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

var errNothingPaid = errors.New("it would pay nothing")

// refused blames a leg that is at its limit, or else the least, as the one most likely too small to trade.
func (t *Trade) refused(reason error, legs ...*Leg) *Error {
	cause, blamed := Refused, slices.MinFunc(legs, byWorth)
	if at := slices.IndexFunc(legs, (*Leg).AtLimit); at >= 0 && !errors.Is(reason, errNothingPaid) {
		cause, blamed = TooLarge, legs[at]
	}
	return &Error{Cause: cause, Account: blamed.Account, Legs: []*Leg{blamed}, Reason: fmt.Errorf("pool %q: %w", t.Pool.Info().ID, reason)}
}

// refusedSwap is [Trade.refused] for one swap. If the pool would take much less, it says how much is too much:
// a contract may have limits that its model cannot state.
func (t *Trade) refusedSwap(reason error, pool cfmm.Pool, from, to *Leg, in uint256.Int, now uint64) *Error {
	fault := t.refused(reason, from, to)
	taken, refused := 0.0, 1.0 // parts of the input
	for range tuning.SizeBisections {
		part := (taken + refused) / 2
		if _, _, err := swap(pool, from.Index, to.Index, scaled(in, part), now, false); err == nil {
			taken = part
		} else {
			refused = part
		}
	}
	if taken > 0 && refused < 1 {
		fault.Cause, fault.Account, fault.Legs = TooLarge, from.Account, []*Leg{from}
		fault.Amount, fault.Of = (1-taken)*from.Account.Token.Float(in), from.Amount
	}
	return fault
}

// run finds what the pool pays for the decided tender.
func (t *Trade) run(now uint64) *Error {
	t.steps = t.steps[:0]
	var planned, actual float64
	for k := range t.Tender {
		l := &t.Tender[k]
		planned += l.Account.Token.Float(l.planned) * l.Account.Worth
		actual += l.Account.Token.Float(l.actual) * l.Account.Worth
	}
	for k := range t.Receive {
		// Until the pool is asked, actual is what the leg wants.
		l := &t.Receive[k]
		l.actual.Clear()
		if actual > 0 && planned > 0 {
			l.actual = u256.Smaller(scaled(l.planned, actual/planned), l.room())
		}
	}
	if actual == 0 {
		return nil
	}
	if pool, ok := t.Pool.(cfmm.BasketTrader); ok && len(t.Tender)+len(t.Receive) > 2 {
		return t.runBasket(pool)
	}
	t.dropGift(now)
	if fault := t.swaps(now, false); fault != nil {
		return fault
	}
	// The last leg took whatever was left, which a contract may pay even past the venue's stated limit.
	last := &t.Receive[len(t.Receive)-1]
	if over := u256.Excess(last.actual, last.room()); over.GtUint64(1) && last.Account.Token.Float(over) > tuning.PastLimit*last.Limit {
		return &Error{Cause: Overflow, Account: last.Account, Legs: t.legs()[:len(t.Tender)], Amount: last.Account.Token.Float(over), Of: last.Amount}
	}
	return nil
}

// dropGift lowers a lone tender to what its output needs, where that output is coarse enough to matter.
func (t *Trade) dropGift(now uint64) {
	in, out := &t.Tender[0], &t.Receive[0]
	if len(t.Tender)+len(t.Receive) > 2 || in.Account.Pinned || decimal.Float(out.planned) > tuning.CoarseOutput {
		return
	}
	paid, err := t.Pool.AmountOut(in.Index, out.Index, in.actual, now)
	if err != nil || paid.IsZero() {
		return
	}
	if need, err := t.Pool.AmountIn(in.Index, out.Index, paid, now); err == nil && need.Lt(&in.actual) {
		in.Account.Net.Add(&in.Account.Net, &in.actual).Sub(&in.Account.Net, &need)
		in.actual = need
	}
}

func (t *Trade) baskets() (tender, ask []uint256.Int) {
	n := len(t.Pool.Info().Tokens)
	both := make([]uint256.Int, 2*n)
	for _, l := range t.Tender {
		both[l.Index] = l.actual
	}
	for _, l := range t.Receive {
		both[n+l.Index] = l.actual
	}
	return both[:n], both[n:]
}

func (t *Trade) runBasket(pool cfmm.BasketTrader) *Error {
	last := &t.Receive[len(t.Receive)-1]
	last.actual = u256.Larger(last.actual, u256.New(1))
	tender, ask := t.baskets()
	paid, _, err := pool.Trade(tender, ask)
	step := Step{Pool: t.Pool, Tender: basketOf(t.Pool, tender), Receive: basketOf(t.Pool, paid)}
	if err == nil && len(step.Receive) == 0 {
		err = errNothingPaid
	}
	if err != nil {
		return t.refused(err, t.legs()...)
	}
	for k := range t.Receive {
		t.Receive[k].actual = paid[t.Receive[k].Index]
	}
	t.steps = append(t.steps, step)
	return nil
}

func basketOf(pool cfmm.Pool, amounts []uint256.Int) cfmm.Basket {
	size := 0
	for i := range amounts {
		if !amounts[i].IsZero() {
			size++
		}
	}
	basket := make(cfmm.Basket, 0, size)
	for i, units := range amounts {
		if !units.IsZero() {
			basket = append(basket, cfmm.Amount{Token: pool.Info().Tokens[i], Units: units})
		}
	}
	return basket
}

func (t *Trade) legs() (legs []*Leg) {
	for k := range t.Tender {
		legs = append(legs, &t.Tender[k])
	}
	for k := range t.Receive {
		legs = append(legs, &t.Receive[k])
	}
	return legs
}

// swaps makes the fewest swaps that turn the tendered legs into the received ones: each swap uses up
// one of the two legs in hand. Every leg moves its actual amount, except that the last received one
// takes whatever is left or, if toOrder, the last tendered one supplies whatever is needed.
func (t *Trade) swaps(now uint64, toOrder bool) *Error {
	pool, i, j := t.Pool, 0, 0
	have, want := t.Tender[0].actual, t.Receive[0].actual
	var spent, got uint256.Int
	for i < len(t.Tender) && j < len(t.Receive) {
		from, to := &t.Tender[i], &t.Receive[j]
		bottomless, open := toOrder && i == len(t.Tender)-1, !toOrder && j == len(t.Receive)-1
		in, filled := have, !open && want.IsZero()
		if filled {
			in.Clear()
		} else if !open {
			need, err := pool.AmountIn(from.Index, to.Index, want, now)
			if err != nil && bottomless {
				return t.refused(err, from, to)
			}
			filled = err == nil && (bottomless || !have.Lt(&need))
			if filled && (bottomless || decimal.Float(need) < decimal.Float(have)*(1-tuning.Sliver)) {
				in = need
			}
		}
		if !in.IsZero() {
			out, next, err := swap(pool, from.Index, to.Index, in, now, len(t.Tender)+len(t.Receive) > 2)
			if err != nil {
				return t.refusedSwap(err, pool, from, to, in, now)
			}
			both := cfmm.Basket{{Token: from.Account.Token, Units: in}, {Token: to.Account.Token, Units: out}}
			t.steps = append(t.steps, Step{Pool: t.Pool, Tender: both[:1:1], Receive: both[1:]})
			pool, have, want = next, u256.Excess(have, in), u256.Excess(want, out)
			spent.Add(&spent, &in)
			got.Add(&got, &out)
		}
		if filled {
			to.actual, got, j = got, uint256.Int{}, j+1
			if j < len(t.Receive) {
				want = t.Receive[j].actual
			}
			continue
		}
		from.actual, spent, i = spent, uint256.Int{}, i+1
		if i < len(t.Tender) {
			have = t.Tender[i].actual
		}
	}
	for ; i < len(t.Tender); i++ {
		t.Tender[i].actual, spent = spent, uint256.Int{}
	}
	for ; j < len(t.Receive); j++ {
		t.Receive[j].actual, got = got, uint256.Int{}
	}
	return nil
}

// swap computes the next state only if it will be needed.
func swap(pool cfmm.Pool, sell, buy int, in uint256.Int, now uint64, again bool) (out uint256.Int, next cfmm.Pool, err error) {
	if again {
		out, next, err = pool.Swap(sell, buy, in, now)
	} else {
		out, err = pool.AmountOut(sell, buy, in, now)
	}
	if err == nil && out.IsZero() {
		err = errNothingPaid
	}
	return out, next, err
}

// require plans a tender that is paid at least what each received leg plans.
func (t *Trade) require(now uint64) (fault *Error) {
	for _, l := range t.legs() {
		l.actual = l.planned
	}
	if pool, ok := t.Pool.(cfmm.BasketTrader); ok && len(t.Tender)+len(t.Receive) > 2 {
		fault = t.requireBasket(pool)
	} else {
		fault = t.swaps(now, true)
	}
	for k := range t.Tender {
		t.Tender[k].planned = t.Tender[k].actual
	}
	return fault
}

// requireBasket scales the tender until it is just enough.
func (t *Trade) requireBasket(pool cfmm.BasketTrader) *Error {
	tender, ask := t.baskets()
	largest := slices.MaxFunc(t.Receive, func(a, b Leg) int { return a.planned.Cmp(&b.planned) }).Index
	if ask[largest].IsZero() {
		for k := range t.Tender {
			t.Tender[k].actual.Clear()
		}
		return nil
	}
	for margin := tuning.FirstBasketMargin; margin < tuning.LastBasketMargin; margin *= tuning.BasketMarginGrowth {
		paid, _, err := pool.Trade(tender, ask)
		if err != nil {
			return t.refused(err, t.legs()...)
		}
		part := 2.0 // of the basket that is paid, kept within a factor of two
		for _, l := range t.Receive {
			if !l.planned.IsZero() {
				part = min(part, max(0.5, decimal.Float(paid[l.Index])/decimal.Float(l.planned)))
			}
		}
		enough := !slices.ContainsFunc(t.Receive, func(l Leg) bool { return paid[l.Index].Lt(&l.planned) })
		if enough && (margin > tuning.FirstBasketMargin || part < 1+tuning.BasketSurplus) {
			return nil
		}
		for k := range t.Tender {
			l := &t.Tender[k]
			l.actual = scaled(l.actual, (1+margin)/part)
			tender[l.Index] = *l.actual.AddUint64(&l.actual, 1)
		}
	}
	return t.refused(errors.New("no tender buys the basket"), t.legs()...)
}
