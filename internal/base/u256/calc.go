package u256

import "errors"

// The faults that a [Calc] notes.
var (
	ErrOverflow       = errors.New("arithmetic overflow")
	ErrUnderflow      = errors.New("arithmetic underflow")
	ErrDivisionByZero = errors.New("division by zero")
)

// Calc is one calculation. Its zero value is ready to use.
// Once it has failed its results mean nothing, so a loop that waits on them needs a bound of its own.
type Calc struct{ err error }

// Err returns the calculation's first fault, if it has had one.
func (c *Calc) Err() error { return c.err }

// Fail notes a fault, unless there has been one already. Nil is no fault.
func (c *Calc) Fail(err error) {
	if c.err == nil {
		c.err = err
	}
}

// Add returns x + y.
func (c *Calc) Add(x, y Int) (z Int) {
	c.AddTo(&z, &x, &y)
	return z
}

// Sum returns the sum of xs.
func (c *Calc) Sum(xs []Int) (sum Int) {
	for i := range xs {
		c.AddTo(&sum, &sum, &xs[i])
	}
	return sum
}

// Sub returns x − y.
func (c *Calc) Sub(x, y Int) (z Int) {
	c.SubTo(&z, &x, &y)
	return z
}

// Mul returns x·y.
func (c *Calc) Mul(x, y Int) (z Int) {
	c.MulTo(&z, &x, &y)
	return z
}

// DivDown returns ⌊x/y⌋.
func (c *Calc) DivDown(x, y Int) (z Int) {
	c.DivDownTo(&z, &x, &y)
	return z
}

// DivUp returns ⌈x/y⌉.
func (c *Calc) DivUp(x, y Int) (z Int) {
	c.DivUpTo(&z, &x, &y)
	return z
}

// MulDivDown returns ⌊x·y/d⌋. As in Solidity and Vyper, the product must fit in 256 bits.
func (c *Calc) MulDivDown(x, y, d Int) (z Int) {
	c.MulTo(&z, &x, &y)
	c.DivDownTo(&z, &z, &d)
	return z
}

// MulDivUp returns ⌈x·y/d⌉. The product must fit in 256 bits.
func (c *Calc) MulDivUp(x, y, d Int) (z Int) {
	c.MulTo(&z, &x, &y)
	c.DivUpTo(&z, &z, &d)
	return z
}

// FullMulDivDown returns ⌊x·y/d⌋ through a 512-bit product. Only the result must fit.
func (c *Calc) FullMulDivDown(x, y, d Int) (z Int) {
	c.FullMulDivDownTo(&z, &x, &y, &d)
	return z
}

// FullMulDivUp returns ⌈x·y/d⌉ through a 512-bit product. Only the result must fit.
func (c *Calc) FullMulDivUp(x, y, d Int) (z Int) {
	c.FullMulDivDownTo(&z, &x, &y, &d)
	// The remainder is below 2²⁵⁶, so the low halves of the two products tell whether there is one.
	if !x.Mul(&x, &y).Eq(d.Mul(&z, &d)) {
		c.AddTo(&z, &z, &One)
	}
	return z
}

// WadMulDown returns x·y in 18-decimal fixed point, rounded down.
func (c *Calc) WadMulDown(x, y Int) Int { return c.MulDivDown(x, y, Wad) }

// WadMulUp returns x·y in 18-decimal fixed point, rounded up.
func (c *Calc) WadMulUp(x, y Int) Int { return c.MulDivUp(x, y, Wad) }

// WadDivDown returns x/y in 18-decimal fixed point, rounded down.
func (c *Calc) WadDivDown(x, y Int) Int { return c.MulDivDown(x, Wad, y) }

// WadDivUp returns x/y in 18-decimal fixed point, rounded up.
func (c *Calc) WadDivUp(x, y Int) Int { return c.MulDivUp(x, Wad, y) }
