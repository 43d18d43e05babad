package planner

import (
	"context"
	"errors"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
)

// ErrInfeasible matches the error for a request whose limits no trade can meet.
var ErrInfeasible = errors.New("infeasible")

// Planner plans trades on one market. It is safe for concurrent use.
type Planner struct{ market *cfmm.Market }

// New indexes a market for planning.
func New(market *cfmm.Market) *Planner { return &Planner{market} }

// Update returns a planner for a later state of the market, indexing again only what changed.
func (p *Planner) Update(market *cfmm.Market) *Planner { return New(market) }

// Market returns the market that the planner plans on.
func (p *Planner) Market() *cfmm.Market { return p.market }

// Prices returns the value of one of each token in a numeraire, along the deepest pools.
func (p *Planner) Prices(tokens []cfmm.Token, numeraire cfmm.Token) ([]float64, error) {
	return nil, errors.ErrUnsupported
}

// Plan finds the trade that maximises the request's utility.
func (p *Planner) Plan(ctx context.Context, request Request) (*Plan, error) {
	return nil, errors.ErrUnsupported
}
