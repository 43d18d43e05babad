package cfmm

import "math/bits"

// Ramp is a parameter that moves in a straight line from one value to another between two
// timestamps, as the amplification of a StableSwap pool does.
type Ramp struct {
	From, To   uint64
	Start, End uint64
}

// Steady returns the ramp of a parameter that is not moving.
func Steady(value uint64) Ramp { return Ramp{From: value, To: value} }

// At returns the value at a timestamp, rounded towards From as the contracts round it.
func (r Ramp) At(now uint64) uint64 {
	switch {
	case now >= r.End:
		return r.To
	case now <= r.Start:
		return r.From
	}
	hi, lo := bits.Mul64(max(r.From, r.To)-min(r.From, r.To), now-r.Start)
	moved, _ := bits.Div64(hi, lo, r.End-r.Start)
	if r.To < r.From {
		return r.From - moved
	}
	return r.From + moved
}
