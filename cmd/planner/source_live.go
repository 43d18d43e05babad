package main

import (
	"context"
	"errors"
	"strings"

	"github.com/holiman/uint256"
	"github.com/spf13/cobra"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/chain"
	"github.com/cfmmplanner/cfmm-planner/planner"
)

// liveSource is the flags that read a market from a node.
type liveSource struct {
	node              nodeFlags
	tokens            []string
	block, account    string
	config, tokenList string
	freeGas           bool

	wanted wantedTokens // nil for a command that names no token
	trades bool         // a lone --pool is where the command ends, and not the only pool that it may trade on
}

// registerMarket adds the flags that choose pools.
func (s *liveSource) registerMarket(cmd *cobra.Command) {
	s.node.register(cmd)
	flags := cmd.Flags()
	flags.StringSliceVar(&s.tokens, "tokens", nil, "find the node's pools among these symbols or addresses, as `A,B,C` (default, with no --pool or for a zap, move or --into: the command's own and the chain's main ones)")
	flags.StringVar(&s.block, "block", "", "read the node at a `BLOCK`: a number, a hash, safe or finalized (default latest)")
	registerConfig(cmd, &s.config)
	flags.StringVar(&s.tokenList, "token-list", "", "a `FILE` in Uniswap's format with more symbols for --tokens")
}

func (s *liveSource) register(cmd *cobra.Command) {
	s.registerMarket(cmd)
	cmd.Flags().StringVar(&s.account, "account", "", "take the holdings from this `ADDRESS` on the node")
	cmd.Flags().BoolVar(&s.freeGas, "free-gas", false, "do not take the gas price from the node")
}

// unused fails if any flag that needs a node is set.
func (s *liveSource) unused() error {
	for _, flag := range [][2]string{
		{"rpc", s.node.flagURL}, {"tokens", strings.Join(s.tokens, "")}, {"block", s.block},
		{"account", s.account}, {"config", s.config}, {"token-list", s.tokenList},
	} {
		if flag[1] != "" {
			return cfmm.InputErrorf("--%s is for reading a node, and --market reads a file: give one or the other", flag[0])
		}
	}
	return nil
}

// open reads a snapshot, and leaves its node connected for the caller to close.
func (s *liveSource) open(ctx context.Context, a *app, pools []string) (*chain.Client, *chain.Snapshot, error) {
	query, err := s.query(a, pools)
	if err != nil {
		return nil, nil, err
	}
	client, err := s.node.dial(ctx, a)
	if err != nil {
		return nil, nil, err
	}
	snapshot, err := s.read(ctx, a, client, query)
	if err != nil {
		client.Close()
		return nil, nil, err
	}
	a.noteLeftOut(snapshot)
	return client, snapshot, nil
}

func (a *app) noteLeftOut(snapshot *chain.Snapshot) {
	for _, left := range snapshot.LeftOut {
		a.log.Warn().Msg(left.String())
	}
}

func (s *liveSource) query(a *app, pools []string) (query chain.Query, err error) {
	query = chain.Query{Tokens: s.tokens, Block: s.block}
	for _, list := range pools {
		query.Pools = append(query.Pools, strings.Split(list, ",")...)
	}
	query.Account, err = parseAccount(s.account)
	if err != nil {
		return query, err
	}
	query.Config, err = a.readConfig(s.config)
	return query, err
}

func (s *liveSource) read(ctx context.Context, a *app, client *chain.Client, query chain.Query) (*chain.Snapshot, error) {
	var err error
	query.TokenList, err = a.readTokenList(s.tokenList, client.ChainID())
	if err != nil {
		return nil, err
	}
	if len(query.Pools) == 0 && len(query.Tokens) == 0 {
		if err := s.chooseTokens(ctx, client, &query); err != nil {
			return nil, err
		}
		if len(query.Tokens) < 2 {
			return nil, cfmm.InputErrorf("chain %d has no main tokens to read by default: give --pool ADDRESS, or --tokens A,B,C", client.ChainID())
		}
	}
	if s.trades && len(query.Pools) == 1 && len(query.Tokens) == 0 {
		query, err = s.widened(ctx, client, query)
		if err != nil {
			return nil, err
		}
	}
	if isTerminal(a.stderr) {
		bar := progress{to: a.stderr}
		defer bar.clear()
		query.Progress = bar.show
	}
	return client.Snapshot(ctx, query)
}

// gasPrice returns the price for requests that set none.
func (s *liveSource) gasPrice(ctx context.Context, client *chain.Client) (uint256.Int, error) {
	if s.freeGas {
		return uint256.Int{}, nil
	}
	return client.GasPrice(ctx)
}

func (s *liveSource) load(ctx context.Context, a *app, pools []string) (*marketState, error) {
	if s.node.url() == "" {
		return nil, cfmm.InputErrorf("give a market with --market FILE, or a node with --rpc URL")
	}
	client, snapshot, err := s.open(ctx, a, pools)
	if err != nil {
		return nil, err
	}
	defer client.Close()
	return s.stateOf(ctx, client, snapshot)
}

func (s *liveSource) stateOf(ctx context.Context, client *chain.Client, snapshot *chain.Snapshot) (*marketState, error) {
	gasPrice, err := s.gasPrice(ctx, client)
	if err != nil {
		return nil, err
	}
	state := &marketState{market: snapshot.Market, account: snapshot.Account}
	if snapshot.Account != nil {
		state.holdings = snapshot.Account.Holdings
	}
	for _, left := range snapshot.LeftOut {
		if errors.Is(left.Reason, chain.ErrNotIndexed) {
			state.warnings = append(state.warnings, left.String())
		}
	}
	if !gasPrice.IsZero() {
		state.uncounted = snapshot.Uncounted
	}
	state.complete = func(_ context.Context, request *planner.Request) error {
		*request = snapshot.Complete(*request, gasPrice)
		return nil
	}
	return state, nil
}
