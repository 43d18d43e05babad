// Package route chooses which pools a trade uses, and how much flows through each.
//
// With gas, a limit on steps and a ban on loops, that is a fixed-charge network flow problem, which is
// not convex. It is searched by column generation, the same way for every kind of request:
//
//   - The master problem is the convex one over the few links in use. Solving it fixes their flows, and a
//     price at each node that they touch (master.go).
//   - Pricing finds paths of other links, between priced nodes, that would gain more than they cost
//     (sweep.go, pricing.go, loops.go, proposal.go, admit.go).
//   - Pruning drops the segments of the route, and the ticks, that gain less than they cost (removal.go, prune.go).
//
// The two moves alternate until neither gains (descent.go). Every move is checked by solving again.
// The search then tries to leave that local optimum (improve.go): by charging more for gas where a transaction has
// too little (ration.go), by making way for a path that would close a loop (blocked.go), by dropping part of the
// route and descending from the rest, and by starting again (restart.go).
//
// A path is a run of links. A segment is a path of the route with no branch, so its flows stand or fall together.
package route
