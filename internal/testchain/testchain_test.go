package testchain

import (
	"testing"

	"github.com/cfmmplanner/cfmm-planner/internal/deploy"
)

func TestEveryPoolTradesNearTheStandardPrices(t *testing.T) {
	c := Start(t)
	for _, p := range c.Pools {
		for sell, sold := range p.Info.Tokens {
			bought := p.Info.Tokens[(sell+1)%len(p.Info.Tokens)]
			out := p.Sell(c.Worth(sold.Symbol, 100)[0], bought)
			if dollars := bought.Float(out) * float64(deploy.Prices[bought.Symbol]); dollars < 99 || dollars > 100 {
				t.Errorf("%s pays $%v of %s for $100 of %s", p.Name, dollars, bought, sold)
			}
		}
	}
}
