package wide

import "math/bits"

// u128 is an unsigned integer. Unlike a uint256.Int it stays in registers, which halves the time of a trade.
type u128 struct{ hi, lo uint64 }

func (x u128) less(y u128) bool { return x.hi < y.hi || x.hi == y.hi && x.lo < y.lo }

func (x u128) add(y u128) (sum u128, carry uint64) {
	sum.lo, carry = bits.Add64(x.lo, y.lo, 0)
	sum.hi, carry = bits.Add64(x.hi, y.hi, carry)
	return sum, carry
}

func (x u128) sub(y u128) u128 {
	lo, borrow := bits.Sub64(x.lo, y.lo, 0)
	return u128{x.hi - y.hi - borrow, lo}
}

func (x u128) shiftDown(n uint) u128 {
	if n >= 64 {
		return u128{lo: x.hi >> (n - 64)}
	}
	return u128{x.hi >> n, x.hi<<(64-n) | x.lo>>n}
}

// double returns 2x, with the top bit of next shifted in.
func (x u128) double(next uint64) u128 { return u128{x.hi<<1 | x.lo>>63, x.lo<<1 | next>>63} }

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

// mulFixed multiplies numbers that have 127 bits after the point.
func (x u128) mulFixed(y u128) u128 {
	high, next := x.mul(y)
	return high.double(next)
}

func (x u128) div(k uint64) u128 {
	lo, _ := bits.Div64(x.hi%k, x.lo, k)
	return u128{x.hi / k, lo}
}

// divide divides high:low by x, whose top bit is set, and which is more than high.
// It is one step of long division: the top words give a quotient that is at most two too large.
func (x u128) divide(high u128, low uint64) (quotient uint64, rest u128) {
	quotient = 1<<64 - 1
	if high.hi < x.hi {
		quotient, _ = bits.Div64(high.hi, high.lo, x.hi)
	}
	carry, lo := bits.Mul64(quotient, x.lo)
	top, mid := bits.Mul64(quotient, x.hi)
	mid, carry = bits.Add64(mid, carry, 0)

	var borrow uint64
	rest.lo, borrow = bits.Sub64(low, lo, 0)
	rest.hi, borrow = bits.Sub64(high.lo, mid, borrow)
	for deficit := top + carry + borrow - high.hi; deficit != 0; deficit -= carry {
		quotient--
		rest, carry = rest.add(x)
	}
	return quotient, rest
}
