package route

import (
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
)

const none = network.None

// graph is the part of the network that one search may use, numbered densely.
type graph struct {
	net   *network.Network
	nodes []node // the goal's ends come first, in order
	hops  []hop  // in the order of their links, so a pool's are together

	leaving adjacency

	ends  int
	local []int32 // by network node
	edges []int32
}

type node struct {
	global int32
	worth  float64 // its reference price
	unit   float64
	latest float64 // its price in or beside the latest route; zero if it has not been in one

	// A hub's legs each carry half of the pool's fixed cost and steps, which is right for a path
	// through it. One that starts or ends there takes its half back.
	halfCost, halfSteps float64

	// Every hop into a token that is only passed through carries this cost, which all but one take back.
	entryCost float64

	endGas uint64 // see End.Gas
}

// hop is a usable link. The search sees it as rate·x/(1 + bend·x), up to cap, at a fixed cost.
type hop struct {
	from, to        int32
	rate, bend, cap float64
	cost, steps     float64

	link    int32
	ranges  int32   // how many of a concentrated pool's ranges the solver is shown; zero for other pools
	ceiling float64 // on its token's side, where settling has found that the pool takes no more

	working bool
	tries   uint8 // how often it has been admitted
}

func (g *graph) build(net *network.Network, goal *Goal, worth Worth, options *Options) {
	g.net, g.ends, g.nodes, g.hops = net, len(goal.Ends), g.nodes[:0], g.hops[:0]
	g.local = slices.Grow(g.local[:0], net.Nodes)[:net.Nodes]
	for i := range g.local {
		g.local[i] = none
	}
	number := func(global int32) int32 {
		if g.local[global] == none {
			g.local[global] = int32(len(g.nodes))
			g.nodes = append(g.nodes, node{global: global, worth: worth.Of(global), unit: net.Unit(global)})
		}
		return g.local[global]
	}
	ends := make([]int32, len(goal.Ends))
	for i, e := range goal.Ends {
		ends[i] = e.Node
		number(e.Node)
		g.nodes[i].endGas = e.Gas
	}
	g.edges = net.Edges(g.edges[:0], ends)
	for _, edge := range g.edges {
		for at := 2 * edge; at < 2*edge+2; at++ {
			if l := &net.Links[at]; l.Open() && (options.Allows == nil || options.Allows(l)) && worth.Knows(l.From) {
				g.addHop(hop{from: number(l.From), to: number(l.To), link: at, ceiling: math.Inf(1)}, options)
			}
		}
	}
	g.leaving.build(g, func(h *hop) int32 { return h.from })
}

// adjacency lists some hops for each node.
type adjacency struct{ start, hops []int32 }

func (a *adjacency) of(n int32) []int32 { return a.hops[a.start[n]:a.start[n+1]] }

func (a *adjacency) build(g *graph, nodeOf func(*hop) int32) {
	a.start, a.hops = filled(a.start, len(g.nodes)+2, 0), slices.Grow(a.hops[:0], len(g.hops))[:len(g.hops)]
	for at := range g.hops {
		a.start[nodeOf(&g.hops[at])+2]++
	}
	for n := range g.nodes {
		a.start[n+2] += a.start[n+1]
	}
	for at := range g.hops {
		next := &a.start[nodeOf(&g.hops[at])+1]
		a.hops[*next] = int32(at)
		*next++
	}
}

const firstRanges = 6

func (g *graph) addHop(h hop, options *Options) {
	l := &g.net.Links[h.link]
	pool := &g.net.Pools[l.Pool]
	h.rate, h.bend, h.cap = l.Curve.Rate(), l.Curve.Bend(), l.Cap
	if pool.Model.Phi == nil {
		h.ranges = firstRanges
	}
	cost := pool.Gas
	h.cost, h.steps = options.GasPrice*float64(cost.Step), 1
	if pool.Hub != none {
		hub := &g.nodes[g.local[pool.Hub]]
		if h.cost, h.steps = h.cost/2, 0.5; cost.Leg > 0 {
			hub.halfCost, hub.halfSteps = h.cost, 0.5
			h.cost += options.GasPrice * float64(cost.Leg)
		} else {
			// k legs make k−1 swaps: a whole one each, less one for the pool.
			hub.halfCost, hub.halfSteps = -h.cost, -0.5
		}
	}
	if int(h.to) >= g.ends && !g.net.IsHub(l.To) {
		g.nodes[h.to].entryCost = options.GasPrice * float64(options.TokenGas)
		h.cost += g.nodes[h.to].entryCost
	}
	// Rounding down loses half a base unit on average, which is a fixed cost just as gas is.
	h.cost += g.nodes[h.to].worth * g.nodes[h.to].unit / 2
	g.hops = append(g.hops, h)
}

func (g *graph) allHops() []int32 {
	hops := make([]int32, len(g.hops))
	for i := range hops {
		hops[i] = int32(i)
	}
	return hops
}

func (g *graph) linkOf(h int32) *network.Link { return &g.net.Links[g.hops[h].link] }

func (g *graph) poolOf(h int32) *network.Pool { return &g.net.Pools[g.linkOf(h).Pool] }

// bendAt returns the bend with which a hop's rational form is right for an input x.
func (g *graph) bendAt(h *hop, x float64) float64 {
	if h.ranges == 0 {
		return h.bend
	}
	l := &g.net.Links[h.link]
	x = min(x, h.cap)
	out, entered := network.Cross(g.net.Pools[l.Pool].Model, g.net.Ranges(l), x)
	if entered <= 1 {
		return h.bend
	}
	return max(0, h.rate/out-1/x)
}

// closure records which nodes reach which along the hops added so far.
type closure struct {
	slot  []int32 // by node
	words int
	reach []uint64 // a row for each slot, which includes itself
	used  int
}

func (c *closure) reset(nodes, capacity int) {
	c.slot = filled(c.slot, nodes, none)
	c.words, c.used = (min(nodes, capacity)+63)/64, 0
	c.reach = c.reach[:0]
}

func (c *closure) row(slot int32) []uint64 { return c.reach[int(slot)*c.words:][:c.words] }

func (c *closure) slotOf(node int32) int32 {
	if c.slot[node] == none {
		c.slot[node] = int32(c.used)
		c.reach = append(c.reach, make([]uint64, c.words)...)
		c.row(int32(c.used))[c.used/64] = 1 << (c.used % 64)
		c.used++
	}
	return c.slot[node]
}

func (c *closure) reaches(from, to int32) bool {
	a, b := c.slot[from], c.slot[to]
	return from == to || a != none && b != none && c.row(a)[b/64]>>(b%64)&1 != 0
}

func (c *closure) add(from, to int32) {
	a, b := c.slotOf(from), c.slotOf(to)
	onward := c.row(b)
	for at := 0; at < len(c.reach); at += c.words {
		if row := c.reach[at : at+c.words]; row[a/64]>>(a%64)&1 != 0 {
			for w, word := range onward {
				row[w] |= word
			}
		}
	}
}

// admits reports whether a simple path can be added without closing a loop.
func (c *closure) admits(g *graph, path []int32) bool {
	for i, first := range path {
		for _, last := range path[i:] {
			if c.reaches(g.hops[last].to, g.hops[first].from) {
				return false
			}
		}
	}
	return true
}

// filled returns n copies of a value, reusing s.
func filled[T any](s []T, n int, value T) []T {
	s = slices.Grow(s[:0], n)[:n]
	for i := range s {
		s[i] = value
	}
	return s
}
