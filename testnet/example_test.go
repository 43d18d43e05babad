package testnet_test

import (
	"context"
	"fmt"
	"log"

	"github.com/ethereum/go-ethereum/ethclient"

	"github.com/cfmmplanner/cfmm-planner/testnet"
)

func Example() {
	net, err := testnet.Start(testnet.Options{})
	if err != nil {
		log.Fatal(err)
	}
	defer net.Close()

	client, err := ethclient.Dial(net.URL())
	if err != nil {
		log.Panic(err)
	}
	defer client.Close()
	account, _ := net.Account()
	wei, err := client.BalanceAt(context.Background(), account, nil)
	fmt.Println(wei, err)
	fmt.Println(net.Pools()[0].Kind)
	// Output:
	// 1000000000000000000000 <nil>
	// geomean
}
