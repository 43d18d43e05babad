package planner

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/route"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// outcome is what the search and settling came to.
type outcome struct {
	*route.Found          // by the first search, which had every allowed link
	best         *settled // nil if nothing with a step could be settled
	fault        error    // why the last route that could not be settled was not
}

// search finds routes and settles them. If settling loses much of the best route, it searches again among simpler ones.
func (t *task) search(options route.Options) (*outcome, error) {
	var o outcome
	for round := range tuning.Searches {
		found, err := t.router.Search(t.net, &t.goal, t.worth, options)
		if err != nil && o.Found == nil {
			return nil, t.explain(err, options)
		}
		if err != nil {
			break
		}
		if o.Found == nil {
			o.Found = found
		}
		o.TimedOut = found.TimedOut
		banned := len(t.banned)
		for _, rt := range found.Routes {
			if t.promising(rt, o.best) {
				t.settle(rt, &o)
			}
		}
		t.settlePaths(&o)
		t.solving += t.router.SolveTime()
		hoped := found.Routes[0]
		if found.TimedOut || o.reaches(hoped, tuning.SettlingLoss) {
			break
		}
		// Do without what a pool refused. If rounding has cost far more than was expected, do without coarse tokens too.
		spoilt := o.best == nil || t.netOfGas(o.best) < t.hope(hoped)-hoped.Cost
		if spoilt && (len(t.banned) == banned || round > 0) {
			t.banned = append(t.banned, t.router.Coarse(hoped)...)
		}
		// If no link is to blame, or bans have not helped, a shorter route has less to go wrong.
		bansHelp := len(t.banned) > banned
		if spoilt && !o.reaches(hoped, tuning.GreatLoss) && hoped.Usage.Steps > 1 && (!bansHelp || round >= tuning.Searches/2) {
			options.Limit.Steps = hoped.Usage.Steps / 2
		} else if !bansHelp {
			break
		}
		options.Allows = func(link int32) bool {
			return (t.allowed == nil || t.allowed(link)) && !slices.Contains(t.banned, link)
		}
	}
	if o.best == nil && t.goal.Forced() {
		return nil, fmt.Errorf("%w: found no trade in whole base units that meets the limits: %w", ErrInfeasible, o.fault)
	}
	return &o, nil
}

// reaches reports whether the best that has been settled is within some part of a route's value.
func (o *outcome) reaches(rt *route.Route, loss float64) bool {
	return o.best != nil && o.best.value >= rt.Value-loss*math.Abs(rt.Value)
}

// promising reports whether a route could beat the best that has been settled. An order's first route, which is a
// single path for each token, always gets its chance. The others are worth a look only if rounding has cost much.
func (t *task) promising(rt *route.Route, best *settled) bool {
	margin := tuning.SettlingLoss
	if rt.Single {
		margin = tuning.Trace
	}
	return best == nil || t.hope(rt) > t.netOfGas(best)+margin*math.Abs(rt.Value)
}

// hope returns what a route would net if settling lost nothing.
func (t *task) hope(rt *route.Route) float64 {
	return rt.Value - t.gasPrice*float64(int64(t.schedule().Transaction)+rt.Usage.Gas)
}

// keep makes a settled route the best, if it has a step and is clearly better than the best so far.
func (t *task) keep(o *outcome, s *settled, origin *route.Route) {
	if len(s.steps) == 0 || s.gas > MaxGas || o.best != nil && t.netOfGas(s) <= t.netOfGas(o.best)+tuning.Trace*math.Abs(o.best.value) {
		return
	}
	o.best, s.origin, s.bound = s, origin, o.MarketBound
	if !o.Attainable {
		s.bound = t.router.Bound(origin)
	}
}

// explain puts the reason that there is no route in the request's terms.
func (t *task) explain(err error, options route.Options) error {
	if short, ok := errors.AsType[*route.ShortError](err); ok {
		end := t.goal.Ends[short.End]
		return fmt.Errorf("%w: the request needs %.8g %s, and within its limits the pools give only about %.8g",
			ErrInfeasible, end.Lo, t.name(t.net.Tokens[end.Node]), short.Most)
	}
	if errors.Is(err, route.ErrTooLong) {
		return fmt.Errorf("%w: found no trade of at most %d steps that meets the limits", ErrInfeasible, options.Limit.Steps)
	}
	return err
}
