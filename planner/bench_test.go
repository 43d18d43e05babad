package planner_test

import (
	"strings"
	"testing"
)

func BenchmarkPlan(b *testing.B) {
	for _, c := range references(b, "optima.jsonl") {
		if strings.HasSuffix(c.Name, "t=0.5") || strings.HasSuffix(c.Name, "kappa=0.1") || c.Name == "many/markowitz/12" {
			p, request, _ := parse(b, c.Market, c.Request)
			b.Run(c.Name, func(b *testing.B) {
				for b.Loop() {
					_, _ = p.Plan(b.Context(), request)
				}
			})
		}
	}
	p, request := large(b)
	b.Run("order on 1,200 pools", func(b *testing.B) {
		for b.Loop() {
			_, _ = p.Plan(b.Context(), request)
		}
	})
}
