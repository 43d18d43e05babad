package route

import (
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// restart builds short routes from nothing, each with some of the best one's links barred at first.
//
// It is for routes whose parts interlock: those that fill a limit, and those of several transfers that may not
// loop. There a better route may share nothing with this one, and no small change leads to it. It is also for
// slack routes that pay for gas: many others give the utility all that it wants, and prices cannot tell which is cheapest.
func (s *search) restart(best *Route) *Route {
	parts := transfers(&s.sweeps, s.goal)
	inDoubt := func(rt *Route) bool {
		interlocks := s.options.full(rt.Usage) || len(parts) > 1 && !s.goal.Loops
		return len(rt.Flows) <= tuning.RestartedRoute && (interlocks || rt.Slack && s.options.GasPrice > 0)
	}
	for failures, limit := 0, s.spent()+s.budget(); failures < tuning.Restarts && inDoubt(best) && s.mayGoOn(limit); failures++ {
		s.pricer.barPartOf(best)
		s.rent = s.likelyRent
		built := s.build(parts, best.Slack || s.options.Limit.Steps <= tuning.ShortRoute)
		s.rent = 0
		clear(s.pricer.barred)
		if !built {
			continue
		}
		if rt := s.descend(tuning.Rounds, fullRound, best.Net()); s.better(rt, best) {
			if rt.Net() > best.Net()+s.enough(best) {
				failures = -1
			}
			best = rt
		}
	}
	return best
}

// barPartOf bars one of a route's links and a random share of the rest, and nothing else.
func (p *pricer) barPartOf(rt *Route) {
	clear(p.barred)
	share, one := tuning.BarredShare*p.random.Float64(), p.random.IntN(max(1, len(rt.Flows)))
	for i, f := range rt.Flows {
		if i == one || p.random.Float64() < share {
			p.bar(f.at)
		}
	}
}

// build makes the current route a new one for some transfers, and reports whether it could. Chance decides which
// transfer has the first choice, which funds pay for a floor, and how long a path may be: a short one leaves steps
// for the others. With fill, it goes on to add other paths.
func (s *search) build(parts []transfer, fill bool) bool {
	random, steps := s.pricer.random, s.options.Limit.Steps
	random.Shuffle(len(parts), func(i, j int) { parts[i], parts[j] = parts[j], parts[i] })
	for i := range parts {
		if payer := int32(random.IntN(len(s.goal.Ends))); parts[i].amount < 0 && s.goal.Ends[payer].Lo < 0 && !s.goal.Order {
			parts[i].from = payer
		}
	}
	if random.IntN(2) == 0 {
		steps = min(steps, 1+random.Int64N(tuning.BuiltPath*int64(max(1, len(parts)))))
	}
	s.shadow, s.work = shadowPrices{}, s.work+len(parts)*len(s.sweeps.swept)
	start := s.try(s.paths.otherFlows(&s.sweeps, s.goal, parts, steps, s.pricer.barred))
	if !start.solved() {
		// A transfer may have only the one path, and the rest of the route can still differ.
		start = s.try(s.paths.otherFlows(&s.sweeps, s.goal, parts, s.options.Limit.Steps, nil))
	}
	if !start.solved() {
		return false
	}
	s.accept()
	if fill {
		s.fill()
	}
	return true
}

// fill adds one path at a time to the current route, until none fits or pays. Unlike a descent, it never passes
// the limit on steps. A path of no steps is another leg of a basket.
func (s *search) fill() {
	p := &s.pricer
	s.prune(nil)
	for range min(s.options.Limit.Steps, tuning.ShortRoute) + int64(len(s.goal.Ends)) {
		rt := s.current.route
		room := max(0, s.options.Limit.Steps-rt.Usage.Steps)
		p.longest, s.shadow = min(room, 1+p.random.Int64N(tuning.BuiltPath)), s.leastShadow(rt)
		s.price(fullRound)
		added, _ := p.admit(room, 1, 1)
		if len(added) == 0 && p.longest == room {
			break
		}
		if len(added) > 0 && s.extend(rt, slices.Clone(rt.Flows), added) {
			s.prune(nil)
		}
	}
	p.longest = math.MaxInt64
}
