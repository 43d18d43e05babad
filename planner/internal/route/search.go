package route

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/heap"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/solver"
)

var (
	SmallMarket    = 200
	MaxRounds      = 8
	Overfill       = 0.25
	Enough         = 2e-7
	EnoughWhenFull = 2e-5
	Rough          = 1e-9
	Trace          bool
)

// Router searches one network for one goal. It keeps its memory between searches, and is not safe for concurrent use.
type Router struct {
	graph
	options Options
	coupled []run

	current, trial *restricted
	routes         []*Route // best first
	solving        time.Duration
	size           float64 // the worth of the latest route's largest flow
	rounds         int
	sawGain        bool
	timedOut       bool

	// Scratch space, by file: restricted.go, prune.go, path.go, detour.go.
	degrees []degree

	chainList []chain
	members   []int32

	pathSearch pathSearch

	order                closure
	legs                 []leg
	amounts, resistances []float64
	priced               []bool
	buyAt, sellAt        []int32
	offers               []offer
	queue                heap.Max[int32]
	detours              []detour
	proposed, paths      []int32
}

// run is the hops of one pool.
type run struct{ first, end int32 }

// Found is the outcome of a search.
type Found struct {
	// Routes has the best first. Rounding may yet make one of the others better.
	Routes []*Route

	// Bound limits the objective over all the allowed links if Whole, and else over those of the best route.
	Bound float64
	Whole bool

	Pools int // that the best route uses

	// Resolution is the least gap between a value and a bound that floats could have shown.
	Resolution float64

	// MarketBound limits it over all the allowed links, with loops.
	MarketBound float64

	SawGain  bool // whether anything would have gained, were there no fixed costs
	TimedOut bool
}

// Adopt takes over the routes of a later search with fewer links, keeping any bound that covers them all.
func (f *Found) Adopt(later *Found) {
	f.Routes, f.Pools, f.TimedOut = later.Routes, later.Pools, later.TimedOut
	if !f.Whole {
		f.Bound, f.Resolution = later.Bound, later.Resolution
	}
}

// ShortError says that the pools cannot meet a demand.
type ShortError struct {
	End  int
	Most float64
}

func (e *ShortError) Error() string { return fmt.Sprintf("at most %.8g can be had", e.Most) }

