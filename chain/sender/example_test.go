package sender_test

import (
	"context"
	"fmt"
	"log"
	"math/big"
	"os"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cfmmplanner/cfmm-planner/chain/sender"
	"github.com/cfmmplanner/cfmm-planner/testnet"
)

// A job that is sent twice is mined once. For a plan, the executor package makes the job.
func ExampleSender_Send() {
	ctx := context.Background()
	net := must(testnet.Start(testnet.Options{}))
	defer net.Close()
	dir := must(os.MkdirTemp("", "journal"))
	defer os.RemoveAll(dir)

	_, key := net.Account()
	s := must(sender.New(ctx, sender.Endpoint(net.URL()), sender.KeySigner(key), must(sender.OpenJournal(dir)), sender.Config{}))
	job := sender.Job{ID: "invoice 17", Next: func(context.Context) (sender.Call, error) {
		return sender.Call{Label: "pay", To: &common.Address{0x17}, Value: big.NewInt(1e18), Final: true}, nil
	}}
	for range 2 {
		record := must(s.Send(ctx, job))
		fmt.Println(record.Status, "nonce:", record.Nonce, "earlier:", record.Earlier)
	}
	// Output:
	// confirmed nonce: 0 earlier: false
	// confirmed nonce: 0 earlier: true
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
