package main

import (
	"context"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/chain"
	"github.com/cfmmplanner/cfmm-planner/internal/base/input"
	"github.com/cfmmplanner/cfmm-planner/planner/planfile"
)

// wantedTokens returns the names of the tokens that a command is about. Known has no pools, and only
// the tokens that have symbols on the chain.
type wantedTokens func(known *cfmm.Market) ([]string, error)

// tokensOfRequest wants the tokens of a request's file. The name is for messages.
func tokensOfRequest(path, name string, request []byte) wantedTokens {
	return func(known *cfmm.Market) ([]string, error) {
		return planfile.TokenNames(name, request, known, planfile.Options{Open: planfile.Beside(path)})
	}
}

// chooseTokens gives a query that names nothing the command's own tokens, and the chain's main ones.
func (s *liveSource) chooseTokens(ctx context.Context, client *chain.Client, query *chain.Query) (err error) {
	if query.Config == nil {
		query.Config, err = client.Config(ctx)
		if err != nil {
			return err
		}
	}
	if s.wanted != nil {
		known, err := knownTokens(query.Config, query.TokenList)
		if err != nil {
			return err
		}
		query.Tokens, err = s.wanted(known)
		if err != nil {
			return err
		}
	}
	query.Tokens = slices.Concat(query.Tokens, query.Config.MainTokens())
	return nil
}

// tradeAmong has a command about one pool trade among some named tokens and the chain's main ones. A name that
// the chain's config lacks is passed over, since it may be one of the pool's own.
func (s *liveSource) tradeAmong(names ...string) {
	s.trades = true
	s.wanted = func(known *cfmm.Market) ([]string, error) {
		return slices.DeleteFunc(names, func(name string) bool {
			_, err := input.Token(known, name)
			return err != nil && !common.IsHexAddress(name)
		}), nil
	}
}

// widened returns a query for one pool with the default tokens too. On a chain that has none, that pool must do.
func (s *liveSource) widened(ctx context.Context, client *chain.Client, query chain.Query) (chain.Query, error) {
	wider := query
	if err := s.chooseTokens(ctx, client, &wider); err != nil || len(wider.Tokens) < 2 {
		return query, err
	}
	return wider, nil
}

func knownTokens(config *chain.Config, list []chain.ListedToken) (*cfmm.Market, error) {
	var tokens []cfmm.Token
	seen := map[common.Address]bool{{}: true}
	for _, t := range slices.Concat(config.Tokens, list) {
		if !seen[t.Address] {
			seen[t.Address], tokens = true, append(tokens, cfmm.Token{Address: t.Address, Symbol: t.Symbol})
		}
	}
	return cfmm.NewMarket(cfmm.Block{ChainID: config.ChainID, WrappedNative: config.WrappedNative}, tokens, nil)
}
