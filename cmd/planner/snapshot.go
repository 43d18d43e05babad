package main

import (
	"github.com/spf13/cobra"

	"github.com/cfmmplanner/cfmm-planner/cfmm/marketfile"
)

func newSnapshotCommand(a *app) *cobra.Command {
	var source liveSource
	var pools []string
	var outPath string
	cmd := &cobra.Command{
		Use:   "snapshot",
		Short: "Read pools from a node at one block, and print a market file",
		Long: `Read pools from a node, all at one block, and print them as a market file that is exact offline.
Each pool's venue is found out, and the model is checked against the pool's own answers.
A pool that is left out is reported on standard error, with the reason.`,
		Example: `  planner snapshot --rpc http://127.0.0.1:8545 --tokens WETH,USDC,DAI > market.json
  planner snapshot --pool 0xB4e16d0168e52d35CaCD2c6185b44281Ec28C9Dc --block finalized --out market.json`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			client, snapshot, err := source.open(cmd.Context(), a, pools)
			if err != nil {
				return err
			}
			defer client.Close()
			file, err := marketfile.Marshal(snapshot.Market)
			if err != nil {
				return err
			}
			if outPath != "" {
				return writeFile(outPath, file)
			}
			_, err = a.stdout.Write(file)
			return err
		},
	}
	source.registerMarket(cmd)
	cmd.Flags().StringArrayVar(&pools, "pool", nil, "a pool's `ADDRESS`, or its Balancer pool id; repeat the flag for more")
	cmd.Flags().StringVarP(&outPath, "out", "o", "", "write the market to a `FILE`, not to standard output")
	return cmd
}
