package route

import (
	"math"
	"slices"
)

// label is a simple path from where a sweep starts, and what it brings to its last node.
type label struct {
	amount  float64 // of the node's good: what arrives or, going backward, minus what is needed
	rate    float64 // that amount for each unit at the start, were it very small
	cost    float64
	score   float64 // the amount's worth less the cost
	premium float64 // the greatest of its links'

	node, link, parent int32
	origin             int32 // the node that it starts from
	rival              int32 // a node keeps only the best of its labels that share this
	steps              int32
}

// seat is a node's place for one label. It repeats what a newcomer is compared on, since reading the label would miss the cache.
type seat struct {
	score        float64
	label, rival int32
}

var emptySeat = seat{math.Inf(-1), none, none}

// sweep is the one path search: Bellman-Ford on real amounts, keeping the best few labels at each node.
// The best simple path is NP-hard to find where loops profit, so it is a heuristic.
type sweep struct {
	graph *sweepGraph
	sweepRules

	labels   []label   // of every run since the last reset
	length   int       // of the paths that are being made
	arrivals []int32   // the labels that have reached the stop
	first    int       // the first label of this run
	kept     []seat    // width of them for each node
	bar      []float64 // by node: the score that a label must beat
}

// sweepRules say how a run goes.
type sweepRules struct {
	direction  direction
	width      int // how many labels a node keeps
	depth      int // the length past which a path may only reach a node that has no label
	exhaustive int // the length up to which every path is kept
	maxSteps   int64
	shadow     shadowPrices

	// exact has amounts follow the pools' own curves and round to base units.
	exact bool

	// A node's labels must differ: in their origins if byOrigin, else in their nodes if exact, else in the node before it.
	byOrigin bool

	stop   int32  // a node that no path goes on from
	barred []bool // by link, or nil
}

func (s *sweep) reset(g *sweepGraph) { s.graph, s.labels = g, s.labels[:0] }

// begin starts a run, whose origins and closed nodes are given next.
func (s *sweep) begin(rules sweepRules) {
	s.sweepRules, s.first, s.arrivals = rules, len(s.labels), s.arrivals[:0]
	s.labels = slices.Grow(s.labels, len(s.graph.nodes)*s.width)
	s.kept = filled(s.kept, len(s.graph.nodes)*s.width, emptySeat)
	s.bar = filled(s.bar, len(s.graph.nodes), math.Inf(-1))
}

// close keeps paths from entering a node.
func (s *sweep) close(n int32) { s.bar[n] = math.Inf(1) }

// start adds a path of no links.
func (s *sweep) start(n int32, amount, rate, cost float64, steps int64) {
	s.kept[int(n)*s.width] = seat{math.Inf(1), int32(len(s.labels)), n}
	s.labels = append(s.labels, label{amount: amount, rate: rate, cost: cost, score: math.Inf(1), node: n, link: none, parent: none, origin: n, rival: n, steps: int32(steps)})
}

// at returns a node's seats, the empty ones last.
func (s *sweep) at(n int32) []seat { return s.kept[int(n)*s.width:][:s.width] }

// run extends the paths by one link at a time, until none can be.
func (s *sweep) run() {
	for first, length := s.first, 1; first < len(s.labels); length++ {
		known := len(s.labels)
		s.length = length
		if length > s.depth && len(s.arrivals) > 0 || length == s.depth+1 && !s.closeLabelled() {
			return
		}
		for parent := first; parent < known; parent++ {
			if n := s.labels[parent].node; n != s.stop && !s.passesThrough(n) {
				s.extendAll(int32(parent), known)
			}
		}
		if s.stop != none {
			s.collectArrivals()
		}
		if length > s.depth {
			for _, l := range s.labels[known:] {
				if !s.passesThrough(l.node) {
					s.close(l.node)
				}
			}
		}
		first = known
	}
}

// passesThrough reports whether paths go straight on from a node, without competing there. In an exact sweep a
// hub is such a node, so that a path grows by a whole swap at a time.
func (s *sweep) passesThrough(n int32) bool { return s.exact && s.graph.nodes[n].unit == 0 }

// collectArrivals takes the labels from where paths stop, so that longer paths cannot displace them.
func (s *sweep) collectArrivals() {
	kept := s.at(s.stop)
	for i := range kept {
		if at := kept[i].label; at != none {
			s.arrivals, kept[i], s.bar[s.stop] = append(s.arrivals, at), emptySeat, math.Inf(-1)
		}
	}
}

// extendAll extends a label along each link of its node.
func (s *sweep) extendAll(parent int32, known int) {
	from, adjacent := s.labels[parent], s.graph.adjacency(s.direction)
	amount, cost, bar, first := from.amount, from.cost, s.bar, int(adjacent.start[from.node])
	for i, f := range adjacent.filters[first:adjacent.start[from.node+1]] {
		if amount*f.gain-cost-float64(f.cost) > bar[f.next] {
			s.extend(&from, parent, &adjacent.incidence[first+i], known)
		}
	}
}

// closeLabelled closes every node that has a label, and reports whether any has none.
func (s *sweep) closeLabelled() (open bool) {
	for n := range s.bar {
		if s.kept[n*s.width].label != none {
			s.close(int32(n))
		}
		open = open || !math.IsInf(s.bar[n], 1)
	}
	return open
}

