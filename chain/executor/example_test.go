package executor_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/cfmm/marketfile"
	"github.com/cfmmplanner/cfmm-planner/chain"
	"github.com/cfmmplanner/cfmm-planner/chain/executor"
	"github.com/cfmmplanner/cfmm-planner/planner"
	"github.com/cfmmplanner/cfmm-planner/planner/planfile"
)

// A plan becomes unsigned calls with no node.
func ExampleEncode() {
	market, _, err := marketfile.Parse("market", []byte(`{"version": 1,
		"tokens": [{"symbol": "WETH", "decimals": 18, "address": "0x1111111111111111111111111111111111111111"},
		           {"symbol": "USDC", "decimals": 6, "address": "0x2222222222222222222222222222222222222222"}],
		"pools": [{"id": "main", "kind": "uniswap-v2", "address": "0x3333333333333333333333333333333333333333",
		           "tokens": ["WETH", "USDC"], "reserves": ["1000", "2500000"], "fee": "0.003"}]}`))
	if err != nil {
		log.Fatal(err)
	}
	weth, usdc := market.Tokens()[0], market.Tokens()[1]
	one, _ := weth.Parse("1")
	plan, err := planner.New(market).Plan(context.Background(), planner.Request{
		Utility: planner.Liquidate{Basket: cfmm.Basket{{Token: weth, Units: one}}, Into: usdc},
	})
	if err != nil {
		log.Fatal(err)
	}

	bundle, err := executor.Encode(plan, market.Block().Time, executor.Options{Slippage: 0.005})
	if err != nil {
		log.Fatal(err)
	}
	for _, call := range bundle.Calls {
		fmt.Println(call.Label)
	}
	for _, change := range bundle.WorstCase.Net {
		fmt.Println("at worst", change.Text(), change.Token)
	}
	// Output:
	// approve 1 WETH
	// trade
	// at worst -1 WETH
	// at worst 2477.567365 USDC
}

// A dry run needs a node and an address, but no key.
func ExampleExecutor_Simulate() {
	ctx := context.Background()
	data, err := os.ReadFile("plan.json")
	if err != nil {
		log.Fatal(err)
	}
	plan, err := planfile.ParsePlan("plan.json", data)
	if err != nil {
		log.Fatal(err)
	}
	client, err := chain.Dial(ctx, os.Getenv("ETH_RPC_URL"), chain.Options{})
	if err != nil {
		log.Fatal(err)
	}
	defer client.Close()

	account := common.HexToAddress(os.Getenv("ACCOUNT"))
	result, err := executor.New(client).Simulate(ctx, plan, account, executor.Options{Slippage: executor.DefaultSlippage})
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, change := range result.Measured.Net {
		fmt.Println(change.Text(), change.Token)
	}
}
