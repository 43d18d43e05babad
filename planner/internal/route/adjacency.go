package route

import (
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/solver"
)

// direction is the way that a sweep follows links.
type direction int

const (
	forward  direction = iota // from an amount tendered to what it brings
	backward                  // from an amount wanted to what it takes
)

// adjacency lists each node's links in one direction, packed for sweeping.
type adjacency struct {
	start     []int32
	filters   []filter
	incidence []incidence
	place     []int32 // by link
}

// filter is the part of an [incidence] that rules out nearly every link, kept apart so that it stays in cache.
type filter struct {
	gain float64
	cost float32
	next int32
}

// incidence is a link as a sweep meets it. It turns an amount x into rate·x/(1 + impact·x) at the next
// node, if |x| is at most reach. Going backward, amounts are negative, and that form is the link's inverse.
type incidence struct {
	next, link, place   int32
	gain                float64 // the rate, in the next node's worth
	cost                float64 // of the link and the next node
	rate, impact, reach float64
	premium             float64 // what the link pays for a small amount, over its worth at reference prices
	usage               network.Usage
	piecewise           bool
	hyperbolic          bool // whether the form is exact, and not a fit

	// The link's alone, without the next node's. They are copied here since reading the link would miss the cache.
	ownCost  float64
	ownUsage network.Usage
}

func (a *adjacency) of(n int32) []incidence { return a.incidence[a.start[n]:a.start[n+1]] }

// ends returns the nodes at which a sweep meets a link and leaves it.
func (l *link) ends(dir direction) (near, next int32) {
	if dir == backward {
		return l.to, l.from
	}
	return l.from, l.to
}

func (a *adjacency) build(g *graph, links []int32, dir direction, gasPrice float64) {
	a.start, a.place = filled(a.start, len(g.nodes)+2, 0), filled(a.place, len(g.links), none)
	a.incidence = slices.Grow(a.incidence[:0], len(links))[:len(links)]
	a.filters = slices.Grow(a.filters[:0], len(links))[:len(links)]
	for _, at := range links {
		near, _ := g.links[at].ends(dir)
		a.start[near+2]++
	}
	for n := range g.nodes {
		a.start[n+2] += a.start[n+1]
	}
	for _, at := range links {
		l := &g.links[at]
		near, next := l.ends(dir)
		a.place[at] = a.start[near+1]
		a.start[near+1]++
		in := &a.incidence[a.place[at]]
		in.next, in.link, in.place, in.usage = next, at, a.place[at], l.usage.Plus(g.nodes[next].usage)
		in.cost = gasPrice*float64(in.usage.Gas) + l.rounding
		in.ownCost, in.ownUsage = gasPrice*float64(l.usage.Gas)+l.rounding, l.usage
		a.fit(g, at, dir)
	}
}

func (a *adjacency) fit(g *graph, at int32, dir direction) {
	l, in := &g.links[at], &a.incidence[a.place[at]]
	in.rate, in.impact, in.reach = l.curve.Rate(), l.curve.Impact(), min(l.cap, l.curve.PieceEnd(0))
	in.piecewise, in.premium = l.curve.Pieces() > 1, in.rate*g.nodes[l.to].worth/g.nodes[l.from].worth
	in.hyperbolic = l.curve.Hyperbolic() && !l.coupled
	if dir == backward {
		in.reach = in.rate / (1/in.reach + in.impact)
		in.rate = 1 / in.rate
		in.impact *= in.rate
	}
	in.gain = in.rate * g.nodes[in.next].worth
	a.filters[a.place[at]] = filter{in.gain, float32(in.cost), in.next}
}

// sweepGraph is a graph with what it takes to sweep some of its links either way.
type sweepGraph struct {
	*graph
	swept    []int32 // the links
	adjacent [2]adjacency
	built    [2]bool
	gasPrice float64
	refitted []int32 // the links whose curves are not the network's
}

func (g *sweepGraph) reset(of *graph, gasPrice float64) {
	g.graph, g.gasPrice, g.built, g.refitted, g.swept = of, gasPrice, [2]bool{}, g.refitted[:0], g.swept[:0]
}

// sweepAll has sweeps take every link that could be of use.
func (g *sweepGraph) sweepAll(goal *Goal) { g.swept, g.built = g.usable(g.swept[:0], goal), [2]bool{} }

// sweepAmong has sweeps keep to some nodes.
func (g *sweepGraph) sweepAmong(nodes []bool) {
	g.swept = slices.DeleteFunc(g.swept, func(at int32) bool { return !nodes[g.links[at].from] || !nodes[g.links[at].to] })
	g.built = [2]bool{}
}

func (g *sweepGraph) adjacency(dir direction) *adjacency {
	if !g.built[dir] {
		g.adjacent[dir].build(g.graph, g.swept, dir, g.gasPrice)
		g.built[dir] = true
	}
	return &g.adjacent[dir]
}

// ways returns how many of the swept links leave a node.
func (g *sweepGraph) ways(n int32) int { return len(g.adjacency(forward).of(n)) }

// fitTo makes each coupled pool's links describe it at the reserves that some flows leave.
func (g *sweepGraph) fitTo(flows []Flow) {
	for _, at := range g.refitted {
		g.setCurve(at, &g.networkLink(at).Curve)
	}
	g.refitted = g.refitted[:0]
	for len(flows) > 0 {
		pool, n := g.poolOf(flows[0].at), 1
		for n < len(flows) && g.poolOf(flows[n].at) == pool {
			n++
		}
		if pool.Coupled {
			g.refit(pool, flows[:n])
		}
		flows = flows[n:]
	}
}

func (g *sweepGraph) refit(pool *network.Pool, flows []Flow) {
	reserves := slices.Clone(pool.Model.Reserves)
	for _, f := range flows {
		if l := g.networkLink(f.at); l.In != none {
			reserves[l.In] += f.In * pool.Model.GammaIn
		} else {
			reserves[l.Out] -= f.Out / pool.Model.GammaOut
		}
	}
	legs := make([]network.Link, 2*len(reserves))
	network.FitLegs(legs, pool.Model, reserves)
	for i := range legs {
		if at, usable := g.find(pool.FirstLink + int32(i)); usable && legs[i].Open() && !math.IsInf(legs[i].Curve.Rate(), 1) {
			g.setCurve(at, &legs[i].Curve)
			g.refitted = append(g.refitted, at)
		}
	}
}

func (g *sweepGraph) setCurve(at int32, curve *solver.Curve) {
	g.links[at].curve = curve
	for _, dir := range [2]direction{forward, backward} {
		if a := &g.adjacent[dir]; g.built[dir] && a.place[at] != none {
			a.fit(g.graph, at, dir)
		}
	}
}
