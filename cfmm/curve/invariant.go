package curve

import (
	"errors"

	"github.com/cfmmplanner/cfmm-planner/internal/u256"
)

// maxIterations is the contracts' bound on Newton's method.
const maxIterations = 255

var errNoConvergence = errors.New("the StableSwap invariant does not converge")

// stableSwap is the invariant A·n·Σx + D = A·n·D + Dⁿ⁺¹/(nⁿ·∏x), as one variant rounds it.
// Newton's method stops within a wei of the root, on a side that depends on the path, so both
// iterations start where the contracts do.
type stableSwap struct {
	variant Variant
	amp     uint64 // in the variant's precision
}

// invariant solves for D.
func (s stableSwap) invariant(c *u256.Calc, xp []u256.Int) u256.Int {
	var sum u256.Int
	for _, x := range xp {
		sum = c.Add(sum, x)
	}
	if u256.IsZero(sum) {
		return sum
	}
	n, precision := uint64(len(xp)), s.variant.AmpPrecision()
	ann := s.amp * n
	leverage := c.MulDivDown(u256.New(ann), sum, u256.New(precision))
	return s.iterate(c, sum, func(d u256.Int) u256.Int {
		product := s.productTerm(c, d, xp)
		slope := c.Add(c.MulDivDown(u256.New(ann-precision), d, u256.New(precision)), c.Mul(u256.New(n+1), product))
		return c.MulDivDown(c.Add(leverage, c.Mul(product, u256.New(n))), d, slope)
	})
}

// productTerm returns Dⁿ⁺¹/(nⁿ·∏x).
func (s stableSwap) productTerm(c *u256.Calc, d u256.Int, xp []u256.Int) u256.Int {
	n := u256.New(uint64(len(xp)))
	product, last := d, u256.One
	for _, x := range xp {
		switch s.variant {
		case NG:
			last = c.Mul(last, n)
		case Classic:
			x = c.Add(c.Mul(x, n), u256.One)
		case Factory, ThreePool:
			x = c.Mul(x, n)
		}
		product = c.MulDivDown(product, d, x)
	}
	return c.DivDown(product, last)
}

// balance solves for the balance of coin j that gives the invariant d, with the others as in xp.
func (s stableSwap) balance(c *u256.Calc, xp []u256.Int, j int, d u256.Int) u256.Int {
	n := uint64(len(xp))
	ann, scaledD := s.amp*n, c.Mul(d, u256.New(s.variant.AmpPrecision()))

	// y² + (linear − d)·y = constant
	linear, constant := c.DivDown(scaledD, u256.New(ann)), d
	for i, x := range xp {
		if i != j {
			linear, constant = c.Add(linear, x), c.MulDivDown(constant, d, c.Mul(x, u256.New(n)))
		}
	}
	constant = c.MulDivDown(constant, scaledD, u256.New(ann*n))
	return s.iterate(c, d, func(y u256.Int) u256.Int {
		return c.DivDown(c.Add(c.Mul(y, y), constant), c.Sub(c.Add(c.Add(y, y), linear), d))
	})
}

// iterate takes steps until one moves by at most a wei. If none does, the older pools use the last.
func (s stableSwap) iterate(c *u256.Calc, x u256.Int, step func(u256.Int) u256.Int) u256.Int {
	for range maxIterations {
		previous := x
		if x = step(x); c.Err() != nil || !u256.Less(u256.One, u256.Distance(x, previous)) {
			return x
		}
	}
	if s.variant == Factory || s.variant == NG {
		c.Fail(errNoConvergence)
	}
	return x
}
