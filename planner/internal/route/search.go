package route

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/solver"
)

// smallMarket is the most links over which the whole problem is solved at once.
const smallMarket = 600

// Router searches one network for one goal. It keeps its memory between searches, and is not safe for concurrent use.
type Router struct {
	graph
	options Options
	coupled []run

	current, trial *restricted
	routes         []*Route // best first
	solving        time.Duration
	size           float64 // the worth of the latest route's largest flow
	enoughWhenFull float64
	rounds         int
	sawGain        bool
	timedOut       bool

	// Scratch space.
	degrees    []degree
	chainList  []chain
	members    []int32
	order      closure
	pathSearch pathSearch
	detourSearch
}

// run is the hops of one pool.
type run struct{ first, end int32 }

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
}

// Search finds the best route that it can.
func (r *Router) Search(net *network.Network, goal *Goal, worth Worth, options Options) (*Found, error) {
	r.prepare(net, goal, worth, options)
	found := &Found{MarketBound: math.Inf(1), Tradable: len(r.hops) > 0}
	if r.Small() {
		if r.solveWhole(goal, found); len(r.routes) > 0 && r.final(r.routes[0], found.MarketBound) {
			return r.finish(found), nil
		}
	}
	first, err := r.begin(goal)
	if err == nil {
		first.Single = goal.Order
		r.note(first)
		r.resume(goal)
		r.grow()
		err = ErrTooLong
	}
	if len(r.routes) == 0 {
		return nil, err
	}
	return r.finish(found), nil
}

// final reports whether the whole market's route leaves no reason to search. An order
// that loops may settle badly or not at all, and needs the single path to fall back on.
func (r *Router) final(rt *Route, bound float64) bool {
	if r.options.GasPrice > 0 || rt.goal.Order && rt.goal.Loops {
		return false
	}
	return rt.Value >= bound-enough*math.Abs(bound)-rt.Resolution
}

// note keeps a route that fits the limits. It goes ahead of an earlier one only if it is clearly better.
func (r *Router) note(rt *Route) {
	if !r.fits(rt) || slices.Contains(r.routes, rt) {
		return
	}
	at := slices.IndexFunc(r.routes, func(known *Route) bool { return rt.Net() > known.Net()+negligible*math.Abs(known.Value) })
	if at < 0 {
		at = len(r.routes)
	}
	r.routes = slices.Insert(r.routes, at, rt)
}

func (r *Router) finish(found *Found) *Found {
	found.Routes, found.SawGain, found.TimedOut = r.routes, r.sawGain, r.timedOut
	return found
}

func (r *Router) prepare(net *network.Network, goal *Goal, worth Worth, options Options) {
	r.options, r.solving, r.sawGain, r.timedOut, r.routes = options, 0, false, false, nil
	if r.current == nil {
		r.current, r.trial = new(restricted), new(restricted)
	}
	r.rounds, r.enoughWhenFull, r.size = maxRounds, enoughWhenFull, 0
	r.build(net, goal, worth, &r.options)
	r.degrees, r.coupled = filled(r.degrees, len(r.nodes), degree{}), r.coupled[:0]
	for at := range int32(len(r.hops)) {
		switch pool, n := r.poolOf(at), len(r.coupled); {
		case !pool.Coupled:
		case n > 0 && r.poolOf(r.coupled[n-1].first) == pool:
			r.coupled[n-1].end++
		default:
			r.coupled = append(r.coupled, run{at, at + 1})
		}
	}
}

// Small reports whether the latest search's market is one that is solved whole.
func (r *Router) Small() bool { return len(r.hops) <= smallMarket }

// SolveTime returns the time spent in the solver since the search began.
func (r *Router) SolveTime() time.Duration { return r.solving }

func (r *Router) cancelled() bool { return r.options.Cancelled != nil && r.options.Cancelled() }

func (r *Router) expired() bool {
	r.timedOut = r.timedOut || !r.options.Deadline.IsZero() && time.Now().After(r.options.Deadline)
	return r.timedOut
}

// solveWhole solves over every hop at once, which bounds the whole market. Unless the result loops
// where it may not, it notes that result, pruned.
func (r *Router) solveWhole(goal *Goal, found *Found) {
	relaxed := *goal
	relaxed.Loops = true
	rt := r.solve(r.current, &relaxed, r.allHops(), manner{direct: true})
	if !rt.solved() {
		return
	}
	if found.MarketBound = rt.Bound; !goal.Loops && r.loops(rt, 0) {
		return
	}
	found.Attainable, r.sawGain, rt.goal = true, len(rt.flows) > 0, goal
	direct := r.current.solution.Direct
	if direct {
		if r.note(rt); r.fits(rt) && rt.Cost <= negligible*rt.Value {
			return
		}
	}
	// Pruning needs the general method's sensitivities, and settling needs flows that balance without the vanishing ones.
	if direct || rt.ragged && len(rt.flows) > 0 {
		if trial := r.solve(r.trial, goal, rt.hops(), manner{}); trial.solved() && trial.Value >= rt.Value-enough*math.Abs(rt.Value) {
			r.adoptTrial()
		} else if direct {
			return
		}
	}
	r.prune()
	r.note(r.current.route)
}

// begin makes a feasible route the current one.
func (r *Router) begin(goal *Goal) (*Route, error) {
	rt := r.solve(r.current, goal, r.seeds(goal), manner{})
	if !rt.solved() && goal.Forced() {
		hops, err := r.meetDemands(goal)
		if err != nil {
			return nil, err
		}
		if rt = r.solve(r.current, goal, hops, manner{}); rt.status == solver.Infeasible {
			return nil, ErrTooLong
		}
	}
	if !rt.solved() {
		return nil, unsolved(rt.status)
	}
	r.sawGain = r.sawGain || len(rt.flows) > 0
	return rt, nil
}

// resume makes the hinted links the current route, if they do better, and cuts the search short to match.
func (r *Router) resume(goal *Goal) {
	var hops []int32
	for _, link := range r.options.Hint {
		if at, usable := slices.BinarySearchFunc(r.hops, link, func(h hop, link int32) int { return cmp.Compare(h.link, link) }); usable {
			hops = append(hops, int32(at))
		}
	}
	if slices.Sort(hops); len(hops) == 0 {
		return
	}
	rt := r.solve(r.trial, goal, slices.Compact(hops), manner{})
	if rt.solved() && rt.Net() >= r.current.route.Net() && (goal.Loops || !r.loops(rt, 0)) {
		r.adoptTrial()
		if len(rt.flows) > longRoute {
			r.rounds, r.enoughWhenFull = 1, enoughAgain
		}
	}
}

func unsolved(status solver.Status) error {
	return fmt.Errorf("the solver %s, so there is no plan to trust", status)
}
