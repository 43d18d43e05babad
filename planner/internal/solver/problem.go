// Package solver maximises a concave utility over a network of concave exchanges, and proves a
// bound on the optimum. It works in floats and knows no token or chain.
//
// A node is a good with a balance that must end at or above zero. An arc turns one good into
// another along a concave curve. A pool whose trading function is a sum of one term a token is a
// star of arcs round a node that stands for the function's value; any other pool is a block. The
// utility draws on the nodes through terminals.
//
// The method is primal-dual interior point. Eliminating the flows leaves one sparse system in the
// nodes' prices, and those prices give the bound by weak duality.
package solver

import "math"

// Problem is one network.
type Problem struct {
	Nodes     []Node
	Arcs      []Arc
	Blocks    []Block
	Terminals []Terminal

	// Objective is a function of what the terminals draw. Nil means Σ Terminal.Price × drawn.
	Objective Objective

	// Toll charges each flow that fraction of its worth at the nodes' guessed prices, so that among
	// equally good solutions the one that moves least wins.
	Toll float64

	// Interrupted, if set, is asked at each iteration whether to give up.
	Interrupted func() bool

	// Size, unless zero, is a guess at the worth of the largest flow.
	Size float64

	// Acyclic promises that no flow can be worth much more than the supplies and demands.
	Acyclic bool

	// Direct allows a shortcut for a single pool, after which the sensitivities are not available.
	Direct bool
}

// Node is one good.
type Node struct {
	Supply float64 // negative for a demand

	// Price is a positive guess at the good's worth in the objective's units. It only scales the
	// problem, and may be wrong by orders of magnitude.
	Price float64

	// Start, unless zero, is a better guess at its price at the optimum.
	Start float64
}

// Arc takes up to Cap from one node and gives Curve.At of it to another.
type Arc struct {
	From, To int
	Curve    Curve
	Cap      float64
}

// Function is a concave, increasing trading function.
type Function interface {
	Change(r, d []float64) float64
	Gradient(grad, r []float64)
	Hessian(hess, r []float64)
}

// Block is a pool whose legs share one constraint: the change in Phi is the balance of the node Hub.
type Block struct {
	Hub      int
	Phi      Function
	Reserves []float64
	Legs     []Leg
}

// Leg moves up to Cap between a node and one of a block's reserves.
type Leg struct {
	Node, Reserve int

	// Credit is the change in the reserve for each unit moved: positive for a leg that takes from
	// its node, negative for one that gives to it. One that gives needs a finite Cap.
	Credit float64
	Cap    float64
}

// toNode is the change in the node's balance for each unit moved.
func (l Leg) toNode() float64 { return -math.Copysign(1, l.Credit) }

// Terminal draws between Lo and Hi from a node. Either may be infinite, and Lo is below Hi.
type Terminal struct {
	Node   int
	Lo, Hi float64
	Price  float64
}

// Objective is a twice differentiable concave function.
type Objective interface {
	// Evaluate returns the value at t, or −Inf outside the domain. Inside it, it writes the gradient
	// and the Hessian, row by row.
	Evaluate(t, grad, hess []float64) float64
}

// Softener is an objective with bends so sharp that it may need to be approached through gentler ones.
type Softener interface {
	// Soften replaces the objective with one that is no lower and bends over at least some width,
	// and reports whether that is a change. A width of zero restores it.
	Soften(width float64) bool
}

// Status says why the solver stopped.
type Status int

// Only with Converged are the flows known to be feasible and near the bound.
const (
	Converged Status = iota
	IterationLimit
	Stalled
	Infeasible // proven by the prices
	Interrupted
)

func (s Status) String() string {
	return [...]string{"converged", "reached its iteration limit", "stalled", "found no feasible point", "was interrupted"}[s]
}

// Solution is where the solver stopped. Only the status means anything unless it is Converged.
type Solution struct {
	Status     Status
	Iterations int
	Direct     bool // whether it took the shortcut

	// Value is the objective at Drawn. Bound is an upper limit on the optimum.
	Value, Bound float64

	// Resolution is the part of the gap between the two that is down to floating point.
	Resolution float64

	// Flows has the input of each arc, then the legs of each block. All are positive, but those that
	// are Vanishing are on their way to zero.
	Flows     []float64
	Vanishing []bool

	// Drawn is what each terminal draws. One that rests on a limit is exactly that limit.
	Drawn []float64

	// Prices is each node's worth at the margin, and Marginal each terminal's to the objective.
	Prices, Marginal []float64

	// Surplus is what each node has left over, or zero where its balance is tight.
	Surplus []float64
}
