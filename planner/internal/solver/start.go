package solver

import (
	"cmp"
	"math"
)

const (
	// spread is how far, relatively, the guessed prices are taken to be from the optimum's.
	spread = 0.1

	// damping is the curvature given to a draw with no limits, relative to the problem's scale.
	damping = 1e-14
)

// start chooses the first point. Its flows are as large as any that the optimum is likely to have,
// since an interior-point method shrinks a flow far more readily than it grows one.
func (s *Solver) start() bool {
	p := s.problem
	s.pairs = s.pairs[:len(p.Nodes)]
	mu := s.scale * spread
	for n, price := range s.guesses {
		s.nodes[n] = pair{slack: mu / price, price: price}
	}
	place := func(v *variable, x, lo, hi float64) {
		price := s.guesses[v.node]
		v.x, v.unit, v.lo, v.hi = x, s.scale/price, s.limit(x-lo, mu), s.limit(hi-x, mu)
		if v.lo == nil && v.hi == nil {
			v.damping = damping * price * price / s.scale
		}
	}
	for k, a := range p.Arcs {
		pay, get := s.guesses[a.From], s.guesses[a.To]
		x := min(a.Curve.Response(pay, get, a.Cap), s.scale/pay)
		x += cushion(mu, pay, pay-get*a.Curve.rate, a.Curve.Bend())
		place(&s.vars[k], min(x, a.Cap/2), 0, a.Cap)
	}
	for _, g := range s.groups {
		if g.block == nil {
			continue
		}
		for k, leg := range g.block.Legs {
			x := cushion(mu, s.guesses[leg.Node], 0, 1/g.block.Reserves[leg.Reserve])
			place(&g.vars[k], min(x, leg.Cap/4), 0, leg.Cap)
		}
	}
	// A draw starts near zero, which is where the objective is most likely to be defined.
	for room := 0.5 / float64(max(1, len(p.Terminals))); room > 1e-40; room *= 1e-4 {
		limits := len(s.pairs)
		for k, t := range p.Terminals {
			margin := min(room*s.scale/s.guesses[t.Node], (t.Hi-t.Lo)/2)
			x := min(max(0, t.Lo+margin), t.Hi-margin)
			place(&s.terminals[k], x, min(t.Lo, math.Nextafter(x, math.Inf(-1))), max(t.Hi, math.Nextafter(x, math.Inf(1))))
		}
		if s.mu, s.treads = mu, 0; s.measure() {
			return true
		}
		s.pairs = s.pairs[:limits]
	}
	return false
}

func (s *Solver) guess() {
	s.guesses = sized(s.guesses, len(s.nodes))
	s.smallest = math.Inf(1)
	for n, node := range s.problem.Nodes {
		if s.guesses[n] = cmp.Or(node.Start, node.Price); node.Supply != 0 {
			s.smallest = min(s.smallest, math.Abs(node.Supply)*node.Price)
		}
	}
	for _, t := range s.problem.Terminals {
		if t.Lo > 0 {
			s.smallest = min(s.smallest, t.Lo*s.guesses[t.Node])
		}
	}
	s.scale = s.size()
}

// guessAgain enlarges the guesses to where the stalled point was trying to go.
func (s *Solver) guessAgain() {
	s.factor()
	s.aim(0, 0)
	s.direct(true)
	const most = 1e6
	scale := 10 * s.scale
	for n, p := range s.nodes {
		if wanted := p.price + p.dPrice; wanted > s.guesses[n] {
			s.guesses[n] = min(wanted, most*s.guesses[n])
		}
	}
	for k := range s.vars {
		v := &s.vars[k]
		if wanted := math.Abs(v.x+v.dx) * s.guesses[v.node]; wanted > scale {
			scale = wanted
		}
	}
	s.scale = min(max(scale, s.stray), most*s.scale)
}

// cushion returns the flow at which its product with its marginal loss is about mu.
func cushion(mu, price, loss, bend float64) float64 {
	loss = max(0, loss) + spread*price
	x := 2 * mu / (loss + math.Sqrt(loss*loss+8*price*bend*mu))
	return max(x, mu/(price*(1+spread)))
}

// limit adds a pair for a limit at some distance, unless it is infinitely far.
func (s *Solver) limit(distance, mu float64) *pair {
	if math.IsInf(distance, 1) {
		return nil
	}
	s.pairs = append(s.pairs, pair{slack: distance, price: mu / distance})
	return &s.pairs[len(s.pairs)-1]
}

// size estimates the worth of the largest flow at the optimum.
func (s *Solver) size() float64 {
	p := s.problem
	var ends, pools, mispriced float64
	for n, node := range p.Nodes {
		ends += math.Abs(node.Supply) * s.guesses[n]
	}
	forced := ends
	for _, t := range p.Terminals {
		price := s.guesses[t.Node]
		forced += (max(0, t.Lo) + max(0, -t.Hi)) * price
		if !math.IsInf(t.Lo, -1) {
			ends += math.Abs(t.Lo) * price
		}
	}
	if p.Acyclic && ends > 0 {
		return max(ends, p.Size)
	}
	for _, a := range p.Arcs {
		pay, get := s.guesses[a.From], s.guesses[a.To]
		pools = max(pools, pay*min(a.Cap, 1/a.Curve.Bend()))
		mispriced = max(mispriced, pay*a.Curve.Response(pay, get, a.Cap))
	}
	for _, b := range p.Blocks {
		for _, leg := range b.Legs {
			pools = max(pools, s.guesses[leg.Node]*b.Reserves[leg.Reserve])
		}
	}
	if size := max(forced, min(ends, pools), mispriced, pools/100, p.Size); size > 0 {
		return size
	}
	return max(ends, 1)
}
