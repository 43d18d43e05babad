package network

import (
	"slices"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
)

func newTopology(market *cfmm.Market, order, poolOf []int32, models []cfmm.Model) *Topology {
	tokens := market.Tokens()
	t := &Topology{
		Tokens:      make([]cfmm.Token, 0, len(tokens)),
		Nodes:       len(tokens),
		nodeOfToken: slices.Repeat([]int32{None}, len(tokens)),
		poolOf:      poolOf,
		sites:       make([]Site, len(order)),
		ends:        make([][2]int32, 0, len(order)),
	}
	number := func(token int) int32 {
		if t.nodeOfToken[token] == None {
			t.nodeOfToken[token] = int32(len(t.Tokens))
			t.Tokens = append(t.Tokens, tokens[token])
		}
		return t.nodeOfToken[token]
	}
	members := make([]int32, 0, 2*len(order))
	for at, i := range order {
		first := len(members)
		for _, token := range market.TokenIndexes(int(i)) {
			members = append(members, number(token))
		}
		site := Site{Tokens: slices.Clip(members[first:]), Hub: None, FirstLink: int32(2 * len(t.ends))}
		if isDirect(&models[at]) {
			t.ends = append(t.ends, [2]int32(site.Tokens))
		} else {
			site.Hub = int32(t.Nodes)
			t.Nodes++
			for _, node := range site.Tokens {
				t.ends = append(t.ends, [2]int32{node, site.Hub})
			}
		}
		t.sites[at] = site
	}
	for token := range tokens {
		number(token)
	}
	t.listEdges()
	t.peel()
	return t
}

func (t *Topology) listEdges() {
	t.edgesStart, t.edges = make([]int32, t.Nodes+1), make([]int32, 2*len(t.ends))
	for _, ends := range t.ends {
		t.edgesStart[ends[0]+1]++
		t.edgesStart[ends[1]+1]++
	}
	for n := range t.Nodes {
		t.edgesStart[n+1] += t.edgesStart[n]
	}
	next := slices.Clone(t.edgesStart)
	for e, ends := range t.ends {
		for _, n := range ends {
			t.edges[next[n]] = int32(e)
			next[n]++
		}
	}
}

func (t *Topology) edgesAt(node int32) []int32 {
	return t.edges[t.edgesStart[node]:t.edgesStart[node+1]]
}

func (t *Topology) across(edge, node int32) int32 { return t.ends[edge][0] + t.ends[edge][1] - node }

// leaving returns the link of an edge that leaves one of its ends.
func (t *Topology) leaving(edge, node int32) int32 {
	if t.ends[edge][0] == node {
		return 2 * edge
	}
	return 2*edge + 1
}

// peel strips dead ends until only the core is left. In real markets most pools are dead ends.
func (t *Topology) peel() {
	degree, gone := make([]int32, t.Nodes), make([]bool, len(t.ends))
	t.stem = slices.Repeat([]int32{None}, t.Nodes)
	for n := range degree {
		degree[n] = int32(len(t.edgesAt(int32(n))))
	}
	for start := range degree {
		for n := int32(start); degree[n] == 1; n = t.across(t.stem[n], n) {
			edges := t.edgesAt(n)
			edge := edges[slices.IndexFunc(edges, func(e int32) bool { return !gone[e] })]
			gone[edge], t.stem[n], t.peeled = true, edge, append(t.peeled, n)
			degree[n]--
			degree[t.across(edge, n)]--
		}
	}
	for e := range gone {
		if !gone[e] {
			t.core = append(t.core, int32(e))
		}
	}
}

// Edges appends, in order, the edges that can carry flow when only the given nodes supply or want anything.
func (t *Topology) Edges(edges, nodes []int32) []int32 {
	var stems []int32
	for _, n := range nodes {
		for ; t.stem[n] != None; n = t.across(t.stem[n], n) {
			stems = append(stems, t.stem[n])
		}
	}
	slices.Sort(stems)
	core := t.core
	for _, stem := range slices.Compact(stems) {
		before, _ := slices.BinarySearch(core, stem)
		edges, core = append(append(edges, core[:before]...), stem), core[before:]
	}
	return append(edges, core...)
}
