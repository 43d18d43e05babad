package planner

import (
	"fmt"
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/route"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/settle"
)

// settled is a route in exact amounts.
type settled struct {
	settle.Problem
	nodes []int32 // of the accounts; the goal's ends come first

	steps  []settle.Step
	borrow cfmm.Basket

	value     float64 // of the objective
	gas       uint64
	tightened bool
}

func (t *task) netOfGas(s *settled) float64 { return s.value - t.gasPrice*float64(s.gas) }

// settleBest settles the routes that could be best, and returns the one that is. It is nil if none has a step.
func (t *task) settleBest(found *route.Found) (best *settled, err error) {
	var fault error
	for _, rt := range found.Routes {
		if best != nil && rt.Value-t.gasPrice*float64(leastGas(rt.Gas)) <= t.netOfGas(best) {
			continue
		}
		candidates := []*route.Route{rt}
		if rt.Slack {
			candidates = t.router.Tighten(rt)
			fault = fmt.Errorf("the relaxed optimum throws tokens away, and no trade was found that does not")
		}
		for _, candidate := range candidates {
			s, err := t.settleAmending(candidate)
			if err != nil {
				fault = err
				continue
			}
			if s.tightened = rt.Slack; len(s.steps) > 0 && (best == nil || t.netOfGas(s) > t.netOfGas(best)) {
				best = s
			}
			if len(s.steps) == 0 {
				fault = nil
			}
		}
	}
	if best == nil && t.goal.Forced() {
		return nil, fmt.Errorf("%w: found no trade in whole base units that meets the limits: %w", ErrInfeasible, fault)
	}
	if best == nil && fault != nil {
		t.unsettled = fault
	}
	return best, nil
}

// maxAmendments limits how often a route is solved again to make room for rounding.
const maxAmendments = 24

// settleAmending settles a route, giving way a little more each time that rounding breaks a limit.
func (t *task) settleAmending(rt *route.Route) (*settled, error) {
	var repeats map[*cfmm.Token]int
	for attempt := 0; ; attempt++ {
		s := t.lay(rt)
		var fault *settle.Fault
		if s.steps, s.borrow, fault = settle.Settle(&s.Problem); fault == nil {
			t.measure(s, rt)
			return s, nil
		}
		node := s.nodes[slices.IndexFunc(s.Accounts, func(a settle.Account) bool { return a.Token == fault.Account.Token })]
		if repeats == nil {
			repeats = map[*cfmm.Token]int{}
		}
		next := t.router.Amend(rt, amendment(fault, node, repeats[&t.net.Tokens[node]]))
		if repeats[&t.net.Tokens[node]]++; next == nil || attempt == maxAmendments {
			return nil, fault
		}
		if rt = next; rt.Slack {
			if tight := t.router.Tighten(rt); len(tight) > 0 {
				rt = tight[0]
			}
		}
	}
}

// amendment answers a fault, more firmly for each time that the same token has had one.
func amendment(fault *settle.Fault, node int32, repeats int) route.Amendment {
	a, firmness := route.Amendment{Node: node}, math.Pow(4, float64(repeats))
	var carried float64
	for _, l := range fault.Legs {
		a.Links, carried = append(a.Links, l.Link), carried+l.Amount
	}
	switch fault.Cause {
	case settle.TooSmall:
		a.Cut = 1
	case settle.Refused:
		a.Cut = min(1, 1e-9*math.Pow(firmness, 4))
	case settle.Overflow:
		a.Cut = min(1, max(1e-9, 2*fault.Amount/carried)*firmness)
	case settle.BelowFloor:
		a.Margin = max(fault.Amount, 1e-10*fault.Account.Turnover()) * firmness
	case settle.AboveCeiling:
		a.Margin = -max(fault.Amount, 1e-10*fault.Account.Turnover()) * firmness
	}
	return a
}

// lay sets a route out for settling.
func (t *task) lay(rt *route.Route) *settled {
	s := &settled{}
	s.Now = t.net.Market.Block().Time
	_, s.ExactOutput = t.request.Utility.(Purchase)

	place := make(map[int32]int, len(t.limits))
	for i, end := range t.goal.Ends {
		place[end.Node], s.nodes = i, append(s.nodes, end.Node)
	}
	for f := range t.router.Flows(rt) {
		link := &t.net.Links[f.Link]
		for _, node := range [2]int32{link.From, link.To} {
			if _, known := place[node]; !known && !t.net.IsHub(node) {
				place[node], s.nodes = len(s.nodes), append(s.nodes, node)
			}
		}
	}
	s.Accounts = make([]settle.Account, len(s.nodes))
	for i, node := range s.nodes {
		a := &s.Accounts[i]
		a.Token, a.Worth = t.net.Tokens[node], t.worth.Of(node)
		if i < len(t.limits) {
			l := &t.limits[i]
			a.Floor, a.Ceiling, a.Funds, a.Pinned = l.floor, l.ceiling, l.funds, l.floor != nil && rt.Pinned(i)
		} else {
			a.Floor, a.Funds, a.Pinned = new(settle.Signed), new(t.request.Holdings.Of(a.Token)), true
		}
		if _, selling := t.request.Utility.(Liquidate); selling && a.Floor.Sign() >= 0 {
			a.Funds = new(settle.Signed)
		}
	}
	current := int32(network.None)
	for f := range t.router.Flows(rt) {
		link := &t.net.Links[f.Link]
		pool := &t.net.Pools[link.Pool]
		if link.Pool != current {
			current, s.Trades = link.Pool, append(s.Trades, settle.Trade{Pool: pool.Exact})
		}
		trade := &s.Trades[len(s.Trades)-1]
		if link.In != network.None {
			trade.Tender = append(trade.Tender, settle.Leg{Account: &s.Accounts[place[link.From]], Index: int(link.In), Amount: f.In, Limit: link.Cap * (1 - 1e-14), Link: f.Link})
		}
		if link.Out != network.None {
			trade.Receive = append(trade.Receive, settle.Leg{Account: &s.Accounts[place[link.To]], Index: int(link.Out), Amount: f.Out, Limit: pool.Model.ReceiveLimit(int(link.Out)), Link: f.Link})
		}
	}
	return s
}

// measure values a settled route by its exact amounts.
func (t *task) measure(s *settled, rt *route.Route) {
	net := make([]float64, 0, len(t.limits))
	for i := range s.Accounts {
		a := &s.Accounts[i]
		if i < len(t.limits) && t.goal.Ends[i].Valued {
			net = append(net, wholeTokens(a.Token, a.Net))
		}
	}
	s.value, _ = t.evaluate(net)
	s.gas = t.estimateGas(rt.Gas, s)
}
