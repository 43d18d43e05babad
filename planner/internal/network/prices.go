package network

import (
	"math"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/heap"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// price gives every node a reference price, by growing a tree along the deepest edges from the best
// connected node of each island. An edge's depth is measured on the side whose price is known already,
// so a pool cannot look deep by holding a great deal of something worthless.
func (n *Network) price() {
	n.Price, n.Island = make([]float64, n.Nodes), make([]int32, n.Nodes)
	offered := make([]float64, n.Nodes)
	frontier := make(heap.Max[offer], 0, n.Nodes-len(n.peeled))
	grow := func(root int32) {
		for frontier.Push(0, offer{node: root, price: 1}); len(frontier) > 0; {
			o := frontier.Pop()
			if n.Price[o.node] > 0 {
				continue
			}
			n.Price[o.node], n.Island[o.node] = o.price, root
			for _, edge := range n.edgesAt(o.node) {
				if other := n.across(edge, o.node); n.Price[other] == 0 && n.stem[other] == None {
					q := n.quotes[n.leaving(edge, o.node)]
					// The least depth is still more than no offer.
					price, depth := o.price*q.mid, o.price*q.depth+math.SmallestNonzeroFloat64
					if usablePrice(price) && depth > offered[other] {
						offered[other] = depth
						frontier.Push(depth, offer{other, price})
					}
				}
			}
		}
	}
	best := int32(None)
	for node := range int32(n.Nodes) {
		if n.stem[node] == None && (best == None || len(n.edgesAt(node)) > len(n.edgesAt(best))) {
			best = node
		}
	}
	if best != None {
		grow(best)
	}
	for node := range int32(n.Nodes) {
		if n.Price[node] == 0 && n.stem[node] == None {
			grow(node)
		}
	}
	for i := len(n.peeled) - 1; i >= 0; i-- {
		node := n.peeled[i]
		inner := n.across(n.stem[node], node)
		// A dead end has no other offer, so depth does not matter.
		if price := n.Price[inner] * n.quotes[n.leaving(n.stem[node], inner)].mid; usablePrice(price) {
			n.Price[node], n.Island[node] = price, n.Island[inner]
		} else {
			n.Price[node], n.Island[node] = 1, node
		}
	}
}

// offer is a price for a node.
type offer struct {
	node  int32
	price float64
}

// quote is the price of a link's far end, and the reserves behind that price, both in units of its near end.
type quote struct{ mid, depth float64 }

// quoteOf returns the quote of the link away from a node, given the one that comes back.
//
// Only a pool that trades both ways near its price is evidence of that price: one that trades one
// way is a resting order, which may lie anywhere outside the market. So is a pool whose liquidity
// has a gap at its price, or whose fee is as wide as one. Such pools count only for want of others.
func quoteOf(model *cfmm.Model, away, back *Link) quote {
	mid := midPrice(model, away, back)
	if !(mid > 0) {
		return quote{}
	}
	var twoWay float64
	if away.Open() && back.Open() {
		twoWay = min(depthNear(away, mid/ask(model, away)), mid*depthNear(back, bid(model, back)/mid))
	}
	// What the pool could pay out on the near side is what backs its price.
	var backing float64
	if away.In != None {
		backing = model.Reserves[away.In]
	} else {
		backing = mid * model.Reserves[away.Out]
	}
	evidence := min(backing, twoWay) * min(1, tuning.PriceBand/(1-model.Gamma()))
	return quote{mid, evidence + tuning.OneWayEvidence*backing}
}

// midPrice returns the price of an edge's far end in its near one, or zero if it trades neither way.
func midPrice(model *cfmm.Model, away, back *Link) float64 {
	switch {
	case away.Open() && back.Open() && away.In != None && away.Out != None:
		return math.Sqrt(back.Curve.Rate()) / math.Sqrt(away.Curve.Rate()) // the fees cancel
	case away.Open() && back.Open():
		return math.Sqrt(bid(model, back)) * math.Sqrt(ask(model, away))
	case away.Open():
		return ask(model, away)
	default:
		return bid(model, back)
	}
}

// ask and bid are a pool's prices for the far end of an edge, with the fee set aside.
func ask(m *cfmm.Model, away *Link) float64 { return feeFactor(m, away) / away.Curve.Rate() }
func bid(m *cfmm.Model, back *Link) float64 { return back.Curve.Rate() / feeFactor(m, back) }

func usablePrice(price float64) bool {
	return price > 1/tuning.LargestPrice && price < tuning.LargestPrice
}

// depthNear returns the reserve of the constant product that takes as much input as a link does before
// its price leaves the band round the mid price. The link starts at some part of that price.
func depthNear(l *Link, start float64) float64 {
	const perReserve = tuning.PriceBand / 2
	if l.Curve.Pieces() == 1 && start > 1-perReserve {
		return min(l.Cap/perReserve, 1/l.Curve.Impact())
	}
	return l.Curve.Response(l.Curve.Rate()*(1-tuning.PriceBand), start, l.Cap) / perReserve
}
