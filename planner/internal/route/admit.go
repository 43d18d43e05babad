package route

import (
	"math"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/heap"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// admission is the paths that one round has taken so far.
type admission struct {
	added  []Flow
	placed []int32         // by link: its place in added
	opened []bool          // by node
	judged []uint64        // by link: a hash of the latest path through it that was judged
	path   []int32         // the links of the one in hand
	queue  heap.Max[int32] // of places among the proposals

	leastGain float64 // of a step that displaces none
}

// column is a path that has been admitted.
type column struct {
	link int32   // the one that proposed it
	gain float64 // net of its cost
}

// admit takes the best proposals in turn, up to a number of steps. It judges each by the links' own curves,
// on top of the flows that it has already taken. It returns those flows, and the paths.
func (p *pricer) admit(room, overfill int64, most int) (flows []Flow, columns []column) {
	p.beginAdmission(p.allowed.list, func(next *proposal) float64 { return next.merit + p.shadow.step })
	patience := max(tuning.AdmissionMisses, int(tuning.AdmissionShare*float64(len(p.queue))))
	for misses := 0; len(p.queue) > 0 && room+overfill > 0 && len(columns) < most && misses < patience; {
		next := &p.allowed.list[p.queue.Pop()]
		if next.merit <= 0 && room <= 0 {
			break
		}
		if p.placed[next.link] != none || !p.trace(next) || !p.allows() {
			continue
		}
		amount, gain := p.bestAmount(next)
		usage, cost := p.cost(amount)
		if usage.Steps <= room {
			cost -= max(0, p.shadow.step-p.leastGain) * float64(usage.Steps) // it displaces nothing
		}
		if !(gain > cost) {
			misses++
			continue
		}
		p.take(amount)
		columns, room = append(columns, column{next.link, gain - cost}), room-usage.Steps
	}
	return p.added, columns
}

// beginAdmission queues the proposals that have a positive priority.
func (p *pricer) beginAdmission(list []proposal, priority func(*proposal) float64) {
	g := p.graph
	p.added, p.placed, p.opened = nil, filled(p.placed, len(g.links), none), filled(p.opened, len(g.nodes), false)
	p.judged, p.queue = filled(p.judged, len(g.links), 0), p.queue[:0]
	for i := range list {
		if rank := priority(&list[i]); rank > 0 {
			p.queue.Push(rank, int32(i))
		}
	}
}

// nearMisses returns the flows of up to n paths, each by itself, that come nearest to paying for themselves.
func (p *pricer) nearMisses(n int) (paths [][]Flow) {
	p.beginAdmission(p.allowed.list, func(next *proposal) float64 { return 1 + next.gain/next.cost })
	for len(p.queue) > 0 && len(paths) < n {
		next := &p.allowed.list[p.queue.Pop()]
		if !p.trace(next) || !p.allows() {
			continue
		}
		if from, _ := p.pathEnds(); from.crossroads {
			continue // such a loop is nothing without its exit
		}
		amount, gain := p.bestAmount(next)
		if _, cost := p.cost(amount); gain > tuning.NearMiss*cost {
			path, _ := p.flowsAlong(amount)
			paths = append(paths, path)
		}
	}
	return paths
}

// trace sets the path to a proposal's, and reports whether that is simple, and not just judged.
func (p *pricer) trace(next *proposal) bool {
	g := p.graph
	p.path = append(p.sweeps[forward].appendPath(p.path[:0], next.head), next.link)
	p.path = p.sweeps[backward].appendPath(p.path, next.tail)
	var hash uint64
	for i, a := range p.path {
		hash = hash*0x9e3779b97f4a7c15 + uint64(a) + 1
		for _, b := range p.path[:i] {
			if g.links[a].to == g.links[b].to || g.links[a].from == g.links[b].from {
				return false
			}
		}
	}
	if p.judged[next.link] == hash {
		return false
	}
	for _, at := range p.path {
		p.judged[at] = hash
	}
	return true
}

func (p *pricer) allows() bool {
	return p.master.route.goal.Loops || p.reach.admits(p.graph.graph, p.path)
}

func (p *pricer) pathEnds() (from, to *anchor) {
	return p.anchors.of(p.graph.links[p.path[0]].from), p.anchors.of(p.graph.links[p.path[len(p.path)-1]].to)
}

// taken returns what the round has already sent along a link.
func (p *pricer) taken(at int32) (in, out float64) {
	if place := p.placed[at]; place != none {
		return p.added[place].In, p.added[place].Out
	}
	return 0, 0
}

// send returns what the path pays for an amount, the slope of that, and minus its second derivative.
// The slope is zero if the amount is more than the path can take.
func (p *pricer) send(amount float64) (out, slope, curvature float64) {
	out, slope = amount, 1
	for _, at := range p.path {
		l := &p.graph.links[at]
		in, paid := p.taken(at)
		value, first, second := l.curve.Expand(min(in+out, l.cap))
		if in+out > l.cap {
			first, second = 0, 0
		}
		out, slope, curvature = max(0, value-paid), slope*first, curvature*first+second*slope*slope
	}
	return out, slope, curvature
}

// bestAmount returns the input for which the path gains most, and that gain. The route's prices move
// against it by the resistance between its ends.
func (p *pricer) bestAmount(next *proposal) (best, gain float64) {
	from, to := p.pathEnds()
	resistance := from.resistance + to.resistance
	if from.working && to.working {
		resistance = p.master.solver.Resistance(int(p.master.slot[from.node]), int(p.master.slot[to.node]))
	}
	most, wanted := from.supply, to.demand
	if from == to {
		resistance, most, wanted = 0, math.Inf(1), math.Inf(1)
	}
	stiffness := resistance * from.price * from.price

	// Newton's method, inside a bracket. Where it would leave that, as at a kink, the tangents' crossing serves.
	type point struct{ x, gain, slope float64 }
	lo, hi := point{}, point{x: math.Inf(1)}
	x := min(next.amount/from.price, most)
	for range tuning.AmountIterations {
		out, slope, curvature := p.send(x)
		if out > wanted {
			slope, curvature = 0, 0
		}
		at := point{x, to.price*min(out, wanted) - from.price*x - stiffness*x*x/2, to.price*slope - from.price - stiffness*x}
		if at.gain > gain {
			best, gain = x, at.gain
		}
		if at.slope > 0 {
			lo = at
		} else {
			hi = at
		}
		x = min(most, x+at.slope/(to.price*curvature+stiffness))
		if math.Abs(at.slope*(x-at.x)) < tuning.AmountPrecision*at.gain {
			break
		}
		if !(x > lo.x && x < hi.x) {
			if lo.x == 0 {
				_, first, _ := p.send(0)
				lo.slope = to.price*first - from.price
			}
			x = (hi.gain - lo.gain + lo.slope*lo.x - hi.slope*hi.x) / (lo.slope - hi.slope)
		}
		if !(x > lo.x && x < hi.x) {
			break
		}
	}
	return best, gain
}

// cost returns what the path would add to the route's usage and cost, carrying an amount.
func (p *pricer) cost(amount float64) (usage network.Usage, cost float64) {
	var rounding float64
	from, to := p.pathEnds()
	if !p.opened[from.node] {
		usage = from.usage
	}
	if !p.opened[to.node] && to != from {
		usage = usage.Plus(to.usage)
	}
	for i, at := range p.path {
		l := &p.graph.links[at]
		in, paid := p.taken(at)
		if in == 0 {
			usage, rounding = usage.Plus(l.usageAt(amount)), rounding+l.rounding
		} else {
			usage.Gas += l.usageAt(in+amount).Gas - l.usageAt(in).Gas
		}
		if at := p.anchors.at[l.from]; i > 0 && !p.opened[l.from] && (at == none || !p.anchors.list[at].working) {
			usage = usage.Plus(p.graph.nodes[l.from].usage)
		}
		amount = l.curve.At(min(in+amount, l.cap)) - paid
	}
	return usage, p.graph.gasPrice*float64(usage.Gas) + rounding + p.shadow.of(usage)
}

// flowsAlong returns the path's flows for an amount, with what the round has already sent along its links, and what it pays.
func (p *pricer) flowsAlong(amount float64) (path []Flow, paid float64) {
	g := p.graph
	for _, at := range p.path {
		l := &g.links[at]
		in, out := p.taken(at)
		in = min(in+amount, l.cap)
		f := g.flowAlong(at, in, l.curve.At(in))
		path, amount = append(path, f), f.Out-out
	}
	from, to := p.pathEnds()
	g.priceBackward(path, to.price)
	path[0].Pay = from.price
	return path, amount
}

// take adds an amount along the path to the round's flows.
func (p *pricer) take(amount float64) {
	g := p.graph
	path, paid := p.flowsAlong(amount)
	from, to := p.pathEnds()
	p.anchors.shift(p.master, from, amount, to, paid)
	p.route = nil // the anchors are no longer its own
	for _, f := range path {
		l := &g.links[f.at]
		p.opened[l.from], p.opened[l.to] = true, true
		if place := p.placed[f.at]; place != none {
			p.added[place] = f
			continue
		}
		p.placed[f.at], p.added = int32(len(p.added)), append(p.added, f)
		if !p.master.route.goal.Loops {
			p.reach.add(l.from, l.to)
		}
	}
	if from == to && from.crossroads && paid > amount {
		p.path = append(p.path[:0], from.exit...)
		p.take(paid - amount)
	}
}
