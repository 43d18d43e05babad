package route

import (
	"cmp"
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// prune makes removals until the current route fits its limits and all that is left pays for itself.
// The estimates only nominate: every removal is checked by solving without it.
// The segments that start with any of the flows to keep are spared.
func (s *search) prune(keep []Flow) {
	spared := map[sparing]bool{}
	for _, f := range keep {
		spared[sparing{link: f.at}] = true
	}
	s.dropIdle()
	for batch := math.MaxInt; !s.cancelled(); {
		rt := s.current.route
		chosen := s.nominate(spared, batch)
		fits := s.options.fits(rt.Usage)
		if len(chosen) == 0 || fits && s.expired() {
			return
		}
		trial := s.try(without(rt, chosen))
		switch {
		case trial.solved() && trial.stranded <= rt.stranded && (s.worthRemoving(rt, trial, chosen) || !fits && lossAsExpected(rt, trial, chosen)):
			s.accept()
		case len(chosen) == 1:
			spared[sparingOf(rt, chosen[0])] = true
		default:
			batch = len(chosen) / 2
		}
	}
}

// dropIdle keeps only the links that a slack route needs. Where a utility has had enough, every flow is free, and the
// solver leaves some on each link. With a toll on flows it uses few, which spares trying the removal of each.
func (s *search) dropIdle() {
	rt := s.current.route
	if !rt.Slack || !s.goal.Loops || len(rt.Flows) <= tuning.IdleRoute {
		return
	}
	tolled := s.solve(s.goal, slices.Clone(rt.Flows), method{cold: true, toll: tuning.Toll})
	if !tolled.solved() || len(tolled.Flows) == len(rt.Flows) {
		return
	}
	if trial := s.try(slices.Clone(tolled.Flows)); trial.solved() && trial.stranded <= rt.stranded && s.score(trial) >= s.score(rt) {
		s.accept()
	}
}

// sparing names a removal that has been tried and refused.
type sparing struct {
	link    int32
	retreat bool
}

func sparingOf(rt *Route, r *removal) sparing { return sparing{rt.Flows[r.flows[0]].at, r.limit > 0} }

func (s *search) worthRemoving(rt, trial *Route, chosen []*removal) bool {
	// An order's last path stays even if it does not pay, since paths that branch from it may make up for that.
	return s.score(trial) >= s.score(rt) && (len(trial.Flows) > 0 || !s.goal.Order) || slices.ContainsFunc(chosen, func(r *removal) bool { return r.crumb })
}

// lossAsExpected reports whether removals that a limit forces cost about what they were estimated to.
func lossAsExpected(rt, trial *Route, chosen []*removal) bool {
	var expected float64
	for _, r := range chosen {
		expected += r.worth() + r.cost
	}
	return len(chosen) == 1 || rt.Value-trial.Value <= tuning.ForcedLossMargin*expected
}

// nominate picks up to batch removals to try, least deserving first. It also sets the shadow prices.
func (s *search) nominate(spared map[sparing]bool, batch int) (chosen []*removal) {
	rt, degrees := s.current.route, s.current.degrees
	list := s.removals.find(s.current, shadowPrices{s.gasShadow(), s.leastGain(rt)})
	scarce := s.options.scarcest(rt.Usage)
	type ranked struct {
		*removal
		merit float64 // its worth beyond its cost, for each unit of the scarcest resource
	}
	ranking := make([]ranked, 0, len(list))
	for i := range list {
		r := &list[i]
		r.cost += s.leastShadow(rt).of(r.usage)
		freed := s.options.needed(r.usage, rt.Usage)
		merit := (r.worth() - r.cost) / max(scarce.of(freed), tuning.LeastShare*scarce.of(network.Usage{Gas: tuning.TypicalStepGas, Steps: 1}))
		if r.crumb {
			merit = math.Inf(-1)
		}
		if !spared[sparingOf(rt, r)] {
			ranking = append(ranking, ranked{r, merit})
		}
	}
	slices.SortFunc(ranking, func(a, b ranked) int {
		return cmp.Or(cmp.Compare(a.merit, b.merit), cmp.Compare(a.flows[0], b.flows[0]), cmp.Compare(a.limit, b.limit))
	})

	s.shadow = s.leastShadow(rt)
	usage := rt.Usage
	for _, r := range ranking {
		over := !s.options.fits(usage)
		if over && r.merit >= 0 && rt.Usage.Gas-usage.Gas > mostAtOnce(rt) {
			break
		}
		// The estimates ignore kinks and caps, so on a short route a near miss is worth a trial of its own.
		doubtful := len(chosen) == 0 && len(rt.Flows) <= tuning.ShortRoute && r.worth() < tuning.DoubtfulWorth*r.cost
		if len(chosen) == batch || r.merit >= 0 && !over && !doubtful {
			if s.options.full(usage) && scarce.of(r.usage) > 0 {
				s.shadow = shadowPrices{s.rent + scarce.gas*max(0, r.merit), max(s.shadow.step, scarce.step*r.merit)}
				break
			}
			continue
		}
		if r.merit >= 0 && over && scarce.of(r.usage) == 0 {
			continue
		}
		if slices.ContainsFunc(chosen, r.overlaps) {
			continue
		}
		// Two removals can each look harmless only because of the other.
		from, to := &degrees[r.from], &degrees[r.to]
		if len(chosen) > 0 && (from.out == 1 && from.next == none || to.in == 1 && to.next == none) {
			continue
		}
		from.out, from.next, to.in, to.next = from.out-1, none, to.in-1, none
		chosen, usage = append(chosen, r.removal), network.Usage{Gas: usage.Gas - r.usage.Gas, Steps: usage.Steps - r.usage.Steps}
		if r.merit >= 0 && !over {
			break
		}
	}
	return chosen
}
