package route

import (
	"math"
	"slices"
)

// toll is small enough not to choose between routes, only to stop flows that achieve nothing.
const toll = 1e-4

// Tighten returns routes that reach a slack route's result without throwing anything away:
// one that tenders less, and, unless the goal is an order, one that takes what its tender is due.
func (r *Router) Tighten(rt *Route) (tight []*Route) {
	for _, tenderLess := range []bool{true, false} {
		if !tenderLess && rt.goal.Order {
			break
		}
		// What is thrown away has no flows of its own, so a small market is searched again for some.
		hops := rt.hops()
		if !tenderLess && len(r.hops) <= smallMarket {
			hops = r.allHops()
		}
		// Giving up a trace of the result leaves the problem an interior.
		for _, give := range []float64{1e-8, 1e-6, 1e-3} {
			goal := r.tightGoal(rt, hops, tenderLess, give)
			if next := r.solve(r.trial, goal, slices.Clone(hops), manner{toll: toll}); next.solved() {
				for i := range next.ends {
					next.ends[i].pinned = next.ends[i].pinned && goal.Ends[i].Lo == rt.goal.Ends[i].Lo
				}
				if r.fits(next) {
					tight = append(tight, next)
				}
				break
			}
		}
	}
	return tight
}

// tightGoal holds each end to what a route drew, and values either those that it tendered or the others.
func (r *Router) tightGoal(rt *Route, hops []int32, tenderLess bool, give float64) *Goal {
	goal := &Goal{Loops: rt.goal.Loops, Ends: slices.Clone(rt.goal.Ends)}
	clear(r.degrees)
	countDegrees(r, hops, itself)
	for i := range goal.Ends {
		e, drawn := &goal.Ends[i], rt.ends[i].drawn
		n := r.local[e.Node]
		if r.degrees[n].in+r.degrees[n].out == 0 {
			*e = End{Node: e.Node}
			continue
		}
		floor := max(e.Lo, drawn-give*math.Abs(drawn))
		if !tenderLess && drawn > 0 && e.Marginal <= 0 {
			floor = max(e.Lo, 0) // it was only ever there by chance
		}
		if e.Valued = tenderLess == (drawn < 0) && e.Hi > floor && (tenderLess || e.Valued); e.Valued && tenderLess {
			e.Hi = min(e.Hi, 0)
		}
		e.Lo, e.Marginal = floor, r.nodes[n].worth
	}
	return goal
}

// Amendment is a change that makes room for rounding.
type Amendment struct {
	// Links must each carry less than they do, by the part Cut. At 1 they are not used at all.
	Links []int32
	Cut   float64

	// Node's limit moves inwards by Margin: its floor if that is positive, and else its cap.
	Node   int32
	Margin float64
}

// Amend solves again over a route's links. It returns nil if the amended problem has no solution.
func (r *Router) Amend(rt *Route, a Amendment) *Route {
	for _, f := range rt.flows {
		h := &r.hops[f.hop]
		if slices.Contains(a.Links, h.link) {
			if h.ceiling = f.in * (1 - a.Cut); r.linkOf(f.hop).In == none {
				h.ceiling = f.out * (1 - a.Cut)
			}
		}
	}
	goal := *rt.goal
	goal.Ends = slices.Clone(goal.Ends)
	if a.Margin != 0 {
		at := slices.IndexFunc(goal.Ends, func(e End) bool { return e.Node == a.Node })
		if at < 0 {
			at, goal.Ends = len(goal.Ends), append(goal.Ends, End{Node: a.Node, Hi: math.Inf(1)})
		}
		e := &goal.Ends[at]
		if a.Margin > 0 || !e.Valued {
			e.Lo += a.Margin
		} else {
			e.Hi += a.Margin
		}
		if e.Valued && e.Lo >= e.Hi {
			return nil
		}
	}
	next := r.solve(r.trial, &goal, rt.hops(), manner{toll: rt.toll})
	if !next.solved() {
		return nil
	}
	for i := range rt.ends {
		// An end that now rests above its true floor is no longer spent down to it, if it is only a draw.
		next.ends[i].pinned = next.ends[i].pinned && rt.ends[i].pinned
	}
	return next
}