// Search finds the best route that it can.
func (r *Router) Search(net *network.Network, goal *Goal, worth Worth, options Options) (*Found, error) {
	r.prepare(net, goal, worth, options)
	found := &Found{Bound: math.Inf(1), MarketBound: math.Inf(1)}
	if len(r.hops) <= SmallMarket {
		if r.solveWhole(goal, found); len(r.routes) > 0 && options.GasPrice == 0 && r.routes[0].Value >= found.Bound-Enough*math.Abs(found.Bound)-found.Resolution {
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
	best := r.routes[0]
	found.Routes, found.SawGain, found.TimedOut = r.routes, r.sawGain, r.timedOut
	if !found.Whole {
		found.Bound, found.Resolution = best.bound, best.resolution
	}
	for i, f := range best.flows {
		if i == 0 || r.poolOf(f.hop) != r.poolOf(best.flows[i-1].hop) {
			found.Pools++
		}
	}
	return found
}

// ErrTooLong says that the limits can be met, but by no route that was found within the steps and gas allowed.
var ErrTooLong = fmt.Errorf("no route within the steps allowed meets the limits")

func (r *Router) prepare(net *network.Network, goal *Goal, worth Worth, options Options) {
	r.options, r.solving, r.sawGain, r.timedOut, r.routes = options, 0, false, false, nil
	if r.current == nil {
		r.current, r.trial = new(restricted), new(restricted)
	}
	r.rounds, r.size = MaxRounds, 0
	r.build(net, goal, worth, &r.options)
	r.degrees, r.coupled = filled(r.degrees, len(r.nodes), degree{}), r.coupled[:0]
	for at := range int32(len(r.hops)) {
		if pool := r.poolOf(at); !pool.Coupled {
			continue
		} else if n := len(r.coupled); n > 0 && r.poolOf(r.coupled[n-1].first) == pool {
			r.coupled[n-1].end++
		} else {
			r.coupled = append(r.coupled, run{at, at + 1})
		}
	}
}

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
	hops := make([]int32, len(r.hops))
	for i := range hops {
		hops[i] = int32(i)
	}
	relaxed := *goal
	relaxed.Loops = true
	rt := r.solve(r.current, &relaxed, hops, manner{direct: true})
	if !rt.solved() {
		return
	}
	if found.MarketBound = rt.bound; !goal.Loops && r.loops(rt, 0) {
		return
	}
	found.Bound, found.Resolution, found.Whole, r.sawGain, rt.goal = rt.bound, rt.resolution, true, len(rt.flows) > 0, goal
	if r.current.solution.Direct {
		if r.note(rt); r.fits(rt) && rt.Cost <= negligible*rt.Value {
			return
		}
		if !r.solve(r.current, goal, rt.hops(), manner{}).solved() {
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
			r.rounds = 1
		}
	}
}

func unsolved(status solver.Status) error {
	return fmt.Errorf("the solver %s, so there is no plan to trust", status)
}

// grow prunes and extends the current route by turns, noting each that fits the limits.
func (r *Router) grow() {
	peak := r.current.route.Value
	r.rememberPrices()
	for round := 0; round < r.rounds && !r.expired() && !r.cancelled(); round++ {
		// Checking each removal costs a solve. A long route can afford to err, since the next round mends it.
		var kept []int32
		var weakest float64
		if rt := r.current.route; len(rt.flows) > longRoute {
			r.note(rt)
			kept, weakest = r.thin()
		} else {
			weakest = r.prune()
			r.note(r.current.route)
			kept = r.current.route.hops()
		}
		rt := r.current.route
		bar, enough, room := negligible*math.Abs(rt.Value), Enough, float64(r.options.MaxSteps-rt.Steps)
		if room < 2 && !math.IsInf(weakest, 1) {
			bar, enough = max(bar, weakest), EnoughWhenFull
		}
		hops, promise := r.admit(r.current, max(room, 0)+max(4, Overfill*float64(r.options.MaxSteps)), bar)
		if Trace {
			fmt.Printf("round %d value %.10g steps %d weakest %.3g admit %d promise %.3g\n", round, rt.Value, rt.Steps, weakest, len(hops), promise)
		}
		if len(hops) == 0 || promise < enough*math.Abs(rt.Value) {
			break
		}
		hops = append(hops, kept...)
		slices.Sort(hops)
		if r.solve(r.trial, rt.goal, hops, manner{tolerance: Rough}).solved() {
			r.adoptTrial()
		}
		// Once the route is full, admitting and pruning can trade the same few places for ever.
		if room < 2 && r.current.route.Value < peak+enough*math.Abs(peak) {
			break
		}
		peak = max(peak, r.current.route.Value)
	}
	if !r.current.route.pruned {
		r.prune()
		r.note(r.current.route)
	}
}

func (r *Router) adoptTrial() {
	r.current, r.trial = r.trial, r.current
	r.rememberPrices()
}

// rememberPrices lets the next solve start from the current one's prices.
func (r *Router) rememberPrices() {
	x := r.current
	r.size = 0
	for _, f := range x.route.flows {
		h := &r.hops[f.hop]
		for _, n := range [2]int32{h.from, h.to} {
			// The solver lowers a price far more readily than it raises one.
			r.nodes[n].latest = max(x.solution.Prices[x.slot[n]], r.nodes[n].worth)
		}
		r.size = max(r.size, f.out*r.nodes[h.to].latest)
	}
}

const longRoute = 40

// meetDemands looks for hops that can meet a goal's demands at any price.
func (r *Router) meetDemands(goal *Goal) ([]int32, error) {
	// Aiming a little past each demand leaves the real problem some room inside its limits.
	const beyond = 1.001
	fill := &Goal{Loops: goal.Loops, Ends: slices.Clone(goal.Ends)}
	for i := range fill.Ends {
		e, worth := &fill.Ends[i], r.nodes[i].worth
		if e.Lo > 0 {
			*e = End{Node: e.Node, Hi: e.Lo * beyond, Valued: true, Marginal: 1 / e.Lo}
		} else {
			e.Hi, e.Valued, e.Marginal = math.Inf(1), true, 1e-7*worth/r.demanded(goal)
		}
	}
	options, hops := r.options, slices.Clone(r.hops)
	for at := range r.hops {
		r.hops[at].cost = 0
	}
	nodes := slices.Clone(r.nodes)
	for n, scale := 0, r.demanded(goal); n < len(r.nodes); n++ {
		r.nodes[n] = node{global: nodes[n].global, unit: nodes[n].unit, worth: nodes[n].worth / scale, halfSteps: nodes[n].halfSteps}
	}
	r.options.GasPrice, r.options.Deadline = 0, time.Time{}
	routes := r.routes
	r.routes = nil
	defer func() { r.options, r.hops, r.nodes, r.routes, r.size = options, hops, nodes, routes, 0 }()

	rt := r.solve(r.current, fill, r.seeds(goal), manner{})
	if !rt.solved() {
		return nil, unsolved(rt.status)
	}
	if r.grow(); len(r.routes) == 0 {
		return nil, ErrTooLong
	}
	rt = r.routes[0]
	for i, e := range goal.Ends {
		if got := rt.ends[i].drawn; e.Lo > 0 && got < e.Lo {
			return nil, &ShortError{i, max(0, got)}
		}
	}
	return rt.posed, nil
}

// demanded returns the worth of a goal's demands, or 1 if it has none.
func (r *Router) demanded(goal *Goal) (worth float64) {
	for i, e := range goal.Ends {
		worth += max(0, e.Lo) * r.nodes[i].worth
	}
	if worth == 0 {
		return 1
	}
	return worth
}
