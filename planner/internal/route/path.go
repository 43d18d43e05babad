package route

import (
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
)

// improvingHops is how long a path may be and still displace a shorter one.
const improvingHops = 6

// arrival is the end of a simple path, and what it delivers there.
type arrival struct {
	amount, cost, steps float64
	score               float64
	node, hop, parent   int32
}

// bestPath returns the simple path that delivers most for an amount, net of its cost, and what it
// delivers. A hop that cannot take the whole amount takes what it can.
func (r *Router) bestPath(from, to int32, amount float64, maxSteps int) (path []int32, delivered float64) {
	arrivals := append(r.arrivals[:0], arrival{amount: amount, score: math.Inf(1), node: from, hop: none, parent: none})
	best, fresh := filled(r.best, len(r.nodes), none), filled(r.fresh, len(r.nodes), none)
	best[from], fresh[from] = 0, 0
	for length, known := 1, 0; known < len(arrivals); length++ {
		known = len(arrivals)
		for at := range r.hops {
			h := &r.hops[at]
			if fresh[h.from] == none {
				continue
			}
			a := &arrivals[fresh[h.from]]
			worth, bar := r.nodes[h.to].worth, math.Inf(-1)
			if best[h.to] != none {
				bar = arrivals[best[h.to]].score
			}
			cost := a.cost + h.cost
			if a.amount*h.rate*worth-cost <= bar || length > improvingHops && best[h.to] != none || a.steps+h.steps > float64(maxSteps) {
				continue
			}
			out := r.deliver(arrivals, a, int32(at))
			if !(out > 0) || out*worth-cost <= bar || visits(arrivals, a, h.to) {
				continue
			}
			next := arrival{out, cost, a.steps + h.steps, out*worth - cost, h.to, int32(at), fresh[h.from]}
			if int(best[h.to]) >= known {
				arrivals[best[h.to]] = next
			} else {
				best[h.to], arrivals = int32(len(arrivals)), append(arrivals, next)
			}
		}
		fresh = filled(fresh, len(r.nodes), none)
		for i := known; i < len(arrivals); i++ {
			if arrivals[i].node != to {
				fresh[arrivals[i].node] = int32(i)
			}
		}
	}
	r.arrivals, r.best, r.fresh = arrivals, best, fresh
	if best[to] == none {
		return nil, 0
	}
	for a := &arrivals[best[to]]; a.hop != none; a = &arrivals[a.parent] {
		path = append(path, a.hop)
	}
	slices.Reverse(path)
	return path, arrivals[best[to]].amount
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

// seeds returns the best single path for each part of an order, in order of hop.
func (r *Router) seeds(goal *Goal) (hops []int32) {
	if !goal.Order {
		return nil
	}
	counter, parts := r.local[goal.Ends[0].Node], goal.Ends[1:]
	// What is demanded is bought with the largest supply, or else with the token that pays.
	payer, most := counter, 0.0
	for _, e := range parts {
		if n := r.local[e.Node]; -e.Lo*r.nodes[n].worth > most {
			payer, most = n, -e.Lo*r.nodes[n].worth
		}
	}
	r.order.reset(len(r.nodes), len(r.nodes))
	for _, e := range parts {
		path := r.seed(payer, counter, e, max(1, r.options.MaxSteps/len(parts)))
		if path == nil && len(parts) > 1 {
			path = r.seed(payer, counter, e, r.options.MaxSteps)
		}
		if !goal.Loops && !r.order.admits(&r.graph, path) {
			// It crosses an earlier path the wrong way. Beyond where they meet, that one can serve.
			if e.Lo < 0 {
				path = path[:1+slices.IndexFunc(path, func(h int32) bool { return r.order.reaches(r.hops[h].to, counter) })]
			} else {
				at := len(path) - 1
				for !r.order.reaches(payer, r.hops[path[at]].from) {
					at--
				}
				path = path[at:]
			}
		}
		if goal.Loops || r.order.admits(&r.graph, path) {
			hops = r.accept(hops, path)
		}
	}
	slices.Sort(hops)
	return slices.Compact(hops)
}

func (r *Router) accept(hops, path []int32) []int32 {
	for _, at := range path {
		r.order.add(r.hops[at].from, r.hops[at].to)
	}
	return append(hops, path...)
}

func (r *Router) seed(payer, counter int32, e End, maxSteps int) (path []int32) {
	n := r.local[e.Node]
	switch {
	case e.Lo < 0:
		path, _ = r.bestPath(n, counter, -e.Lo, maxSteps)
	case e.Lo > 0:
		// The cheapest path is the one that delivers most for what that path itself costs.
		spend := e.Lo * r.nodes[n].worth / r.nodes[payer].worth
		for range 3 {
			var delivered float64
			if path, delivered = r.bestPath(payer, n, spend, maxSteps); delivered == 0 || math.Abs(delivered/e.Lo-1) < 0.01 {
				break
			}
			spend *= e.Lo / delivered
		}
	}
	return path
}
