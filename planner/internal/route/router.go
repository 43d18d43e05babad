package route

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/solver"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// Router searches one network for one goal. It keeps its memory between searches, and is not safe for concurrent use.
type Router struct {
	search search
}

// Found is the outcome of a search.
type Found struct {
	// Routes has the best first. Rounding may yet make one of the others better.
	Routes []*Route

	// MarketBound limits the objective over all the allowed links, with loops. It is +Inf for a large market.
	// Attainable says that the flows which reach it break none of the goal's rules.
	MarketBound float64
	Attainable  bool

	Tradable bool // whether any link may be used
	SawGain  bool // whether anything would have gained, were there no fixed costs
	TimedOut bool

	// Failure, unless nil, says that the solver failed on some part of the search.
	Failure error
}

// ErrTooLong says that the limits can be met, but by no route that was found within the steps and gas allowed.
var ErrTooLong = errors.New("no route within the steps allowed meets the limits")

func (s *search) reset(net *network.Network, goal *Goal, worth Worth, options Options) {
	s.goal, s.options, s.shadow, s.rent, s.likelyRent = goal, options, shadowPrices{}, 0, 0
	s.solving, s.work, s.failure, s.timedOut = 0, 0, solver.Converged, false
	s.graph.build(net, goal, worth, &s.options)
	s.sweeps.reset(&s.graph, options.GasPrice)
	s.pricer.reset(&s.sweeps)
	s.paths.found = false
	if s.current == nil {
		s.current, s.trial = new(master), new(master)
	}
	s.current.reset(&s.graph, &s.options)
	s.trial.reset(&s.graph, &s.options)
}

// Search finds the best route that it can.
func (r *Router) Search(net *network.Network, goal *Goal, worth Worth, options Options) (*Found, error) {
	s := &r.search
	s.reset(net, goal, worth, options)
	found := &Found{MarketBound: math.Inf(1), Tradable: len(s.graph.links) > 0}
	var err error
	if len(s.graph.links) > tuning.SmallMarket || !r.solveWhole(found) {
		err = r.searchFromPaths(found, worth)
	}
	if len(found.Routes) == 0 {
		return nil, err
	}
	found.SawGain, found.TimedOut = found.SawGain || s.pricer.sawGain, s.timedOut
	if s.failure != solver.Converged {
		found.Failure = unsolved(s.failure)
	}
	return found, nil
}

// Paths returns the best single paths for the latest search's goal, which must be an order for one token. Their
// amounts follow from the order alone, so they are not solved: a link that cannot take all that comes takes what it can.
func (r *Router) Paths() (routes []*Route) {
	s := &r.search
	if !s.paths.found {
		s.sweeps.sweepAll(s.goal)
		s.paths.initialFlows(&s.sweeps, s.goal, s.options.Limit.Steps)
	}
	for _, path := range s.paths.single {
		rt := &Route{Value: path[len(path)-1].Out, goal: s.goal, bound: math.Inf(1), ends: make([]endState, len(s.goal.Ends))}
		if s.goal.Buys() {
			rt.Value = -path[0].In
		}
		rt.Flows = merged(slices.Clone(path))
		rt.account(&s.graph, s.trial.degrees, s.options.GasPrice)
		if s.options.fits(rt.Usage) {
			routes = append(routes, rt)
		}
	}
	return routes
}

// SolveTime returns the time spent in the solver since the search began.
func (r *Router) SolveTime() time.Duration { return r.search.solving }

// note keeps a route that fits the limits. It goes ahead of an earlier one only if it is clearly better.
func (r *Router) note(found *Found, rt *Route) {
	s := &r.search
	found.SawGain = found.SawGain || len(rt.Flows) > 0
	if !s.options.fits(rt.Usage) || slices.Contains(found.Routes, rt) {
		return
	}
	at := slices.IndexFunc(found.Routes, func(known *Route) bool { return rt.Net() > known.Net()+s.leastGain(known) })
	if at < 0 {
		at = len(found.Routes)
	}
	found.Routes = slices.Insert(found.Routes, at, rt)
}

// solveWhole solves over every link at once, which bounds the whole market. Unless the result loops where it
// may not, it is the first route. It reports whether that leaves no reason to search.
func (r *Router) solveWhole(found *Found) (final bool) {
	s := &r.search
	relaxed := *s.goal
	relaxed.Loops = true
	whole := s.solve(&relaxed, s.graph.allFlows(), method{cold: true, closedForm: true, fees: leastFees})
	if !whole.solved() {
		return false
	}
	found.MarketBound = whole.bound
	s.paths.reach.reset(len(s.graph.nodes), 2*len(whole.Flows))
	if !s.goal.Loops && s.paths.reach.addFlows(&s.graph, whole.Flows) {
		return false
	}
	found.Attainable, whole.goal = true, s.goal
	closedForm := s.trial.solution.Method == solver.ClosedForm
	if closedForm {
		r.note(found, whole)
	}
	if !closedForm || !s.options.fits(whole.Usage) || whole.Cost > s.leastGain(whole) {
		// Solving again drops the flows that were only vanishing, and charges any moving fee in full.
		found.SawGain = found.SawGain || len(whole.Flows) > 0
		s.accept()
		if again := s.try(slices.Clone(whole.Flows)); again.solved() {
			s.accept()
		} else if closedForm {
			return false
		}
		s.prune(nil)
		r.note(found, s.current.route)
	}
	// An order that loops, or a forced trade that is slack, may settle badly or not at all, and needs single paths to fall back on.
	if len(found.Routes) == 0 || s.options.GasPrice > 0 || s.goal.Order && s.goal.Loops {
		return false
	}
	best, size := found.Routes[0], math.Abs(whole.Value)
	return best.Value >= whole.Value-tuning.Enough*size && best.Cost <= tuning.RoundingStake*size && (!best.Slack || !s.goal.Forced())
}

func (g *graph) allFlows() []Flow {
	flows := make([]Flow, len(g.links))
	for at := range flows {
		flows[at] = g.flowAlong(int32(at), 0, 0)
	}
	return flows
}

// searchFromPaths starts from a single path for each transfer, or from the hint if that does better.
func (r *Router) searchFromPaths(found *Found, worth Worth) error {
	s := &r.search
	s.shadow = shadowPrices{}
	s.sweeps.sweepAll(s.goal)
	if first := s.solve(s.goal, s.paths.initialFlows(&s.sweeps, s.goal, s.options.Limit.Steps), method{}); first.solved() {
		first.Single = s.goal.Order
		s.accept()
		r.note(found, first)
	} else if err := r.findFeasible(worth); err != nil {
		return err
	}
	if r.resume() && len(s.current.route.Flows) > tuning.LongRoute {
		r.note(found, s.descend(1, briefRound, math.Inf(-1)))
	} else {
		r.note(found, s.improve())
	}
	return ErrTooLong
}

// resume makes the hinted flows the current route if they do better, and reports whether they do.
func (r *Router) resume() bool {
	s := &r.search
	flows := s.graph.localise(s.options.Hint)
	if len(flows) == 0 {
		return false
	}
	rt := s.try(flows)
	s.paths.reach.reset(len(s.graph.nodes), 2*len(rt.Flows))
	if !rt.solved() || rt.Net() < s.current.route.Net() || !s.goal.Loops && s.paths.reach.addFlows(&s.graph, rt.Flows) {
		return false
	}
	s.accept()
	return true
}

func unsolved(status solver.Status) error { return fmt.Errorf("the solver %s", status) }
