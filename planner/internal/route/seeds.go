package route

import (
	"math"
	"slices"
)

// errands returns the parts of an order, or else the trades that a goal's limits force, as supplies and
// demands. The supplies are to be sold for counter, and the demands bought with payer.
func (r *Router) errands(goal *Goal) (parts []End, payer, counter int32) {
	funds := goal.Ends
	if goal.Order {
		parts, funds = goal.Ends[1:], goal.Ends[1:]
	} else {
		ways := 0
		for i, e := range goal.Ends {
			switch {
			case e.Lo > 0:
				parts = append(parts, e)
			case e.Hi < 0:
				parts = append(parts, End{Node: e.Node, Lo: e.Hi})
			}
			if leaving := len(r.leaving.of(int32(i))); e.Valued && e.Hi > 0 && leaving > ways {
				counter, ways = int32(i), leaving
			}
		}
	}
	payer = counter
	var most float64
	for _, e := range funds {
		if n := r.local[e.Node]; -e.Lo*r.nodes[n].worth > most {
			payer, most = n, -e.Lo*r.nodes[n].worth
		}
	}
	return parts, payer, counter
}

// seeds returns the best single path for each of a goal's errands, in order of hop.
func (r *Router) seeds(goal *Goal) (hops []int32) {
	parts, payer, counter := r.errands(goal)
	if len(parts) == 0 {
		return nil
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
		r.nodes[payer].latest = 0
	}
	return path
}
