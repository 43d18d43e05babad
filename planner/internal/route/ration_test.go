package route

import (
	"math"
	"testing"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/internal/testkit/marketgen"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

func TestARentOnGasFindsBetterRoutesThanPruningAlone(t *testing.T) {
	improved := 0
	for seed := range uint64(20) {
		market, err := marketgen.New(seed, marketgen.Spec{Tokens: 6, Pools: 30, Tame: true, Kinds: []cfmm.Kind{cfmm.KindUniswapV3}}).Parse()
		if err != nil {
			t.Fatal(err)
		}
		// With no limit on funds and a taste of its own, the goal would trade across most of the market's ticks.
		net, goal := network.New(market), &Goal{Loops: true}
		for n := range int32(3) {
			goal.Ends = append(goal.Ends, End{Node: n, Lo: math.Inf(-1), Hi: math.Inf(1), Valued: true, Marginal: net.Price[n] * (1 + 0.2*float64(n))})
		}
		var s search
		s.reset(net, goal, NewWorth(net, goal), Options{Limit: network.Usage{Gas: 3e6, Steps: 100}})
		s.sweeps.sweepAll(goal)
		s.solve(goal, nil, method{})
		s.accept()
		pruned := s.descend(tuning.Rounds, fullRound, math.Inf(-1))
		rationed := s.rationGas(pruned)
		if !s.options.fits(rationed.Usage) || rationed.Net() < pruned.Net() {
			t.Errorf("seed %d: from %g, it nets %g with %d gas", seed, pruned.Net(), rationed.Net(), rationed.Usage.Gas)
		}
		if rationed.Net() > 1.01*pruned.Net() {
			improved++
		}
	}
	if improved == 0 {
		t.Error("no route gained 1%")
	}
}
