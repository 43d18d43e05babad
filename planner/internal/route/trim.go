package route

import (
	"math"
	"slices"
)

type degree struct {
	in, out int32
	next    int32 // the place of an item that leaves the node
}

// countDegrees sets r.degrees for the nodes that some hops, or flows along them, touch. It leaves the others as they were.
func countDegrees[T any](r *Router, items []T, hopOf func(T) int32) {
	for _, item := range items {
		h := &r.hops[hopOf(item)]
		r.degrees[h.from], r.degrees[h.to] = degree{}, degree{}
	}
	for i, item := range items {
		h := &r.hops[hopOf(item)]
		r.degrees[h.from].out++
		r.degrees[h.from].next = int32(i)
		r.degrees[h.to].in++
	}
}

func itself(hop int32) int32 { return hop }

func hopOfFlow(f flow) int32 { return f.hop }

// trim drops the hops, or flows, that come from nowhere or lead nowhere.
func trim[T any](r *Router, goal *Goal, items []T, hopOf func(T) int32) []T {
	for before := math.MaxInt; len(items) < before; {
		before = len(items)
		countDegrees(r, items, hopOf)
		for _, e := range goal.Ends {
			d := &r.degrees[r.local[e.Node]]
			if e.Lo < 0 {
				d.in++
			}
			if e.Valued || e.Lo > 0 {
				d.out++
			}
		}
		items = slices.DeleteFunc(items, func(item T) bool {
			h := &r.hops[hopOf(item)]
			return r.degrees[h.from].in == 0 || r.degrees[h.to].out == 0
		})
	}
	return items
}
