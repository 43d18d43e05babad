package chain_test

import (
	"context"
	"fmt"
	"log"

	"github.com/cfmmplanner/cfmm-planner/chain"
	"github.com/cfmmplanner/cfmm-planner/testnet"
)

func Example() {
	net, err := testnet.Start(testnet.Options{})
	if err != nil {
		log.Panic(err)
	}
	defer net.Close()
	account, _ := net.Account()

	ctx := context.Background()
	client, err := chain.Dial(ctx, net.URL(), chain.Options{})
	if err != nil {
		log.Panic(err)
	}
	defer client.Close()

	snapshot, err := client.Snapshot(ctx, chain.Query{Tokens: []string{"WETH", "DAI"}, Account: account})
	if err != nil {
		log.Panic(err)
	}
	weth, err := snapshot.Market.Token("WETH")
	if err != nil {
		log.Panic(err)
	}
	fmt.Println("chain", snapshot.Market.Block().ChainID)
	fmt.Println("the account holds", weth.Format(snapshot.Account.Holdings.Of(weth)), weth)
	// Output:
	// chain 1337
	// the account holds 400 WETH
}
