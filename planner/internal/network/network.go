// Package network indexes a market as the graph that the router searches and the solver solves.
//
// A link is one direction of trade in this graph, and an edge is a link together with its reverse. A leg
// is a link to or from a hub. (An arc is what the solver is shown for a link, or for a piece of one.)
//
// Tokens are nodes. A two-token pool with a closed-form swap is a link each way between them. Any
// other pool is a hub node, which stands for the value of its trading function, with a link each way
// to each of its tokens. Nodes and links are numbered from the pools in order of ID, so nothing
// computed on the graph depends on the order of a file or on the names of tokens.
package network

import (
	"cmp"
	"encoding/binary"
	"math"
	"reflect"
	"slices"
	"strings"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// None marks an absent node or edge.
const None = -1

// Network is immutable once built.
type Network struct {
	Market *cfmm.Market
	*Topology

	Pools []Pool
	Links []Link // links 2e and 2e+1 are the two directions of edge e

	// Price is each node's worth along the deepest pools. It compares only with those of nodes on the same Island.
	Price  []float64
	Island []int32

	quotes []quote // by link
}

// Topology is the part of a network that does not depend on the pools' state.
type Topology struct {
	Tokens []cfmm.Token // by node; the hubs follow the tokens
	Nodes  int

	nodeOfToken []int32 // by index in the market
	poolOf      []int32 // by index in the market
	sites       []Site

	ends       [][2]int32 // of each edge
	edgesStart []int32    // node n's edges are edges[edgesStart[n]:edgesStart[n+1]]
	edges      []int32
	core       []int32 // the edges that lie on or between cycles
	stem       []int32 // for a node outside the core, the edge that leads towards it
	peeled     []int32 // those nodes, outermost first
}

// Site is where a pool lies in the graph.
type Site struct {
	Tokens    []int32 // the node of each of its tokens
	Hub       int32
	FirstLink int32
}

// Pool is a pool with its smooth face.
type Pool struct {
	Exact cfmm.Pool
	Model *cfmm.Model
	*Site
	Costs Costs

	// Coupled says that the trading function is not a sum of one term a token, so that the pool's
	// links describe it only near its present state.
	Coupled bool

	timeDependent bool
}

// New indexes a market.
func New(market *cfmm.Market) *Network {
	pools := market.Pools()
	order, models := inOrderOfID(pools), make([]cfmm.Model, len(pools))
	n := &Network{Market: market, Pools: make([]Pool, len(pools))}
	poolOf := make([]int32, len(order))
	for at, i := range order {
		poolOf[i] = int32(at)
	}
	// Going in the market's order reads the pools as they lie in memory.
	for i, at := range poolOf {
		n.Pools[at].read(pools[i], &models[at], market.Block())
	}
	n.Topology = newTopology(market, order, poolOf, models)
	n.Links, n.quotes = make([]Link, 2*len(n.ends)), make([]quote, 2*len(n.ends))
	for at := range n.Pools {
		n.Pools[at].Site = &n.sites[at]
		n.link(int32(at))
	}
	n.price()
	return n
}

// read sets all that a pool says of itself, with its model in the place given.
func (p *Pool) read(exact cfmm.Pool, model *cfmm.Model, block cfmm.Block) {
	*model = exact.Model(block.Time)
	if model.Gamma() > 1-tuning.LeastFee {
		model.GammaIn *= 1 - tuning.LeastFee
	}
	traits := cfmm.TraitsOf(exact)
	p.Exact, p.Model, p.timeDependent = exact, model, traits.TimeDependent
	p.Costs = costsOf(p, traits.Gas, block.Fork)
}

func inOrderOfID(pools []cfmm.Pool) []int32 {
	// Comparing the first bytes as a number settles nearly every pair without reading the IDs again.
	type key struct {
		head uint64
		at   int32
	}
	keys := make([]key, len(pools))
	for i, pool := range pools {
		var head [8]byte
		copy(head[:], pool.Info().ID)
		keys[i] = key{binary.BigEndian.Uint64(head[:]), int32(i)}
	}
	slices.SortFunc(keys, func(a, b key) int {
		if a.head != b.head {
			return cmp.Compare(a.head, b.head)
		}
		return strings.Compare(pools[a.at].Info().ID, pools[b.at].Info().ID)
	})
	order := make([]int32, len(pools))
	for i, k := range keys {
		order[i] = k.at
	}
	return order
}

// Update returns what [New] would for a later state of the market, reusing what has not changed.
func (n *Network) Update(market *cfmm.Market) *Network {
	before, after := n.Market.Pools(), market.Pools()
	if len(before) != len(after) || n.Market.Block().Fork != market.Block().Fork || !sameTokens(n.Market.Tokens(), market.Tokens()) {
		return New(market)
	}
	next := &Network{Market: market, Topology: n.Topology, Pools: slices.Clone(n.Pools), Links: slices.Clone(n.Links), quotes: slices.Clone(n.quotes)}
	now := market.Block().Time
	for i, pool := range after {
		at := n.poolOf[i]
		if identical(pool, before[i]) && (!n.Pools[at].timeDependent || now == n.Market.Block().Time) {
			continue
		}
		was, is, p := before[i].Info(), pool.Info(), &next.Pools[at]
		p.read(pool, new(cfmm.Model), market.Block())
		if was.ID != is.ID || !slices.Equal(was.Tokens, is.Tokens) || isDirect(p.Model) != (p.Hub == None) {
			return New(market)
		}
		next.link(at)
	}
	next.price()
	return next
}

func sameTokens(a, b []cfmm.Token) bool {
	return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0] || slices.Equal(a, b))
}

// identical is a == b, short of the panic for a caller's pool type that cannot be compared.
func identical(a, b cfmm.Pool) bool { return reflect.TypeOf(a).Kind() == reflect.Pointer && a == b }

// Node returns a token's node.
func (n *Network) Node(t cfmm.Token) (int32, bool) {
	at, known := n.Market.TokenIndex(t)
	if !known {
		return None, false
	}
	return n.nodeOfToken[at], true
}

// PoolAt returns the place in Pools of the pool with an index in the market.
func (t *Topology) PoolAt(marketIndex int) int32 { return t.poolOf[marketIndex] }

// IsHub reports whether a node stands for a pool.
func (t *Topology) IsHub(node int32) bool { return int(node) >= len(t.Tokens) }

// Unit returns a token's base unit in whole tokens, or zero for a hub.
func (t *Topology) Unit(node int32) float64 {
	if t.IsHub(node) {
		return 0
	}
	return math.Pow10(-int(t.Tokens[node].Decimals))
}
