package route

import (
	"cmp"
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// transfer is an amount that must move between two nodes: sold from the first, or, if it is negative,
// bought at the second.
type transfer struct {
	from, to int32
	amount   float64
}

// transfers returns the parts of an order, or else the trades that a goal's limits force. What is sold
// goes to the counter token, and what is bought is paid for from the largest funds.
func transfers(g *sweepGraph, goal *Goal) (parts []transfer) {
	var counter int32
	if !goal.Order {
		counter = bestConnectedSink(g, goal)
	}
	payer, most := counter, 0.0
	for i, e := range goal.Ends {
		if funds := -e.Lo * g.nodes[i].worth; funds > most && (i > 0 || !goal.Order) {
			payer, most = int32(i), funds
		}
	}
	for i, e := range goal.Ends {
		switch n := int32(i); {
		case e.Lo > 0:
			parts = append(parts, transfer{payer, n, -e.Lo})
		case goal.Order && i > 0 && e.Lo < 0:
			parts = append(parts, transfer{n, counter, -e.Lo})
		case !goal.Order && e.Hi < 0:
			parts = append(parts, transfer{n, counter, -e.Hi})
		}
	}
	return slices.DeleteFunc(parts, func(t transfer) bool { return t.from == t.to })
}

func bestConnectedSink(g *sweepGraph, goal *Goal) (sink int32) {
	most := 0
	for i, e := range goal.Ends {
		if ways := len(g.adjacency(backward).of(int32(i))); e.Valued && e.Hi > 0 && ways > most {
			sink, most = int32(i), ways
		}
	}
	return sink
}

// pathFinder finds single paths for transfers.
type pathFinder struct {
	sweep sweep
	reach reachability

	// single is the paths of a goal that has one transfer, best first, if they have been found.
	single [][]Flow
	found  bool
}

// initialFlows returns the best single path for each of a goal's transfers.
func (p *pathFinder) initialFlows(g *sweepGraph, goal *Goal, maxSteps int64) []Flow {
	parts, rules := transfers(g, goal), sweepRules{width: tuning.PathWidth, maxSteps: maxSteps}
	if len(g.links) <= tuning.SmallMarket {
		rules.width, rules.exhaustive = tuning.SmallMarketPathWidth, tuning.SmallMarketPathLength
	}
	flows, last := p.join(g, goal, parts, rules)
	p.single, p.found = nil, true
	if len(parts) == 1 {
		p.single = last
	}
	return flows
}

// otherFlows returns a path for each of some transfers, without the links that are barred.
func (p *pathFinder) otherFlows(g *sweepGraph, goal *Goal, parts []transfer, maxSteps int64, barred []bool) []Flow {
	flows, _ := p.join(g, goal, parts, sweepRules{width: tuning.PathWidth, maxSteps: maxSteps, barred: barred})
	return flows
}

// join returns the flows of the best path for each transfer in turn, and all the paths of the last one.
func (p *pathFinder) join(g *sweepGraph, goal *Goal, parts []transfer, rules sweepRules) (flows []Flow, paths [][]Flow) {
	p.reach.reset(len(g.nodes), len(g.nodes))
	for _, part := range parts {
		share := rules
		share.maxSteps = max(1, rules.maxSteps/int64(len(parts)))
		paths = p.paths(g, part, share)
		if len(paths) == 0 && len(parts) > 1 {
			paths = p.paths(g, part, rules)
		}
		if len(paths) == 0 {
			continue
		}
		path := paths[0]
		if !goal.Loops {
			path = p.withoutLoop(g.graph, path, part)
			p.reach.addFlows(g.graph, path)
		}
		flows = append(flows, path...)
	}
	return merged(flows), paths
}

// withoutLoop cuts a path short if it crosses an earlier one the wrong way. Beyond where they meet, that one can serve.
func (p *pathFinder) withoutLoop(g *graph, path []Flow, part transfer) []Flow {
	links := make([]int32, len(path))
	for i, f := range path {
		links[i] = f.at
	}
	if p.reach.admits(g, links) {
		return path
	}
	if part.amount > 0 {
		return path[:slices.IndexFunc(links, func(at int32) bool { return p.reach.touches(g.links[at].from) })]
	}
	first := len(links)
	for !p.reach.touches(g.links[links[first-1]].to) {
		first--
	}
	return path[first:]
}

// paths returns the best paths for a transfer, net of their cost and best first, each in the order that tokens flow.
func (p *pathFinder) paths(g *sweepGraph, part transfer, rules sweepRules) (paths [][]Flow) {
	rules.direction, rules.depth, rules.exact, rules.stop = forward, tuning.PathDepth, true, part.to
	origin := part.from
	if part.amount < 0 {
		rules.direction, rules.stop, origin = backward, part.from, part.to
	}
	s := &p.sweep
	s.reset(g)
	s.begin(rules)
	s.start(origin, part.amount, 1, 0, 0)
	s.close(origin)
	s.run()
	arrivals := s.arrivals
	slices.SortStableFunc(arrivals, func(a, b int32) int { return cmp.Compare(s.labels[b].score, s.labels[a].score) })
	for _, at := range arrivals {
		paths = append(paths, s.flows(at))
	}
	return paths
}

// flows returns a label's path with its amounts, in the order that tokens flow. Each good on the way is
// priced at what the last of it turns into.
func (s *sweep) flows(at int32) (flows []Flow) {
	for l := &s.labels[at]; l.link != none; l = &s.labels[l.parent] {
		in, out := s.labels[l.parent].amount, l.amount
		if s.direction == backward {
			in, out = -out, -in
		}
		flows = append(flows, s.graph.flowAlong(l.link, min(in, s.graph.links[l.link].cap), out))
	}
	if s.direction == forward {
		slices.Reverse(flows)
	}
	s.graph.priceBackward(flows, flows[len(flows)-1].Get)
	if s.direction == backward {
		// It is the payer's price that is known.
		scale := s.graph.nodes[s.labels[at].node].worth / flows[0].Pay
		for i := range flows {
			flows[i].Pay *= scale
			flows[i].Get *= scale
		}
	}
	return flows
}

// priceBackward sets the prices along a path from that of its last output.
func (g *graph) priceBackward(path []Flow, price float64) {
	for i := len(path) - 1; i >= 0; i-- {
		f := &path[i]
		_, slope, _ := g.links[f.at].curve.Expand(f.In)
		f.Get = price
		if next := price * slope; next > 0 && !math.IsInf(next, 1) {
			f.Pay = next
		}
		price = f.Pay
	}
}
