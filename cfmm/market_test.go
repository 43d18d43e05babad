package cfmm_test

import (
	"testing"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/cfmm/internal/venuetest"
	"github.com/cfmmplanner/cfmm-planner/internal/testkit/marketgen"
)

func TestTokenIndexesPlaceListedAndUnlistedTokens(t *testing.T) {
	whole := venuetest.Must(marketgen.New(1, marketgen.Spec{Tokens: 8, Pools: 20, Kinds: marketgen.AllKinds}).Parse())
	market := venuetest.Must(cfmm.NewMarket(whole.Block(), whole.Tokens()[5:], whole.Pools()))
	for at, pool := range market.Pools() {
		places, tokens := market.TokenIndexes(at), pool.Info().Tokens
		if len(places) != len(tokens) {
			t.Fatalf("pool %d has %d tokens and %d places", at, len(tokens), len(places))
		}
		for i, place := range places {
			if market.Tokens()[place] != tokens[i] {
				t.Errorf("pool %d: its %s is placed at %s", at, tokens[i], market.Tokens()[place])
			}
		}
	}
}
