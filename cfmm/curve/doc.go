// Package curve is the exact arithmetic of Curve's plain StableSwap pools.
//
// The generations of the pool share one invariant, and differ in where they round; each is a
// [Variant]. What is modelled is exchange, which moves the tokens. In the older pools get_dy takes
// its steps in another order, and can promise one unit more than exchange pays.
//
// The amplification can be on a ramp, so every swap takes the timestamp of its block.
package curve
