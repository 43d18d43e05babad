// Package wide is non-negative floating point with a 128-bit mantissa. It gives the same bits as
// contracts/basket/Wide.sol.
//
// A pool's amounts span sixty orders of magnitude, and the inverse product's α hundreds, which no
// fixed point covers. Every operation here truncates, with a relative error below 2⁻¹²⁶.
package wide

import (
	"math/bits"

	"github.com/cfmmplanner/cfmm-planner/internal/u256"
)

// Float is mantissa·2^exp. The mantissa's top bit is set, except in the zero value.
type Float struct {
	mantissa u128
	exp      int
}

type u128 struct{ hi, lo uint64 }

const topBit = 1 << 63

// One is 1.
var One = Float{u128{hi: topBit}, -127}

// From returns x, truncated to 128 bits.
func From(x u256.Int) Float { return normalise(&x, 0) }

// New returns x.
func New(x uint64) Float { return From(u256.New(x)) }

// Pow10 returns 10ⁿ.
func Pow10(n uint) Float {
	power := One
	for square := New(10); n > 0; n >>= 1 {
		if n&1 == 1 {
			power = power.Mul(square)
		}
		square = square.Mul(square)
	}
	return power
}

// normalise returns x·2^exp, and overwrites x.
func normalise(x *u256.Int, exp int) Float {
	excess := x.BitLen() - 128
	switch {
	case excess == -128:
		return Float{}
	case excess > 0:
		x.Rsh(x, uint(excess))
	case excess < 0:
		x.Lsh(x, uint(-excess))
	}
	return Float{u128{x[1], x[0]}, exp + excess}
}

// IsZero reports whether x is zero.
func (x Float) IsZero() bool { return x.mantissa.hi == 0 }

// Less reports whether x < y.
func (x Float) Less(y Float) bool {
	switch {
	case x.IsZero() || y.IsZero():
		return !y.IsZero()
	case x.exp != y.exp:
		return x.exp < y.exp
	case x.mantissa.hi != y.mantissa.hi:
		return x.mantissa.hi < y.mantissa.hi
	}
	return x.mantissa.lo < y.mantissa.lo
}

// Shift returns x·2ⁿ.
func (x Float) Shift(n int) Float {
	if !x.IsZero() {
		x.exp += n
	}
	return x
}

// Floor returns the whole part of x, or the largest Int if that is smaller.
func (x Float) Floor() u256.Int {
	z := u256.Int{x.mantissa.lo, x.mantissa.hi}
	switch {
	case x.exp > 128:
		return u256.Max
	case x.exp > 0:
		return *z.Lsh(&z, uint(x.exp))
	}
	return *z.Rsh(&z, uint(-x.exp))
}

// raised returns the mantissa times 2¹²⁷, which leaves room for a carry above and for guard bits below.
func (x Float) raised() u256.Int {
	m := x.mantissa
	return u256.Int{0, m.lo << 63, m.hi<<63 | m.lo>>1, m.hi >> 1}
}

// align returns the raised mantissas of the larger and the smaller of x and y, on one exponent.
func align(x, y Float) (larger, smaller u256.Int, exp int) {
	if x.Less(y) {
		x, y = y, x
	}
	larger, smaller = x.raised(), y.raised()
	smaller.Rsh(&smaller, uint(x.exp-y.exp))
	return larger, smaller, x.exp - 127
}

// Add returns x + y.
func (x Float) Add(y Float) Float {
	larger, smaller, exp := align(x, y)
	return normalise(larger.Add(&larger, &smaller), exp)
}

// Distance returns |x − y|.
func (x Float) Distance(y Float) Float {
	larger, smaller, exp := align(x, y)
	return normalise(larger.Sub(&larger, &smaller), exp)
}

// Excess returns x − y, or zero if y is the larger.
func (x Float) Excess(y Float) Float {
	if x.Less(y) {
		return Float{}
	}
	return x.Distance(y)
}

// Mul returns x·y.
func (x Float) Mul(y Float) Float {
	if x.IsZero() || y.IsZero() {
		return Float{}
	}
	high, next := x.mantissa.mul(y.mantissa)
	if high.hi&topBit != 0 {
		return Float{high, x.exp + y.exp + 128}
	}
	return Float{high.double(next), x.exp + y.exp + 127}
}

// Div returns x/y, for y that is not zero.
func (x Float) Div(y Float) Float {
	quotient := x.raised()
	quotient.Div(&quotient, &u256.Int{y.mantissa.lo, y.mantissa.hi})
	return normalise(&quotient, x.exp-y.exp-127)
}

// mul returns the top 128 bits of x·y, and the 64 below them.
func (x u128) mul(y u128) (high u128, next uint64) {
	low, _ := bits.Mul64(x.lo, y.lo)
	aHi, aLo := bits.Mul64(x.hi, y.lo)
	bHi, bLo := bits.Mul64(x.lo, y.hi)
	hi, lo := bits.Mul64(x.hi, y.hi)
	next, carry := bits.Add64(low, aLo, 0)
	lo, carry = bits.Add64(lo, aHi, carry)
	hi += carry
	next, carry = bits.Add64(next, bLo, 0)
	lo, carry = bits.Add64(lo, bHi, carry)
	return u128{hi + carry, lo}, next
}

// double returns 2x, with the top bit of next shifted in.
func (x u128) double(next uint64) u128 { return u128{x.hi<<1 | x.lo>>63, x.lo<<1 | next>>63} }
