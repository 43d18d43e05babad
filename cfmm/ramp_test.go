package cfmm

import (
	"math"
	"testing"
)

func TestRampRoundsTowardsItsStart(t *testing.T) {
	up, down := Ramp{From: 100, To: 200, Start: 10, End: 13}, Ramp{From: 200, To: 100, Start: 10, End: 13}
	for _, test := range []struct {
		ramp      Ramp
		now, want uint64
	}{
		{up, 0, 100}, {up, 11, 133}, {up, 12, 166}, {up, 13, 200},
		{down, 10, 200}, {down, 11, 167}, {down, 99, 100},
		{Steady(7), 0, 7},
		{Ramp{To: math.MaxUint64, End: math.MaxUint64}, 1 << 63, 1 << 63},
	} {
		if got := test.ramp.At(test.now); got != test.want {
			t.Errorf("%+v at %d = %d, want %d", test.ramp, test.now, got, test.want)
		}
	}
}
