package ticks

import "github.com/cfmmplanner/cfmm-planner/internal/base/u256"

// q96 is one, with the 96 fractional bits of a root.
var q96 = u256.Int{1: 1 << 32}

// stretch is a move of the price's root at constant liquidity L. Along it the pool has virtual
// reserves of L/root of the first token and L·root of the second. Selling the first makes it fall.
type stretch struct {
	from, to, liquidity u256.Int
	falling             bool
}

func (s *stretch) scaledLiquidity() (z u256.Int) { return *z.Lsh(&s.liquidity, 96) }

// input returns what the whole stretch takes, after the fee.
func (s *stretch) input(c *u256.Calc) u256.Int {
	move := u256.Distance(s.from, s.to)
	if s.falling {
		return c.DivUp(c.FullMulDivUp(s.scaledLiquidity(), move, s.from), s.to)
	}
	return c.FullMulDivUp(s.liquidity, move, q96)
}

// output returns what the whole stretch pays.
func (s *stretch) output(c *u256.Calc) (out u256.Int) {
	move := u256.Distance(s.from, s.to)
	if s.falling {
		c.FullMulDivDownTo(&out, &s.liquidity, &move, &q96)
		return out
	}
	liquidity := s.scaledLiquidity()
	c.FullMulDivDownTo(&out, &liquidity, &move, &s.to)
	c.DivDownTo(&out, &out, &s.from)
	return out
}

// rootAfterInput returns where an input that is less than the whole stretch takes leaves the root.
func (s *stretch) rootAfterInput(c *u256.Calc, in u256.Int) u256.Int {
	if !s.falling {
		return c.Add(s.from, c.FullMulDivDown(in, q96, s.liquidity))
	}
	var precise u256.Calc
	liquidity := s.scaledLiquidity()
	if divisor := precise.Add(liquidity, precise.Mul(in, s.from)); precise.Err() == nil {
		return c.FullMulDivUp(liquidity, s.from, divisor)
	}
	// Where the precise form overflows, the contract uses a coarser one.
	return c.DivUp(liquidity, c.Add(c.DivDown(liquidity, s.from), in))
}

// rootAfterOutput returns the nearest root at which the stretch has paid an amount that it holds.
func (s *stretch) rootAfterOutput(c *u256.Calc, out u256.Int) u256.Int {
	if s.falling {
		return c.Sub(s.from, c.FullMulDivUp(out, q96, s.liquidity))
	}
	liquidity := s.scaledLiquidity()
	return c.FullMulDivUp(liquidity, s.from, c.Sub(liquidity, c.Mul(out, s.from)))
}
