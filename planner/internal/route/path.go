package route

import (
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
)

// A path may displace a shorter one up to improvingHops, and while the search has tried fewer than pathBudget hops.
const (
	improvingHops = 10
	pathBudget    = 200_000
)

// arrival is the end of a simple path, and what it delivers there.
type arrival struct {
	amount, cost, steps float64
	score               float64
	node, hop, parent   int32
}

// pathSearch is Bellman-Ford on real amounts, keeping one path to each node for each length.
type pathSearch struct {
	arrivals []arrival
	best     []int32 // by node
	tried    int

	// missed is the node where a path would have gained most, had it not been there already.
	missed     int32
	missedGain float64
}

// bestPath returns the simple path that delivers most for an amount, net of its cost, and what it
// delivers. A hop that cannot take the whole amount takes what it can.
func (r *Router) bestPath(from, to int32, amount float64, maxSteps int) (path []int32, delivered float64) {
	s, bar, held := &r.pathSearch, math.Inf(-1), int32(none)
	s.tried = 0
	for range 2 {
		s.arrivals = append(s.arrivals[:0], arrival{amount: amount, score: math.Inf(1), node: from, hop: none, parent: none})
		s.best, s.missed, s.missedGain = filled(s.best, len(r.nodes), none), none, 0
		s.best[from] = 0
		r.extendPaths(0, to, held, maxSteps)
		if held != none && s.best[held] != none {
			s.arrivals = append(s.arrivals, s.arrivals[s.best[held]])
			r.extendPaths(len(s.arrivals)-1, to, none, maxSteps)
		}
		if at := s.best[to]; at != none && s.arrivals[at].score > bar {
			bar, path, delivered = s.arrivals[at].score, r.pathTo(at), s.arrivals[at].amount
		}
		// The best way to a node may spend a hub that a far better way on needs. So try again,
		// going through that hub only once every way to it is known.
		// Where searching is cheap, any gain is worth it.
		if held = s.missed; held == none || s.tried >= pathBudget || s.tried > pathBudget/50 && s.missedGain < 0.02*math.Abs(bar) {
			break
		}
	}
	return path, delivered
}

// extendPaths grows the arrivals from first onwards, one hop at a time, but not past two nodes.
func (r *Router) extendPaths(first int, to, held int32, maxSteps int) {
	s := &r.pathSearch
	for length := 1; first < len(s.arrivals); length++ {
		known, improving := len(s.arrivals), length <= 3 || length <= improvingHops && s.tried < pathBudget
		for parent := int32(first); int(parent) < known; parent++ {
			a := s.arrivals[parent]
			if a.node == to || a.node == held {
				continue
			}
			s.tried += len(r.leaving.of(a.node))
			for _, at := range r.leaving.of(a.node) {
				h := &r.hops[at]
				// Here amounts are really rounded, so the hop's cost need not allow for it.
				worth, unit := r.nodes[h.to].worth, r.nodes[h.to].unit
				cost, bar := a.cost+h.cost-worth*unit/2, math.Inf(-1)
				best := s.best[h.to]
				if best != none {
					bar = s.arrivals[best].score
				}
				if best != none && !improving || a.amount*h.rate*worth-cost <= bar || a.steps+h.steps > float64(maxSteps) {
					continue
				}
				out := r.deliver(s.arrivals, &a, at)
				if out < 1e12*unit {
					out = unit * math.Floor(out/unit*(1+1e-14))
				}
				if score := out*worth - cost; out > 0 && score > bar {
					s.offer(arrival{out, cost, a.steps + h.steps, score, h.to, at, parent}, score-bar, known)
				}
			}
		}
		first = known
	}
}

// offer takes an arrival that beats the best at its node. One of the same length, from known onwards, makes way.
func (s *pathSearch) offer(next arrival, gain float64, known int) {
	switch best := s.best[next.node]; {
	case visits(s.arrivals, &s.arrivals[next.parent], next.node):
		if gain > s.missedGain {
			s.missed, s.missedGain = next.node, gain
		}
	case int(best) >= known:
		s.arrivals[best] = next
	default:
		s.best[next.node], s.arrivals = int32(len(s.arrivals)), append(s.arrivals, next)
	}
}

// pathTo returns the hops that lead to an arrival, and notes that each good on the way is worth what it turns into.
func (r *Router) pathTo(at int32) (path []int32) {
	arrivals := r.pathSearch.arrivals
	worth := arrivals[at].amount * r.nodes[arrivals[at].node].worth
	for a := &arrivals[at]; a.hop != none; a = &arrivals[a.parent] {
		from := &arrivals[a.parent]
		path, r.nodes[from.node].latest = append(path, a.hop), max(r.nodes[from.node].worth, worth/from.amount)
	}
	slices.Reverse(path)
	return path
}

func visits(arrivals []arrival, a *arrival, node int32) bool {
	for ; a.node != node; a = &arrivals[a.parent] {
		if a.parent == none {
			return false
		}
	}
	return true
}

// deliver returns what a hop pays for what has arrived at its start.
func (r *Router) deliver(arrivals []arrival, a *arrival, at int32) float64 {
	l := r.linkOf(at)
	pool := &r.net.Pools[l.Pool]
	switch {
	case r.hops[at].ranges > 0:
		out, _ := network.Cross(pool.Model, r.net.Ranges(l), a.amount)
		return out
	case pool.Coupled && l.In == none:
		// The legs of a coupled pool do not compose, so go back to what was tendered to it.
		entry := r.linkOf(a.hop)
		if entry.In == l.Out {
			return 0
		}
		out := pool.Model.Forward(int(entry.In), int(l.Out), min(arrivals[a.parent].amount, entry.Cap))
		return min(out, pool.Model.ReceiveLimit(int(l.Out)))
	}
	return l.Curve.At(min(a.amount, l.Cap))
}
