// Package route chooses which pools a trade uses, and how much flows through each.
//
// The convex optimum over a whole market is not a usable order: it loops, and it touches thousands of
// pools for dust. So the router keeps a small working set of links, solves that exactly, and lets the
// resulting prices judge everything else. Paths that would earn more than they cost are admitted,
// those that no longer pay are pruned, and the two alternate until nothing is left to gain.
package route

import (
	"math"
	"time"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/solver"
)

// End is a token whose holding may or must change. Every other token only passes through.
type End struct {
	Node   int32
	Lo, Hi float64 // limits on the net trade, in whole tokens

	// Valued says that the objective counts it, and Marginal is its worth there before any trade.
	// An end that is not valued is a supply if Lo is negative and a demand if Lo is positive.
	Valued   bool
	Marginal float64

	Gas uint64 // for changing its holding at all
}

// Goal is what to maximise.
type Goal struct {
	Ends []End // the valued ones first, in the objective's order

	// Objective takes the valued ends' net trades. Nil means the sum of each times its Marginal.
	Objective solver.Objective

	// Order says that there is one valued end, to be bought with all the supplies or to pay for all the demands.
	Order bool
	Loops bool
}

// Forced reports whether doing nothing breaks a limit.
func (g *Goal) Forced() bool {
	for _, e := range g.Ends {
		if e.Lo > 0 || e.Hi < 0 {
			return true
		}
	}
	return false
}

// Options limit the search.
type Options struct {
	TokenGas uint64  // for each token that a route touches
	GasPrice float64 // in the objective's units
	MaxSteps int
	MaxGas   uint64 // for the pools and tokens

	// Allows, unless nil, says whether a link may be used.
	Allows func(*network.Link) bool

	// Hint lists links that a similar search ended with. Starting from them saves most of the work.
	Hint []int32

	Deadline  time.Time   // after which the best so far is returned; zero for none
	Cancelled func() bool // whether to give up altogether
}

// Worth puts the network's reference prices into an objective's units.
type Worth struct {
	net     *network.Network
	islands []island
}

type island struct {
	root  int32
	scale float64
}

// NewWorth scales each island so that its prices agree, on average, with the goal's marginal values.
func NewWorth(net *network.Network, goal *Goal) Worth {
	w := Worth{net: net}
	for _, e := range goal.Ends {
		if root := net.Island[e.Node]; e.Valued && !w.Knows(e.Node) {
			w.islands = append(w.islands, island{root, islandScale(net, goal, root)})
		}
	}
	return w
}

func islandScale(net *network.Network, goal *Goal, root int32) float64 {
	var logs, count float64
	for _, e := range goal.Ends {
		if e.Valued && e.Marginal != 0 && net.Island[e.Node] == root {
			logs, count = logs+math.Log(math.Abs(e.Marginal)/net.Price[e.Node]), count+1
		}
	}
	return math.Exp(logs / max(1, count))
}

// Knows reports whether pools connect a node to anything that the objective values.
func (w Worth) Knows(node int32) bool {
	for _, i := range w.islands {
		if i.root == w.net.Island[node] {
			return true
		}
	}
	return false
}

// Of returns the worth of one unit of a node. It is positive, but arbitrary unless [Worth.Knows].
func (w Worth) Of(node int32) float64 {
	for _, i := range w.islands {
		if i.root == w.net.Island[node] {
			return i.scale * w.net.Price[node]
		}
	}
	return w.net.Price[node]
}
