// Bot keeps a wallet at 60% WETH and 40% USDC, trading whenever that is worth a dollar more than its
// gas. It reads ETH_RPC_URL and PLANNER_PRIVATE_KEY; try it on those that "planner node" prints.
package main

import (
	"context"
	"encoding/json"
	"log"
	"os"
	"os/signal"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/chain"
	"github.com/cfmmplanner/cfmm-planner/chain/executor"
	"github.com/cfmmplanner/cfmm-planner/chain/follow"
	"github.com/cfmmplanner/cfmm-planner/chain/sender"
	"github.com/cfmmplanner/cfmm-planner/chain/watch"
	"github.com/cfmmplanner/cfmm-planner/planner"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	signer := must(sender.ParseKey(os.Getenv(sender.KeyEnv)))
	client := must(chain.Dial(ctx, os.Getenv("ETH_RPC_URL"), chain.Options{}))
	defer client.Close()
	first := must(client.Snapshot(ctx, chain.Query{Tokens: []string{"WETH", "USDC"}, Account: signer.Address()}))
	weth, usdc := must(first.Market.Token("WETH")), must(first.Market.Token("USDC"))

	// Each block supplies the holdings, the prices and the cost of gas.
	target := planner.Target{Tokens: []cfmm.Token{weth, usdc}, Weights: []float64{60, 40}}
	check(watch.Run(ctx, client, follow.New(client, first, follow.Options{}), watch.Config{
		Request: watch.Func(func(*cfmm.Market) (planner.Request, error) { return planner.Request{Utility: target}, nil }),
		Trading: &watch.Trading{
			Sender:     must(sender.New(ctx, client, signer, must(sender.OpenJournal("")), sender.Config{})),
			Options:    executor.Options{Slippage: 0.001},
			MinGain:    1,
			SpendLimit: cfmm.Basket{{Token: weth, Units: must(weth.Parse("100"))}, {Token: usdc, Units: must(usdc.Parse("250000"))}},
		},
		Report: func(e watch.Event) error { return json.NewEncoder(os.Stdout).Encode(e) },
	}))
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
