package proof

import (
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/route"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/solver"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// dual is the bound as a function of the prices.
type dual struct {
	net     *network.Network
	local   []int32 // by network node; the goal's ends come first
	prices  []float64
	links   []link
	coupled []coupledPool
	utility utility

	// tokenCost is, by node, the gas of passing through a token. It is paid once, however many links lead there.
	tokenCost []float64

	incident   [][]int32 // by node: its links
	stride     []float64 // by node: how far its price last moved
	cancelled  func() bool
	width      float64 // of the smoothing
	negligible float64 // a fall in the bound that is not worth pursuing
	solver     solver.Solver
	newton     newtonSystem
}

// link is one of the network's, with its costs in the objective's units.
type link struct {
	from, to, id        int32
	coupled             bool    // its curve is only a fit, good enough to choose prices by
	rate, impact, reach float64 // of its first piece
	curve               *solver.Curve
	cap, holds          float64 // the most that it takes, and pays
	cost, pieceCost     float64
	likelyCost          float64 // what the search for prices takes it to cost
	imprecision         float64 // what its contract may pay beyond the curve
}

// coupledPool is a pool whose legs can only be priced together.
type coupledPool struct {
	pool  *network.Pool
	hub   int32
	links []int32
	cost  float64 // of one swap
}

func newDual(net *network.Network, goal *route.Goal, worth route.Worth, options *route.Options) *dual {
	d := &dual{net: net, cancelled: options.Cancelled, local: slices.Repeat([]int32{network.None}, net.Nodes)}
	number := func(id int32) int32 {
		if d.local[id] == network.None {
			d.local[id], d.prices, d.incident = int32(len(d.prices)), append(d.prices, worth.Of(id)), append(d.incident, nil)
		}
		return d.local[id]
	}
	for _, e := range goal.Ends {
		number(e.Node)
	}
	usable := route.UsableLinks(net, goal, worth, *options)
	d.links = make([]link, 0, len(usable))
	for _, id := range usable {
		d.add(id, number(net.Links[id].From), number(net.Links[id].To), options.GasPrice)
	}
	d.tokenCost = make([]float64, len(d.prices))
	for i := range d.links {
		l := &d.links[i]
		if int(l.to) >= len(goal.Ends) && !net.IsHub(net.Links[l.id].To) {
			d.tokenCost[l.to] = options.GasPrice * float64(options.TokenGas)
		}
		l.likelyCost = l.cost
		if len(d.incident[l.to]) <= tuning.MinorToken {
			l.likelyCost += d.tokenCost[l.to]
		}
	}
	d.utility.reset(goal)
	d.stride = make([]float64, len(d.prices))
	return d
}

func (d *dual) add(id, from, to int32, gasPrice float64) {
	l, at := &d.net.Links[id], int32(len(d.links))
	pool := &d.net.Pools[l.Pool]
	// A hub's own gas is shared among its legs so that no trade is overcharged: one has at least two, and at most one for each token.
	costs := pool.Costs
	gas := max(0, float64(costs.Link.Gas-costs.Netted)+min(float64(costs.Hub.Gas)/2, float64(costs.Hub.Gas)/float64(len(pool.Tokens))))
	next := link{
		from: from, to: to, id: id, coupled: pool.Coupled, rate: l.Curve.Rate(), impact: l.Curve.Impact(), reach: min(l.Cap, l.Curve.PieceEnd(0)), curve: &l.Curve, cap: l.Cap, holds: l.Curve.At(l.Cap),
		cost: gasPrice * gas, pieceCost: gasPrice * float64(costs.Piece), imprecision: d.net.Imprecision(l),
	}
	d.links, d.incident[from], d.incident[to] = append(d.links, next), append(d.incident[from], at), append(d.incident[to], at)
	if !pool.Coupled {
		return
	}
	if len(d.coupled) == 0 || d.coupled[len(d.coupled)-1].pool != pool {
		d.coupled = append(d.coupled, coupledPool{pool: pool, hub: d.local[pool.Hub], cost: gasPrice * float64(max(0, 2*costs.Link.Gas+costs.Hub.Gas-costs.Netted))})
	}
	last := &d.coupled[len(d.coupled)-1]
	last.links = append(last.links, at)
}

// startFrom sets the first prices. A route's own are right where it moves the market. But a small order's are far
// from the market's, since its funds are too scarce for all that it could gain. So the reference prices are tried too.
func (d *dual) startFrom(rt *route.Route) {
	d.utility.startFrom(rt)
	reference, known := slices.Clone(d.prices), map[int32]float64{}
	scale, most := 1.0, 0
	for _, f := range rt.Flows {
		l := &d.net.Links[f.Link]
		for side, id := range [2]int32{l.From, l.To} {
			n := d.local[id]
			if n == network.None {
				continue
			}
			known[n] = max([2]float64{f.Pay, f.Get}[side], tuning.LeastAnchorPrice*reference[n])
			// The rest of the market moves with the route's best connected node.
			if ratio := known[n] / reference[n]; len(d.incident[n]) > most && ratio > tuning.CollapsedPrice {
				scale, most = ratio, len(d.incident[n])
			}
		}
	}
	for n := range d.prices {
		d.prices[n] *= scale
	}
	for n, price := range known {
		d.prices[n] = price
	}
	fromRoute, routePrices := d.tryStart(), slices.Clone(d.prices)
	copy(d.prices, reference)
	if !(d.tryStart() < fromRoute) {
		copy(d.prices, routePrices)
		d.utility.startFrom(rt)
	}
}

// tryStart returns the bound after one sweep from the present prices.
func (d *dual) tryStart() float64 {
	for n, e := range d.utility.goal.Ends {
		if jump := d.utility.jump(n); jump > 0 && (math.IsInf(e.Lo, -1) || d.prices[n] < jump*(1+tuning.Trace) && math.IsInf(e.Hi, 1)) {
			d.prices[n] = jump // anywhere else the bound would be infinite, or the route's rounding would hide that it rests here
		}
	}
	d.descend(tuning.SmoothingWidths[0], 1)
	return d.value()
}
