package route

import (
	"math"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// anchor is a node at which a new path may start or end, since the route fixes a price there.
type anchor struct {
	node       int32
	price      float64
	resistance float64 // to a flow of worth, at this node alone
	working    bool    // whether the route passes it; if not, it is an idle end

	// How much of its good a path may take from it, and bring to it.
	supply, demand float64

	usage network.Usage // of opening it

	// A crossroads is neither on the route nor an end. Only a loop can start there, and its profit leaves by the exit's links.
	crossroads bool
	exit       []int32
}

// absorbs returns the worth that meeting all of an anchor's demand would bring, as its price falls.
func (a *anchor) absorbs() float64 {
	whole := a.demand * a.price
	if math.IsInf(whole, 1) {
		return whole
	}
	return 2 * whole / (1 + math.Sqrt(1+2*a.resistance*whole))
}

// anchors holds the anchors of one route.
type anchors struct {
	list        []anchor
	at          []int32 // by node
	scale       float64 // the worth of a large flow
	resistances []float64
}

func (a *anchors) of(n int32) *anchor { return &a.list[a.at[n]] }

func (a *anchors) add(next anchor) {
	a.at[next.node], a.list = int32(len(a.list)), append(a.list, next)
}

// set finds the anchors of a master's route.
func (a *anchors) set(m *master) {
	g, rt := m.graph, m.route
	a.list, a.at, a.scale = a.list[:0], filled(a.at, len(g.nodes), none), 0
	a.resistances = m.solver.NodeResistances(a.resistances)
	for i := range rt.Flows {
		f := &rt.Flows[i]
		a.scale = max(a.scale, f.Out*f.Get)
		for _, n := range [2]int32{g.links[f.at].from, g.links[f.at].to} {
			if slot := m.slot[n]; a.at[n] == none {
				a.add(anchor{node: n, price: m.solution.Prices[slot], resistance: a.resistances[slot], working: true, supply: math.Inf(1), demand: math.Inf(1)})
			}
		}
	}
	if rt.goal.Order && !rt.goal.Loops && len(rt.Flows) > 0 {
		a.limitToOrder(m)
	}
	for i, e := range rt.goal.Ends {
		if a.at[i] != none {
			continue
		}
		// An idle end buys and sells at its marginal value, as far as its limits let it.
		idle := anchor{node: int32(i), supply: max(0, -e.Lo), usage: g.nodes[i].usage.Plus(network.Usage{Gas: e.Gas})}
		idle.price, idle.resistance = m.margin(i)
		if least := tuning.LeastAnchorPrice * g.nodes[i].worth; !(idle.price >= least) {
			idle.price, idle.resistance = least, 0
		}
		if e.Valued {
			idle.demand = max(0, e.Hi)
		}
		a.add(idle)
	}
}

// limitToOrder lets a path take from an anchor no more than passes it now, or than the whole order is worth.
func (a *anchors) limitToOrder(m *master) {
	g, rt := m.graph, m.route
	var order float64
	for i, e := range rt.goal.Ends[1:] {
		price := g.nodes[i+1].worth
		if at := a.at[i+1]; at != none {
			price = max(price, a.list[at].price)
		}
		order += math.Abs(e.Lo) * price
	}
	for i := range a.list {
		a.list[i].supply = 0
	}
	for i := range rt.Flows {
		a.of(g.links[rt.Flows[i].at].from).supply += rt.Flows[i].In
	}
	for i := range a.list {
		at := &a.list[i]
		at.supply = max(at.supply, order/max(at.price, g.nodes[at.node].worth))
	}
}

// shift moves the anchors' prices and limits as a path would that takes an amount from one and brings an amount to another.
func (a *anchors) shift(m *master, from *anchor, taken float64, to *anchor, brought float64) {
	if from == to {
		return // the loop's profit is small beside what the anchor takes
	}
	move := func(at *anchor, part float64) {
		at.price *= min(max(1+part, 1/tuning.PriceShift), tuning.PriceShift)
	}
	slot := func(at *anchor) int {
		if at.working {
			return int(m.slot[at.node])
		}
		return none
	}
	taken, brought = taken*from.price, brought*to.price
	if from.working || to.working {
		shifts := m.solver.PriceShifts(slot(from), taken, slot(to), brought)
		for i := range a.list {
			if at := &a.list[i]; at.working {
				move(at, shifts[slot(at)])
			}
		}
	}
	if !from.working {
		from.supply -= taken / from.price
		move(from, from.resistance*taken)
	}
	if !to.working {
		to.demand -= brought / to.price
		move(to, -to.resistance*brought)
	}
}

// depthAtEnds returns the worth of the deepest pool at any of a goal's ends.
func depthAtEnds(g *sweepGraph, goal *Goal) (depth float64) {
	for n := range int32(len(goal.Ends)) {
		for _, in := range g.adjacency(forward).of(n) {
			depth = max(depth, min(g.links[in.link].cap, 1/in.impact)*min(g.nodes[n].worth, in.gain))
		}
	}
	return depth
}
