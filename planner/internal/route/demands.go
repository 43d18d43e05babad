package route

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"time"
)

// ShortError says that the pools cannot meet a demand.
type ShortError struct {
	End  int
	Most float64
}

func (e *ShortError) Error() string { return fmt.Sprintf("at most %.8g can be had", e.Most) }

// ErrTooLong says that the limits can be met, but by no route that was found within the steps and gas allowed.
var ErrTooLong = errors.New("no route within the steps allowed meets the limits")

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
		r.nodes[n] = node{global: nodes[n].global, unit: nodes[n].unit, worth: nodes[n].worth / scale, halfSteps: nodes[n].halfSteps, endGas: nodes[n].endGas}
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
