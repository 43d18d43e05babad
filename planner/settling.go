package planner

import (
	"slices"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/route"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/settle"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// settled is a route in exact amounts.
type settled struct {
	settle.Problem // its accounts start with the goal's ends

	steps  []settle.Step
	borrow cfmm.Basket

	value  float64 // of the objective
	gas    uint64
	origin *route.Route // before any tightening or amendment
	bound  float64      // on the objective: over the market if that is attainable, and else over the origin's links
}

func (t *task) netOfGas(s *settled) float64 { return s.value - t.gasPrice*t.billedGas(s) }

// makeExact turns a route's flows into steps, and values them.
func (t *task) makeExact(rt *route.Route) (*settled, *settle.Error) {
	s := t.lay(rt)
	var fault *settle.Error
	s.steps, s.borrow, fault = settle.Settle(&s.Problem)
	if fault != nil {
		return nil, fault
	}
	t.measure(s)
	return s, nil
}

// measure values a settled route by its exact amounts.
func (t *task) measure(s *settled) {
	s.value, _ = t.evaluate(t.valuedNet(s))
	s.gas = t.estimateGas(s)
}

// repeatsPool reports whether any pool takes more than one step.
func (s *settled) repeatsPool() bool {
	return len(slices.CompactFunc(slices.Clone(s.steps), func(a, b settle.Step) bool { return a.Pool.Info() == b.Pool.Info() })) < len(s.steps)
}

// lay sets a route out for settling.
func (t *task) lay(rt *route.Route) *settled {
	s := &settled{}
	s.Now = t.net.Market.Block().Time
	_, s.ExactOutput = t.request.Utility.(Purchase)
	s.ExactOutput = s.ExactOutput || slices.ContainsFunc(t.limits, func(l limits) bool { return l.fixed() && l.floor.Sign() > 0 })
	_, selling := t.request.Utility.(Liquidate)
	s.NeedsLender = t.net.Market.Block().ChainID != 0 && (selling || t.request.Holdings != nil)
	s.Lendable = t.lendable

	place := make(map[int32]int, len(t.limits)+len(rt.Flows))
	nodes := make([]int32, 0, len(t.limits)+len(rt.Flows))
	for i, end := range t.goal.Ends {
		place[end.Node], nodes = i, append(nodes, end.Node)
	}
	for _, f := range rt.Flows {
		link := &t.net.Links[f.Link]
		for _, node := range [2]int32{link.From, link.To} {
			if _, known := place[node]; !known && !t.net.IsHub(node) {
				place[node], nodes = len(nodes), append(nodes, node)
			}
		}
	}
	s.Accounts = make([]settle.Account, len(nodes))
	for i, node := range nodes {
		a := &s.Accounts[i]
		a.Token, a.Worth = t.net.Tokens[node], t.worth.Of(node)
		if i < len(t.limits) {
			l := &t.limits[i]
			a.Floor, a.Ceiling, a.Funds, a.Pinned = l.floor, l.ceiling, l.funds, l.fixed() || l.floor != nil && rt.Pinned(i)
		} else {
			a.Floor, a.Funds, a.Pinned = new(settle.Signed), new(t.request.Holdings.Of(a.Token)), true
		}
		if selling && a.Floor.Sign() >= 0 {
			a.Funds = new(settle.Signed)
		}
	}
	s.Trades = t.trades(rt, func(node int32) *settle.Account { return &s.Accounts[place[node]] })
	return s
}

// trades returns a route's flows as one trade for each pool.
func (t *task) trades(rt *route.Route, account func(node int32) *settle.Account) []settle.Trade {
	var tendered, received int
	for _, f := range rt.Flows {
		if t.net.Links[f.Link].In != network.None {
			tendered++
		}
		if t.net.Links[f.Link].Out != network.None {
			received++
		}
	}
	// The legs share one allocation. Each trade takes its own from the front of what is left.
	legs, trades := make([]settle.Leg, tendered+received), make([]settle.Trade, 0, t.poolsOf(rt))
	tender, receive := legs[:0:tendered], legs[tendered:tendered]
	for i, f := range rt.Flows {
		link := &t.net.Links[f.Link]
		pool := &t.net.Pools[link.Pool]
		if link.In != network.None {
			tender = append(tender, settle.Leg{Account: account(link.From), Index: int(link.In), Amount: f.In, Limit: link.Cap * (1 - tuning.InsideCap), Link: f.Link})
		}
		if link.Out != network.None {
			receive = append(receive, settle.Leg{Account: account(link.To), Index: int(link.Out), Amount: f.Out, Limit: pool.Model.ReceiveLimit(int(link.Out)), Link: f.Link})
		}
		if i+1 == len(rt.Flows) || t.net.Links[rt.Flows[i+1].Link].Pool != link.Pool {
			trades = append(trades, settle.Trade{Pool: pool.Exact, Tender: slices.Clip(tender), Receive: slices.Clip(receive)})
			tender, receive = tender[len(tender):], receive[len(receive):]
		}
	}
	return trades
}

// valuedNet returns a settled route's net trade in each token that the objective values.
func (t *task) valuedNet(s *settled) []float64 {
	net := make([]float64, 0, len(t.limits))
	for i := range s.Accounts {
		a := &s.Accounts[i]
		if i < len(t.limits) && t.goal.Ends[i].Valued {
			net = append(net, wholeTokens(a.Token, a.Net))
		}
	}
	return net
}
