package network

import (
	"math"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/heap"
)

// price gives every node a reference price, by growing a tree along the deepest edges from the best
// connected node of each island. An edge's depth is measured on the side whose price is known already,
// so a pool cannot look deep by holding a great deal of something worthless.
func (n *Network) price() {
	n.Price, n.Island = make([]float64, n.Nodes), make([]int32, n.Nodes)
	offered := make([]float64, n.Nodes)
	var frontier heap.Max[offer]
	grow := func(root int32) {
		for frontier.Push(0, offer{node: root, price: 1}); len(frontier) > 0; {
			o := frontier.Pop()
			if n.Price[o.node] > 0 {
				continue
			}
			n.Price[o.node], n.Island[o.node] = o.price, root
			for _, edge := range n.edgesAt(o.node) {
				if other := n.across(edge, o.node); n.Price[other] == 0 && n.stem[other] == None {
					if next := n.offer(edge, o.node); next.depth > offered[other] {
						offered[other] = next.depth
						frontier.Push(next.depth, next)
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
		if o := n.offer(n.stem[node], inner); o.depth > 0 {
			n.Price[node], n.Island[node] = o.price, n.Island[inner]
		} else {
			n.Price[node], n.Island[node] = 1, node
		}
	}
}

// offer prices the far end of an edge from its near end. The depth is zero if it cannot.
func (n *Network) offer(edge, near int32) offer {
	away, back := &n.Links[2*edge], &n.Links[2*edge+1]
	if away.From != near {
		away, back = back, away
	}
	model := n.Pools[away.Pool].Model
	o := offer{node: away.To}
	switch {
	case away.Open():
		o.price = n.Price[near] * FeeFactor(model, away) / away.Curve.Rate()
	case back.Open():
		o.price = n.Price[near] * back.Curve.Rate() / FeeFactor(model, back)
	}
	if !(o.price > 1e-150 && o.price < 1e150) {
		return offer{}
	}
	// What the pool could pay out on the near side is what backs its price.
	if o.depth = math.SmallestNonzeroFloat64; away.In != None {
		o.depth += n.Price[near] * model.Reserves[away.In]
	} else {
		o.depth += o.price * model.Reserves[away.Out]
	}
	return o
}

// offer is a price for a node, and the worth of the reserves behind it.
type offer struct {
	node         int32
	price, depth float64
}
