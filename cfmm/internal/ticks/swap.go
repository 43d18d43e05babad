package ticks

import (
	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/cfmm/internal/venue"
	"github.com/cfmmplanner/cfmm-planner/internal/base/u256"
)

var (
	errNothing   = cfmm.Rejectedf("the pool refuses a swap of nothing")
	errTooLarge  = cfmm.Rejectedf("the input does not fit in a signed 256-bit integer")
	errExhausted = cfmm.Rejectedf("the pool runs out of liquidity before the swap is filled")
	errUnloaded  = cfmm.Rejectedf("the swap would take the price past the ticks that were loaded")
	errInsolvent = cfmm.Rejectedf("the pool holds less than its ticks would pay")
)

// walk is a swap's progress along a curve.
type walk struct {
	curve   *Curve
	falling bool

	root  u256.Int
	tick  int32
	below int

	// The stretch ahead ends at this tick, unless the range of prices ends first.
	stop        int32
	initialised bool
	atLimit     bool
}

func (p *Curve) walk(sell int) walk {
	return walk{curve: p, falling: sell == 0, root: p.SqrtPriceX96, tick: p.Tick, below: p.below}
}

// ahead returns the stretch to the next initialised tick, or to the edge of the word if that is nearer.
func (w *walk) ahead() (stretch, error) {
	p := w.curve
	s := stretch{from: w.root, liquidity: p.liquidities[w.below], falling: w.falling}
	spaced, next := compress(w.tick, p.TickSpacing), w.below
	if w.falling {
		next--
		w.stop = max(spaced&^(wordSize-1)*p.TickSpacing, MinTick)
		w.initialised = next >= 0 && p.Ticks[next].Index >= w.stop
	} else {
		spaced++
		w.stop = min((spaced|(wordSize-1))*p.TickSpacing, MaxTick)
		w.initialised = next < len(p.Ticks) && p.Ticks[next].Index <= w.stop
	}
	switch {
	case w.falling && !u256.Less(LowestRoot, w.root), !w.falling && !u256.Less(w.root, HighestRoot):
		return s, errExhausted
	case !p.loaded(int16(spaced >> 8)):
		return s, errUnloaded
	case w.initialised:
		w.stop, s.to = p.Ticks[next].Index, p.roots[next]
	default:
		s.to = RootAt(w.stop)
	}
	w.atLimit = w.stop == MinTick && w.falling || w.stop == MaxTick
	if w.atLimit {
		s.to = withinLimits(s.to)
	}
	return s, nil
}

func withinLimits(root u256.Int) u256.Int {
	return u256.Smaller(u256.Larger(root, LowestRoot), HighestRoot)
}

// pass moves to the end of the stretch that ahead returned.
func (w *walk) pass(s *stretch) {
	if w.atLimit {
		w.root, w.tick = s.to, tickAt(s.to)
		return
	}
	w.root, w.tick = s.to, w.stop
	switch {
	case w.falling && w.initialised:
		w.tick--
		w.below--
	case w.falling:
		w.tick--
	case w.initialised:
		w.below++
	}
}

// withFee returns what must be sent for an amount to be left after a fee.
func withFee(c *u256.Calc, net u256.Int, fee uint32) u256.Int {
	return c.FullMulDivUp(net, u256.New(FeeScale), u256.New(uint64(FeeScale-fee)))
}

// run takes an input along the curve. The walk that it returns ends at the last stop passed, and
// root is where the price ends.
func (p *Curve) run(sell int, in u256.Int, fee uint32) (out, root u256.Int, w walk, err error) {
	switch {
	case u256.IsZero(in):
		return out, root, w, errNothing
	case in.Sign() < 0:
		return out, root, w, errTooLarge
	}
	var c u256.Calc
	var net u256.Int
	kept, scale := u256.New(uint64(FeeScale-fee)), u256.New(FeeScale)
	for w = p.walk(sell); !u256.IsZero(in) && c.Err() == nil; {
		s, err := w.ahead()
		if err != nil {
			return u256.Int{}, root, w, err
		}
		c.FullMulDivDownTo(&net, &in, &kept, &scale)
		if whole := s.input(&c); u256.Less(net, whole) {
			// What rounding leaves of the input goes to the fee.
			s.to, in = s.rootAfterInput(&c, net), u256.Int{}
		} else {
			in = c.Sub(in, withFee(&c, whole, fee))
			w.pass(&s)
		}
		paid := s.output(&c)
		c.AddTo(&out, &out, &paid)
		root = s.to
	}
	out, err = venue.Result(&c, out)
	return out, root, w, err
}

// AmountOut returns what an input of token 0 or 1 pays, after a fee that is below [FeeScale].
// It rejects an input that would leave the loaded words, or be taken only in part.
func (p *Curve) AmountOut(sell int, in u256.Int, fee uint32) (u256.Int, error) {
	out, _, _, err := p.run(sell, in, fee)
	return out, err
}

// Swap is AmountOut together with the curve that the swap leaves.
func (p *Curve) Swap(sell int, in u256.Int, fee uint32) (u256.Int, Curve, error) {
	out, root, w, err := p.run(sell, in, fee)
	if err != nil {
		return out, Curve{}, err
	}
	next := *p
	next.SqrtPriceX96, next.Tick = root, w.tick
	if root != w.root {
		next.Tick = tickAt(root)
	}
	next.below, next.Liquidity = w.below, p.liquidities[w.below]
	return out, next, nil
}

// GuessInput returns about the input that pays out.
func (p *Curve) GuessInput(sell int, out u256.Int, fee uint32) (in u256.Int) {
	var c u256.Calc
	for w, owed := p.walk(sell), out; !u256.IsZero(owed); {
		s, err := w.ahead()
		if err != nil {
			break
		}
		w.pass(&s)
		whole := s.output(&c)
		if !u256.Less(whole, owed) {
			s.to = s.rootAfterOutput(&c, owed)
		}
		in, owed = c.Add(in, withFee(&c, s.input(&c), fee)), u256.Excess(owed, whole)
	}
	return in
}

// Settle returns a pool's balances after a swap, which they must cover.
func Settle(balances [2]u256.Int, sell int, in, out u256.Int) ([2]u256.Int, error) {
	if u256.Less(balances[1-sell], out) {
		return balances, errInsolvent
	}
	var c u256.Calc
	balances[sell], balances[1-sell] = c.Add(balances[sell], in), c.Sub(balances[1-sell], out)
	return balances, venue.Rejection(&c)
}
