package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
)

// liveSource is the flags that read a market from a node.
type liveSource struct{}

func (*liveSource) register(*cobra.Command) {}

func (*liveSource) load(context.Context, *app, []string) (*marketState, error) {
	return nil, cfmm.InputErrorf("give a market with --market FILE, or a node with --rpc URL")
}
