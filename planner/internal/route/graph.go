package route

import (
	"slices"
	"sort"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/solver"
)

const none = network.None

// graph is the part of the network that one search may use, numbered densely.
type graph struct {
	net   *network.Network
	nodes []node // the goal's ends come first, in order
	links []link // in the network's order, so a pool's are together

	local []int32 // by network node

	edges, neighbour []int32 // scratch
}

type node struct {
	id    int32
	worth float64 // its reference price
	unit  float64
	usage network.Usage // of touching it at all
}

type link struct {
	from, to  int32
	id        int32
	coupled   bool
	movingFee bool
	pieceGas  int64
	usage     network.Usage

	// rounding is half a base unit's worth, which is what rounding its output down loses on average.
	// It is a fixed cost, just as gas is.
	rounding float64

	// The network's, except that a coupled pool's are fitted again to each route that is priced.
	curve *solver.Curve
	cap   float64
}

func (g *graph) build(net *network.Network, goal *Goal, worth Worth, options *Options) {
	g.net, g.nodes, g.links = net, g.nodes[:0], g.links[:0]
	g.local = filled(g.local, net.Nodes, none)
	number := func(id int32) int32 {
		if g.local[id] == none {
			g.local[id] = int32(len(g.nodes))
			g.nodes = append(g.nodes, node{id: id, worth: worth.Of(id), unit: net.Unit(id), usage: network.Usage{Gas: options.TokenGas}})
		}
		return g.local[id]
	}
	ends := make([]int32, len(goal.Ends))
	for i, e := range goal.Ends {
		ends[i] = e.Node
		number(e.Node)
	}
	g.edges = net.Edges(g.edges[:0], ends)
	g.links, g.nodes = slices.Grow(g.links, 2*len(g.edges)), slices.Grow(g.nodes, min(net.Nodes, len(g.edges)))
	for _, edge := range g.edges {
		for id := 2 * edge; id < 2*edge+2; id++ {
			l := &net.Links[id]
			if !l.Open() || options.Allows != nil && !options.Allows(id) || !worth.Knows(l.From) {
				continue
			}
			from, to, pool := number(l.From), number(l.To), &net.Pools[l.Pool]
			if pool.Hub != none {
				g.nodes[g.local[pool.Hub]].usage = pool.Costs.Hub
			}
			g.links = append(g.links, link{
				from: from, to: to, id: id, coupled: pool.Coupled, movingFee: pool.Coupled && pool.Model.MovingFee != nil, pieceGas: pool.Costs.Piece, usage: pool.Costs.Link,
				rounding: g.nodes[to].worth * g.nodes[to].unit / 2, curve: &l.Curve, cap: l.Cap,
			})
		}
	}
}

// find returns the place of one of the network's links, and whether the graph has it.
func (g *graph) find(id int32) (int32, bool) {
	at := sort.Search(len(g.links), func(i int) bool { return g.links[i].id >= id })
	return int32(at), at < len(g.links) && g.links[at].id == id
}

func (g *graph) networkLink(at int32) *network.Link { return &g.net.Links[g.links[at].id] }

func (g *graph) poolOf(at int32) *network.Pool { return &g.net.Pools[g.networkLink(at).Pool] }

// usageAt returns a link's usage when it carries an input, with the pieces that it enters.
func (l *link) usageAt(in float64) network.Usage {
	usage := l.usage
	if l.pieceGas > 0 {
		usage.Gas += l.pieceGas * int64(l.curve.PieceAt(in))
	}
	return usage
}

// filled returns n copies of a value, reusing s.
func filled[T any](s []T, n int, value T) []T {
	s = slices.Grow(s[:0], n)[:n]
	for i := range s {
		s[i] = value
	}
	return s
}
