package planner

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/route"
)

// ErrInfeasible matches the error for a request whose limits no trade can meet.
var ErrInfeasible = errors.New("infeasible")

// Planner plans trades on one market. It is safe for concurrent use.
type Planner struct{ net *network.Network }

// New indexes a market for planning.
func New(market *cfmm.Market) *Planner { return &Planner{network.New(market)} }

// Update returns a planner for a later state of the market, indexing again only what changed.
// Its plans are the same as those of a new planner.
func (p *Planner) Update(market *cfmm.Market) *Planner { return &Planner{p.net.Update(market)} }

// Market returns the market that the planner plans on.
func (p *Planner) Market() *cfmm.Market { return p.net.Market }

// Prices returns the value of one of each token in a numeraire, along the deepest pools.
func (p *Planner) Prices(tokens []cfmm.Token, numeraire cfmm.Token) ([]float64, error) {
	nodes, err := p.nodes(append(slices.Clip(tokens), numeraire))
	if err != nil {
		return nil, err
	}
	prices, unit := make([]float64, len(tokens)), nodes[len(tokens)]
	for i, node := range nodes[:len(tokens)] {
		if p.net.Island[node] != p.net.Island[unit] {
			return nil, cfmm.InputErrorf("no pools connect %s to %s, so the market does not price it", p.name(tokens[i]), p.name(numeraire))
		}
		prices[i] = p.net.Price[node] / p.net.Price[unit]
	}
	return prices, nil
}

func (p *Planner) name(t cfmm.Token) string { return p.net.Market.Name(t) }

// node returns a token's node. A token is known by its address, symbol and decimals together, so the
// error for one that differs from the market's in only some of them says how.
func (p *Planner) node(t cfmm.Token) (int32, error) {
	if node, known := p.net.Node(t); known {
		return node, nil
	}
	name := t.Symbol
	if t.Address != (common.Address{}) {
		name = t.Address.Hex()
	}
	switch like, err := p.Market().Token(name); {
	case err != nil:
		return 0, cfmm.InputErrorf("the market has no token %s", t)
	case like.Decimals != t.Decimals:
		return 0, cfmm.InputErrorf("%s has %d decimals in the market, not %d; take the token from Market.Token", t, like.Decimals, t.Decimals)
	case like.Address != t.Address:
		return 0, cfmm.InputErrorf("%s has the address %s in the market; take the token from Market.Token", t, like.Address)
	default:
		return 0, cfmm.InputErrorf("%s has the symbol %q in the market; take the token from Market.Token", t, like.Symbol)
	}
}

func (p *Planner) nodes(tokens []cfmm.Token) ([]int32, error) {
	nodes := make([]int32, len(tokens))
	for i, t := range tokens {
		node, err := p.node(t)
		if err != nil {
			return nil, err
		}
		nodes[i] = node
	}
	return nodes, nil
}

var routers = sync.Pool{New: func() any { return new(route.Router) }}

// Plan finds the trade that maximises the request's utility. The same request on the same market
// always gives the same plan, unless its time limit cuts the search short.
//
// A faulty request's error matches [cfmm.ErrInput], and one whose limits cannot be met [ErrInfeasible].
// If ctx ends there is no plan; use [Request.TimeLimit] for the best one so far.
func (p *Planner) Plan(ctx context.Context, request Request) (*Plan, error) {
	return p.plan(ctx, &request, nil)
}

// Replan is [Planner.Plan] for a request that was planned on an earlier state of the market. It
// starts from the earlier plan's pools and searches less, so it is several times quicker on a large
// market. Its plan keeps every promise, but depends on the earlier one, and may differ a little from Plan's.
func (p *Planner) Replan(ctx context.Context, request Request, earlier *Plan) (*Plan, error) {
	var hint []network.Flow
	if earlier != nil {
		hint = make([]network.Flow, 0, 2*len(earlier.Steps))
		for _, step := range earlier.Steps {
			hint = p.net.AppendFlows(hint, step.Pool.Info().ID, step.Tender, step.Receive)
		}
	}
	return p.plan(ctx, &request, hint)
}

func (p *Planner) plan(ctx context.Context, request *Request, hint []network.Flow) (*Plan, error) {
	request.Utility = byValue(request.Utility)
	t, err := p.compile(request)
	if err != nil {
		return nil, err
	}
	options, err := t.options()
	if err != nil {
		return nil, err
	}
	order, err := t.request.limitedOrder()
	if err != nil {
		return nil, err
	}
	options.Hint = hint
	if request.TimeLimit > 0 {
		options.Deadline = time.Now().Add(request.TimeLimit)
	}
	if ctx.Done() != nil {
		options.Cancelled = func() bool { return ctx.Err() != nil }
	}
	t.allowed, t.cancelled = options.Allows, options.Cancelled
	t.router, _ = routers.Get().(*route.Router)
	defer routers.Put(t.router)

	found, err := t.search(options)
	if ctx.Err() != nil {
		return nil, fmt.Errorf("planning: %w", ctx.Err())
	}
	if err != nil {
		return nil, err
	}
	plan, err := t.conclude(found)
	if err != nil {
		return nil, err
	}
	return order.apply(plan), nil
}
