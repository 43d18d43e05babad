package network

import (
	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/gas"
)

// Usage is what part of a trade takes of a transaction's two limited resources.
type Usage struct{ Gas, Steps int64 }

// Plus returns the sum of two usages.
func (u Usage) Plus(v Usage) Usage { return Usage{u.Gas + v.Gas, u.Steps + v.Steps} }

// Costs is a pool's usage, split so that a trade's is the sum over the links and the hub that it uses.
type Costs struct {
	Link Usage
	Hub  Usage // negative for a pool that takes swaps, where k legs make k − 1 of them

	Piece int64 // the gas for each piece of a link's curve that a flow enters after the first

	// Netted and Native are the most that settling may save: on each step, and once in a plan that trades the native coin.
	Netted, Native int64
}

// mostGas keeps sums of a caller's own figures from overflowing. It is past what any transaction may use.
const mostGas = 1 << 24

func costsOf(p *Pool, table cfmm.GasTable, fork cfmm.Fork) (c Costs) {
	stated, direct := table.At(fork), isDirect(p.Model)
	swap, leg := int64(min(stated.Swap, mostGas)), int64(min(stated.Leg, mostGas))
	switch _, takesBaskets := p.Exact.(cfmm.BasketTrader); {
	case takesBaskets && direct:
		c = Costs{Link: Usage{swap + 2*leg, 1}}
	case takesBaskets:
		c = Costs{Link: Usage{leg, 0}, Hub: Usage{swap, 1}}
	case direct:
		c = Costs{Link: Usage{swap, 1}, Piece: int64(min(stated.Range, mostGas))}
	default:
		later := swap - min(swap, int64(gas.At(fork).WarmPool))
		c = Costs{Link: Usage{later, 1}, Hub: Usage{swap - 2*later, -1}}
	}
	c.Netted, c.Native = int64(min(stated.Netted, uint64(swap))), int64(min(stated.Native, uint64(swap)))
	return c
}
