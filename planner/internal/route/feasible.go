package route

import (
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/solver"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// ShortError says that the pools cannot meet a demand.
type ShortError struct {
	End  int
	Most float64
}

func (e *ShortError) Error() string { return fmt.Sprintf("at most %.8g can be had", e.Most) }

// findFeasible makes the current route one that meets the goal's demands, where no single paths do. It is
// phase one: the same search, for a goal that values only what it delivers of them.
func (r *Router) findFeasible(worth Worth) error {
	s := &r.search
	goal, scale := phaseOne(s.goal, &s.graph)
	options := s.options
	options.GasPrice, options.Deadline, options.Hint = 0, time.Time{}, nil
	var first search
	first.reset(s.graph.net, goal, worth.scaled(scale), options)
	first.graph.ignoreRounding()
	first.sweeps.sweepAll(goal)
	rt := first.solve(goal, nil, method{})
	if rt.solved() {
		first.accept()
		rt = first.descend(tuning.Rounds, fullRound, math.Inf(-1))
	}
	s.solving += first.solving
	switch {
	case !rt.solved():
		return fmt.Errorf("%w, so there is no plan to trust", unsolved(rt.status))
	case !options.fits(rt.Usage):
		return ErrTooLong
	}
	for i, e := range s.goal.Ends {
		if got := rt.ends[i].drawn; e.Lo > 0 && got < e.Lo {
			return &ShortError{i, max(0, got)}
		}
	}
	flows := make([]network.Flow, len(rt.Flows))
	for i, f := range rt.Flows {
		flows[i] = f.Flow
	}
	switch rt = s.solve(s.goal, s.graph.localise(flows), method{}); rt.status {
	case solver.Converged:
		s.accept()
		return nil
	case solver.Infeasible:
		return ErrTooLong
	}
	return fmt.Errorf("%w, so there is no plan to trust", unsolved(rt.status))
}

// phaseOne returns a goal in which each demand is worth 1 if it is met, and everything else next to nothing.
// It also returns how to scale prices to those units.
func phaseOne(goal *Goal, g *graph) (fill *Goal, scale float64) {
	var demanded float64
	for i, e := range goal.Ends {
		demanded += max(0, e.Lo) * g.nodes[i].worth
	}
	scale = 1
	if demanded > 0 {
		scale = 1 / demanded
	}
	fill = &Goal{Loops: goal.Loops, Ends: slices.Clone(goal.Ends)}
	for i := range fill.Ends {
		e := &fill.Ends[i]
		if e.Lo > 0 {
			*e = End{Node: e.Node, Hi: e.Lo * tuning.PastDemand, Valued: true, Marginal: 1 / e.Lo}
		} else {
			// Gaining more of the funds counts for nothing, or a large loop would crowd out a small demand.
			e.Hi, e.Valued, e.Marginal = 0, e.Lo < 0, tuning.PhaseOneFunds*g.nodes[i].worth*scale
		}
	}
	return fill, scale
}

func (g *graph) ignoreRounding() {
	for at := range g.links {
		g.links[at].rounding = 0
	}
}
