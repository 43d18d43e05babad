package curve

import (
	"github.com/cfmmplanner/cfmm-planner/cfmm/internal/stableswap"
	"github.com/cfmmplanner/cfmm-planner/internal/u256"
)

// stableSwap is the invariant at one amplification, as one variant rounds it.
type stableSwap struct {
	variant Variant
	amp     stableswap.Amp
}

// invariant solves for D.
func (s stableSwap) invariant(c *u256.Calc, xp []u256.Int) u256.Int {
	d, converged := s.amp.Invariant(c, xp, func(d u256.Int) u256.Int {
		switch s.variant {
		case Classic:
			return stableswap.Product(c, d, xp, 1)
		case NG:
			product, power := d, uint64(1)
			for _, x := range xp {
				product, power = c.MulDivDown(product, d, x), power*uint64(len(xp))
			}
			return c.DivDown(product, u256.New(power))
		default:
			return stableswap.Product(c, d, xp, 0)
		}
	})
	s.require(c, converged)
	return d
}

// balance solves for the balance of coin j that gives the invariant d, with the others as in xp.
func (s stableSwap) balance(c *u256.Calc, xp []u256.Int, j int, d u256.Int) u256.Int {
	n := uint64(len(xp))
	ann, scaledD := s.amp.Value*n, c.Mul(d, u256.New(s.amp.Precision))

	// y² + (linear − d)·y = constant
	linear, constant := c.DivDown(scaledD, u256.New(ann)), d
	for i, x := range xp {
		if i != j {
			linear, constant = c.Add(linear, x), c.MulDivDown(constant, d, c.Mul(x, u256.New(n)))
		}
	}
	constant = c.MulDivDown(constant, scaledD, u256.New(ann*n))
	y, converged := stableswap.Iterate(c, d, func(y u256.Int) u256.Int {
		return c.DivDown(c.Add(c.Mul(y, y), constant), c.Sub(c.Add(c.Add(y, y), linear), d))
	})
	s.require(c, converged)
	return y
}

// require fails an iteration that has not converged, where the pool does. The older pools carry on.
func (s stableSwap) require(c *u256.Calc, converged bool) {
	if !converged && (s.variant == Factory || s.variant == NG) {
		c.Fail(stableswap.ErrNoConvergence)
	}
}
