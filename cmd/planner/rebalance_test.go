package main

import (
	"strings"
	"testing"
)

func TestTwoCommandsRebalanceAWalletFromPastPrices(t *testing.T) {
	node := startNode(t)
	t.Chdir("../../examples")
	request := fileText(t, "rebalance.yaml")
	if lines := strings.Count(request, "\n"); lines != 5 {
		t.Errorf("the request has %d lines", lines)
	}
	plan, _ := node.planAndSend(t, request, "--rpc", node.RPC, "--tokens", "WETH,WBTC,LINK,USDC", "--account", node.Account.Hex())
	// With no drift, all that a trade can do is shed risk, and LINK has the most.
	if floatOf(t, plan.Net["LINK"]) >= 0 || floatOf(t, plan.Net["USDC"]) <= 0 {
		t.Errorf("the net is %v", plan.Net)
	}
}
