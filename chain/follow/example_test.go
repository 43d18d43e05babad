package follow_test

import (
	"context"
	"fmt"
	"log"

	"github.com/cfmmplanner/cfmm-planner/chain"
	"github.com/cfmmplanner/cfmm-planner/chain/follow"
	"github.com/cfmmplanner/cfmm-planner/testnet"
)

func Example() {
	net, err := testnet.Start(testnet.Options{})
	if err != nil {
		log.Panic(err)
	}
	defer net.Close()
	ctx, stop := context.WithCancel(context.Background())
	defer stop()

	client, err := chain.Dial(ctx, net.WebSocketURL(), chain.Options{})
	if err != nil {
		log.Panic(err)
	}
	defer client.Close()
	first, err := client.Snapshot(ctx, chain.Query{Tokens: []string{"WETH", "DAI"}})
	if err != nil {
		log.Panic(err)
	}
	follower := follow.New(client, first, follow.Options{})
	go follower.Run(ctx)

	net.Commit()
	next, err := follower.Next(ctx, first)
	if err != nil {
		log.Panic(err) // a bot would wait out follow.ErrStale
	}
	fmt.Println("blocks later:", next.Header.Number-first.Header.Number)
	// Output: blocks later: 1
}
