package program

import (
	"math/big"
	"testing"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cfmmplanner/cfmm-planner/cfmm/curve"
)

var vault = common.HexToAddress("0xba1")

// hop tenders 100 of one asset for 101 of another, at a pool of its own or in the Vault.
func hop(op opcode, pool byte, sell, buy int) move {
	v := venue{swap: op, target: common.Address{pool}}
	if op == opVaultSwap {
		v.target, v.poolID = vault, common.Hash{pool}
	}
	return move{venue: v, tender: []flow{{sell, 0, big.NewInt(100)}}, receive: []flow{{buy, 1, big.NewInt(101)}}}
}

// shape writes each node's funding and pools, with its inner nodes in brackets.
func shape(nodes []node) (text string) {
	for _, n := range nodes {
		text += [...]string{upFront: "", deferred: "defer ", netted: "net ", loaned: "loan "}[n.funding]
		for _, m := range n.moves {
			if m.venue.swap == opVaultSwap {
				text += string(m.venue.poolID[0])
			} else {
				text += string(m.venue.target[0])
			}
		}
		if n.inner != nil {
			text += "[" + shape(n.inner) + "]"
		}
		text += ";"
	}
	return text
}

func TestFundingWithNoCash(t *testing.T) {
	for want, moves := range map[string][]move{
		"defer a[b;];c;":           {hop(opUniswapV2, 'a', 0, 1), hop(opCurve, 'b', 1, 0), {venue: hop(opCurve, 'c', 0, 1).venue}},
		"defer a[b;];defer c[d;];": {hop(opUniswapV3, 'a', 0, 1), hop(opCurve, 'b', 1, 0), hop(opBasket, 'c', 1, 2), hop(opCurve, 'd', 2, 1)},
		"net ab;":                  {hop(opVaultSwap, 'a', 0, 1), hop(opVaultSwap, 'b', 1, 0)},
		"loan [a;b;];":             {hop(opCurve, 'a', 0, 1), hop(opBalancerV1, 'b', 1, 0)},
		"loan [a;a;];":             {hop(opUniswapV2, 'a', 0, 1), hop(opUniswapV2, 'a', 1, 0)}, // a pair is locked while it waits
		"defer c[a;b;];":           {hop(opVaultSwap, 'a', 0, 1), hop(opCurve, 'b', 1, 2), hop(opUniswapV3, 'c', 2, 0)},
		"":                         {hop(opVaultSwap, 'a', 0, 1), hop(opCurve, 'b', 1, 0)},
	} {
		nodes, _, ok := fund(moves, newLedger(3), vault)
		if got := shape(nodes); got != want || ok != (want != "") {
			t.Errorf("got %q, %t; want %q", got, ok, want)
		}
		if taken := drawn(nodes, 3).flows(); len(taken) > 0 {
			t.Errorf("%q takes %v from an empty wallet", want, taken)
		}
	}
}

func TestCurveDialects(t *testing.T) {
	for _, c := range []struct {
		params curve.Params
		want   dialect
	}{
		{curve.Params{Variant: curve.ThreePool}, dialectCurve},
		{curve.Params{Variant: curve.NG}, dialectCurve},
		{curve.Params{Variant: curve.NG, OffpegFeeMultiplier: 2e10}, dialectCurveNG},
	} {
		if got := curveDialect(c.params); got != c.want {
			t.Errorf("%+v has dialect %d, want %d", c.params, got, c.want)
		}
	}
}
