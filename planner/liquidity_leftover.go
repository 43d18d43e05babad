package planner

import "github.com/cfmmplanner/cfmm-planner/cfmm"

// Leftover returns what a deposit leaves of Max. It is nil for a change that has no Max.
func (l *LiquidityChange) Leftover() cfmm.Basket {
	if l.Max == nil {
		return nil
	}
	left := cfmm.Basket{}
	for _, a := range l.Max {
		if taken := l.Basket.Of(a.Token); a.Units.Gt(&taken) {
			a.Units.Sub(&a.Units, &taken)
			left = append(left, a)
		}
	}
	return left
}
