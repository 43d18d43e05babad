package planner_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/cfmmplanner/cfmm-planner/planner"
)

// marketOf writes a market of 18-decimal tokens. Each pool is "id kind fee A=reserve B=reserve ...",
// and may end with more JSON fields after a bar.
func marketOf(pools ...string) string {
	var tokens, entries []string
	seen := map[string]bool{}
	for _, pool := range pools {
		spec, extra, _ := strings.Cut(pool, "|")
		fields := strings.Fields(spec)
		var names, reserves []string
		for _, holding := range fields[3:] {
			name, reserve, _ := strings.Cut(holding, "=")
			names, reserves = append(names, `"`+name+`"`), append(reserves, `"`+reserve+`"`)
			if !seen[name] {
				seen[name], tokens = true, append(tokens, fmt.Sprintf(`{"symbol": %q, "decimals": 18}`, name))
			}
		}
		if extra != "" {
			extra = "," + extra
		}
		entries = append(entries, fmt.Sprintf(`{"id": %q, "kind": %q, "fee": %q, "tokens": [%s], "reserves": [%s]%s}`,
			fields[0], fields[1], fields[2], strings.Join(names, ","), strings.Join(reserves, ","), extra))
	}
	return fmt.Sprintf(`{"version": 1, "tokens": [%s], "pools": [%s]}`, strings.Join(tokens, ","), strings.Join(entries, ","))
}

func mustSolve(t *testing.T, market, request string) *planner.Plan {
	t.Helper()
	plan, err := solve(t, market, request)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

// netOf returns a plan's exact change in one holding.
func netOf(plan *planner.Plan, symbol string) string {
	for _, change := range plan.Net() {
		if change.Token.Symbol == symbol {
			return change.Text()
		}
	}
	return "0"
}

func poolsOf(plan *planner.Plan) string {
	var ids []string
	for _, step := range plan.Steps {
		ids = append(ids, step.Pool.Info().ID)
	}
	return strings.Join(ids, " ")
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s is %.12g, want %.12g", what, got, want)
	}
}

func says(t *testing.T, text any, words string) {
	t.Helper()
	if !strings.Contains(fmt.Sprint(text), words) {
		t.Errorf("%q does not say %q", fmt.Sprint(text), words)
	}
}

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}
