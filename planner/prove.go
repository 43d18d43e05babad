package planner

import (
	"math"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/proof"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/route"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// prove bounds what any plan for the request could net. made is the plan's own route, or nil if it makes no trade.
func (t *task) prove(plan *Plan, o *outcome, made *settled) *Proof {
	start := o.Routes[0]
	if o.best != nil {
		start = o.best.origin
	}
	var net float64
	if made != nil {
		net = t.netOfGas(made)
	}
	bound := o.MarketBound + t.marketImprecision()
	if t.gasPrice > 0 || math.IsInf(bound, 1) {
		options := route.Options{TokenGas: int64(t.schedule().Token), GasPrice: t.gasPrice, Allows: t.allowed, Cancelled: t.cancelled}
		bound = min(bound, proof.NetBound(t.net, &t.goal, t.worth, options, start))
	}
	bound += t.assumedFees(start)
	bound -= t.gasPrice * float64(t.leastFixedGas())
	if !t.goal.Forced() {
		bound = max(bound, 0)
	}
	bound = max(bound, net)

	unit := t.unitOfAccount()
	return &Proof{NetBound: max(t.utility(bound), plan.Gain-plan.GasCost), Gap: (bound - net) / unit.Value, Token: unit.Token}
}

// marketImprecision returns the worth of what all the allowed pools' contracts may pay beyond their models.
func (t *task) marketImprecision() (worth float64) {
	for i := range int32(len(t.net.Links)) {
		l := &t.net.Links[i]
		if beyond := t.net.Imprecision(l); beyond > 0 && l.Open() && t.worth.Knows(l.To) && (t.allowed == nil || t.allowed(i)) {
			worth += beyond * t.worth.Of(l.To)
		}
	}
	return worth
}

// assumedFees returns twice the worth of the fees that a route pays only in the model, to pools that charge none.
// A plan much like it keeps them.
func (t *task) assumedFees(rt *route.Route) (worth float64) {
	for _, f := range rt.Flows {
		if t.net.Pools[t.net.Links[f.Link].Pool].Model.Gamma() > 1-2*tuning.LeastFee {
			worth += 2 * tuning.LeastFee * f.In * f.Pay
		}
	}
	return worth
}

// leastFixedGas returns the least that any trade pays beyond its pools and the tokens that it passes through.
// It pays for a transaction and touches one of the request's tokens, or two if it has no loop.
func (t *task) leastFixedGas() int64 {
	fixed := t.schedule().Transaction + t.schedule().Token
	if !t.goal.Loops {
		fixed += t.schedule().Token
	}
	var saved int64
	if t.request.Native {
		for i := range t.net.Pools {
			saved = max(saved, t.net.Pools[i].Costs.Native)
		}
	}
	return int64(fixed) - saved
}

// unitOfAccount returns the token in which to state a gap, with its worth in the objective's units.
func (t *task) unitOfAccount() (unit Price) {
	named := t.request.Utility.Named()
	for _, token := range named {
		node, _ := t.net.Node(token)
		for _, end := range t.goal.Ends {
			if end.Node == node && end.Valued {
				unit = Price{token, t.worth.Of(node)}
				if end.Marginal > 0 && t.goal.Objective == nil {
					unit.Value = end.Marginal
				}
			}
		}
	}
	return unit
}
