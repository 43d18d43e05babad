package main

import (
	"maps"
	"strings"
	"testing"
)

func TestTwoCommandsRebalanceAWalletFromPastPrices(t *testing.T) {
	const request = "../../examples/rebalance.yaml"
	if lines := strings.Count(fileText(t, request), "\n"); lines != 5 {
		t.Errorf("the request has %d lines", lines)
	}
	node := startNode(t)
	t.Setenv("ETH_RPC_URL", node.RPC)
	planned := runCommand(t, "", "plan", "--tokens", "WETH,WBTC,LINK,USDC", "--account", node.Account.Hex(), request, "--json")
	var plan, executed printedPlan
	planned.decode(t, &plan)
	before := node.balances(t)
	runCommand(t, planned.stdout, "execute", "-", "--send", "--yes", "--slippage", "0%", "--json").decode(t, &executed)

	if moved := node.moved(t, before); executed.Status != "confirmed" || !maps.Equal(moved, plan.Net) {
		t.Errorf("%s: planned %v, and the wallet moved by %v", executed.Status, plan.Net, moved)
	}
	// With no drift, all that a trade can do is shed risk.
	if !strings.HasPrefix(plan.Net["LINK"], "-") || floatOf(t, plan.Net["USDC"]) <= 0 || plan.Gain <= plan.GasCost || plan.GasCost <= 0 {
		t.Errorf("got %+v", plan)
	}
}