// extend offers a path with one more link to the node that it reaches. The labels from known on are as long as it is.
func (s *sweep) extend(from *label, parent int32, in *incidence, known int) {
	amount, cost, fitted := from.amount, from.cost+in.cost+s.shadow.of(in.usage), !s.exact
	switch {
	case math.Abs(amount) < in.reach:
		if s.exact && in.hyperbolic && amount/(1+in.impact*amount)*in.gain-from.cost <= s.bar[in.next] {
			return // which spares reading the link
		}
	case in.piecewise:
		fitted = false
	case amount < 0 && fitted:
		return
	case amount > 0:
		amount = in.reach
	}
	if fitted {
		amount /= 1 + in.impact*amount
	}
	if amount*in.gain-cost <= s.bar[in.next] {
		return
	}
	rival, kept := from.node, s.at(in.next)
	if s.byOrigin {
		rival = from.origin
	} else if s.exact {
		rival = (from.rival*1_000_003 + from.node + 1) & math.MaxInt32
	}
	place, bar := weakest(kept, rival)
	score := amount*in.gain - cost
	amount *= in.rate
	if !fitted && score > bar {
		var extra float64
		amount, extra = s.follow(from, in.link)
		cost += extra
		score = amount*s.graph.nodes[in.next].worth - cost
	}
	steps := int64(from.steps) + in.usage.Steps
	if !(score > bar) || amount == 0 || steps > s.maxSteps || s.barred != nil && s.barred[in.link] || s.visits(from, in.next) {
		return
	}
	next := label{amount, from.rate * in.rate, cost, score, max(from.premium, in.premium), in.next, in.link, parent, from.origin, rival, int32(steps)}
	switch {
	case s.passesThrough(in.next):
		s.labels = append(s.labels, next)
		s.extendAll(int32(len(s.labels)-1), known)
		return
	case s.length <= s.exhaustive && in.next != s.stop:
		s.labels = append(s.labels, next)
		return
	case int(kept[place].label) >= known:
		s.labels[kept[place].label] = next
	default:
		kept[place].label, s.labels = int32(len(s.labels)), append(s.labels, next)
	}
	kept[place].score, kept[place].rival = score, rival
	_, s.bar[in.next] = weakest(kept, none)
}

// weakest returns the seat that a newcomer would take, and the score that it must beat.
func weakest(kept []seat, rival int32) (place int, bar float64) {
	bar = math.Inf(1)
	for i, s := range kept {
		if s.label == none || s.rival == rival {
			return i, s.score
		}
		if s.score < bar {
			place, bar = i, s.score
		}
	}
	return place, bar
}

// follow returns a label's amount after one more link, by that link's own curve, and what it
// costs beyond the usual.
// Going forward, a link that cannot take the whole amount takes what it can.
func (s *sweep) follow(from *label, at int32) (amount, cost float64) {
	l := &s.graph.links[at]
	var input float64
	// The legs of a coupled pool are only fits, so a path that leaves its hub goes back to where it came in.
	swaps := s.exact && s.graph.net.IsHub(s.graph.nodes[from.node].id) && s.graph.poolOf(at).Coupled
	if s.direction == forward {
		input = min(from.amount, l.cap)
		if swaps {
			amount = s.graph.swapOut(from.link, at, s.labels[from.parent].amount)
		} else {
			amount = l.curve.At(input)
		}
	} else {
		if swaps {
			input = s.graph.swapIn(at, from.link, -s.labels[from.parent].amount)
		} else {
			input = l.curve.Inverse(-from.amount)
		}
		if !(input <= l.cap) {
			return math.Inf(-1), 0
		}
		amount = -input
	}
	cost = (s.graph.gasPrice + s.shadow.gas) * float64(l.usageAt(input).Gas-l.usage.Gas)
	if s.exact {
		_, next := l.ends(s.direction)
		return roundDown(amount, s.graph.nodes[next].unit), cost - l.rounding
	}
	return amount, cost
}

// roundDown rounds to whole units, unless they are too fine for a float.
func roundDown(amount, unit float64) float64 {
	const finest, floatError = 1e-12, 1e-14
	if !(math.Abs(amount)*finest < unit) {
		return amount
	}
	units := amount / unit
	return unit * math.Floor(units+floatError*math.Abs(units))
}

// swapOut returns what a pool pays along one of its legs for an amount tendered along another.
func (g *graph) swapOut(tender, receive int32, amount float64) float64 {
	model, sell, buy := g.poolOf(tender).Model, int(g.networkLink(tender).In), int(g.networkLink(receive).Out)
	if sell == buy {
		return 0
	}
	amount = min(amount, g.links[tender].cap)
	return min(model.Forward(sell, buy, amount)*model.SwapGamma(sell, buy, amount)/model.Gamma(), model.ReceiveLimit(buy))
}

// swapIn is the inverse of [graph.swapOut], but for a moving fee, which it takes at its present size.
func (g *graph) swapIn(tender, receive int32, amount float64) float64 {
	model, sell, buy := g.poolOf(tender).Model, int(g.networkLink(tender).In), int(g.networkLink(receive).Out)
	if sell == buy || amount > model.ReceiveLimit(buy) {
		return math.Inf(1)
	}
	return model.Reverse(sell, buy, amount*model.Gamma()/model.SwapGamma(sell, buy, 0))
}

func (s *sweep) visits(l *label, n int32) bool {
	for ; l.node != n; l = &s.labels[l.parent] {
		if l.parent == none {
			return false
		}
	}
	return true
}

// appendPath appends a label's links, in the order that tokens flow along them.
func (s *sweep) appendPath(path []int32, at int32) []int32 {
	first := len(path)
	for l := &s.labels[at]; l.link != none; l = &s.labels[l.parent] {
		path = append(path, l.link)
	}
	if s.direction == forward {
		slices.Reverse(path[first:])
	}
	return path
}
