package cfmm

import "math"

// Model is the paper's market maker, in real numbers and whole tokens. It accepts a tendered
// basket Δ for a received basket Λ when
//
//	φ(R + GammaIn·Δ − Λ/GammaOut) = φ(R).
//
// The paper's γ is GammaIn, with GammaOut at 1. A venue that takes its fee from the output has it
// the other way round. A venue's model never pays less than its contract, rounding aside, so a
// bound on the model is a bound on the pool.
type Model struct {
	Phi      TradingFunction // nil where Ranges describes the pool
	Reserves []float64

	GammaIn, GammaOut float64

	// MaxTender and MaxReceive are the venue's limits on Δ and Λ. Nil means that it has none.
	MaxTender, MaxReceive []float64

	// Imprecision is the part of a reserve by which the contract's own approximations may pay more.
	Imprecision float64

	// Ranges describes a two-token pool of concentrated liquidity. Ranges[i] lists, best price
	// first, the stretches that a sale of token i passes through.
	Ranges [2][]Range
}

// Range is a stretch of prices over which a pool trades as a constant product.
type Range struct {
	In, Out float64 // virtual reserves of the sold and the bought token at the start
	Width   float64 // the input, after the fee, that uses the range up
}

// Gamma returns the fraction of a small trade's value that the fee leaves.
func (m Model) Gamma() float64 { return m.GammaIn * m.GammaOut }

// TenderLimit returns the most of token i that one trade may tender, which may be infinite.
func (m Model) TenderLimit(i int) float64 {
	if m.MaxTender == nil {
		return math.Inf(1)
	}
	return m.MaxTender[i]
}

// ReceiveLimit returns the most of token i that one trade may receive.
func (m Model) ReceiveLimit(i int) float64 {
	if m.MaxReceive == nil {
		return m.Reserves[i] * m.GammaOut
	}
	return min(m.MaxReceive[i], m.Reserves[i]*m.GammaOut)
}
