package route

import (
	"math"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// A trade across thousands of ticks needs more gas than a transaction has. Pruning brings such a route within
// the limit, but keeps whatever came first. The best route is the one that a descent would find if gas were
// just dear enough, so the search looks for that price: the limit's Lagrange multiplier.

// mostAtOnce returns the gas that one batch of forced removals may free. Each is estimated as if the others stayed.
func mostAtOnce(rt *Route) int64 { return int64(tuning.ForcedShare * float64(rt.Usage.Gas)) }

// gasShadow returns the price on gas that sizes each retreat from ticks. For a route that is far past the limit,
// it is the price at which the retreats that pay would free about one batch's worth.
func (s *search) gasShadow() float64 {
	rt := s.current.route
	excess := rt.Usage.Gas - s.options.Limit.Gas
	if excess <= 0 || s.options.smallExcess(rt.Usage) > 0 {
		return max(s.rent, s.shadow.gas)
	}
	high := math.Abs(rt.Value) / tuning.TypicalStepGas
	low := high * tuning.NegligibleGain
	for range tuning.ShadowBisections {
		price, freed := math.Sqrt(low*high), int64(0)
		for _, r := range s.removals.find(s.current, shadowPrices{gas: price}) {
			if r.limit > 0 && r.worth() < r.cost+price*float64(r.usage.Gas) {
				freed += r.usage.Gas
			}
		}
		if freed < min(excess, mostAtOnce(rt)) {
			low = price
		} else {
			high = price
		}
	}
	s.likelyRent = high
	return max(s.rent, high)
}

// rationGas descends with several rents on gas, if any route has been far past the limit. It raises the
// rent when the result still fills a transaction, and lowers it when that leaves room.
func (s *search) rationGas(best *Route) *Route {
	if s.likelyRent == 0 {
		return best
	}
	rent, low, high := tuning.FirstRent*s.likelyRent, 0.0, math.Inf(1)
	for tries, limit := 0, s.spent()+s.budget(); tries < tuning.Rents && s.mayGoOn(limit); tries++ {
		s.rent = rent
		rt := s.descend(tuning.Rounds, fullRound, math.Inf(-1))
		s.rent = 0
		if s.better(rt, best) {
			best = rt
		}
		if float64(rt.Usage.Gas) > tuning.FillsGas*float64(s.options.Limit.Gas) {
			low, rent = rent, min(math.Sqrt(rent*high), rent*tuning.RentStride)
		} else {
			high, rent = rent, max(math.Sqrt(rent*low), rent/tuning.RentStride)
		}
	}
	if !s.restore(best) {
		return best
	}
	// What room is left is free.
	if rt := s.descend(tuning.Rounds, fullRound, math.Inf(-1)); s.better(rt, best) {
		return rt
	}
	return best
}
