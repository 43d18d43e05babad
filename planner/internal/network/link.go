package network

import (
	"math"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/solver"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// Link is one direction of trade through a pool: a whole swap, or a leg to or from its hub.
type Link struct {
	From, To int32
	Pool     int32
	In, Out  int16 // indices into the pool's tokens; None on the hub's side

	// Curve is exact, except that it is only a local fit to a coupled pool. Its rate is zero if the
	// link can carry nothing.
	Curve solver.Curve
	Cap   float64 // on the input
}

// Open reports whether the link can carry anything.
func (l *Link) Open() bool { return l.Curve.Rate() > 0 }

// isDirect reports whether a pool is a link each way, with no hub.
func isDirect(m *cfmm.Model) bool {
	switch m.Phi.(type) {
	case nil:
		return true
	case cfmm.Geomean, cfmm.Linear:
		return len(m.Reserves) == 2 && m.MovingFee == nil
	}
	return false
}

// LinksOf returns a pool's links. A hub's alternate between tendering and receiving each token.
func (n *Network) LinksOf(p *Pool) []Link {
	if p.Hub == None {
		return n.Links[p.FirstLink:][:2]
	}
	return n.Links[p.FirstLink:][:2*len(p.Tokens)]
}

// Imprecision returns how much of a link's output its contract may pay beyond the curve. One that
// approximates, or that iterates as a coupled pool does, may also round a base unit the trader's way.
func (n *Network) Imprecision(l *Link) float64 {
	pool := &n.Pools[l.Pool]
	if l.Out == None || pool.Model.Imprecision == 0 && !pool.Coupled {
		return 0
	}
	return pool.Model.Imprecision*pool.Model.Reserves[l.Out] + n.Unit(l.To)
}

// link sets a pool's links, and their quotes, from its model.
func (n *Network) link(at int32) {
	p := &n.Pools[at]
	links := n.LinksOf(p)
	if p.Hub == None {
		for i := range links {
			links[i] = Link{From: p.Tokens[i], To: p.Tokens[1-i], Pool: at, In: int16(i), Out: int16(1 - i)}
			links[i].Curve, links[i].Cap = swapCurve(p.Model, i, 1-i)
		}
	} else {
		for i, node := range p.Tokens {
			links[2*i] = Link{From: node, To: p.Hub, Pool: at, In: int16(i), Out: None}
			links[2*i+1] = Link{From: p.Hub, To: node, Pool: at, In: None, Out: int16(i)}
		}
		p.Coupled = !separableLegs(links, p.Model)
		if p.Coupled {
			FitLegs(links, p.Model, p.Model.Reserves)
		}
	}
	for i := range links {
		if rate := links[i].Curve.Rate(); !(rate > 0 && links[i].Cap > 0) || math.IsInf(rate, 1) {
			links[i].Curve, links[i].Cap = solver.Curve{}, 0
		}
	}
	for i := range links {
		n.quotes[int(p.FirstLink)+i] = quoteOf(p.Model, &links[i], &links[i^1])
	}
}

func swapCurve(m *cfmm.Model, i, j int) (curve solver.Curve, limit float64) {
	switch phi := m.Phi.(type) {
	case cfmm.Geomean:
		curve = solver.Weighted(m.Reserves[i]/m.GammaIn, m.Reserves[j]*m.GammaOut, phi.Weights[i]/phi.Weights[j])
		if m.MaxReceive == nil {
			return curve, m.TenderLimit(i)
		}
	case cfmm.Linear:
		curve = solver.Line(m.Gamma() * phi.Prices[i] / phi.Prices[j])
	default:
		ranges := m.Ranges[i]
		if len(ranges) == 0 {
			return curve, 0
		}
		curve = solver.Piecewise(len(ranges), func(k int) solver.Piece {
			return solver.Piece{In: ranges[k].In / m.GammaIn, Out: ranges[k].Out * m.GammaOut, Width: ranges[k].Width / m.GammaIn}
		})
		return curve, min(curve.PieceEnd(len(ranges)-1), m.TenderLimit(i))
	}
	return curve, min(m.TenderLimit(i), curve.Inverse(m.ReceiveLimit(j)))
}

// separableLegs sets a hub's links if its trading function is a sum of one term a token, and reports whether it is.
func separableLegs(links []Link, m *cfmm.Model) bool {
	if m.MovingFee != nil {
		return false
	}
	switch phi := m.Phi.(type) {
	case cfmm.Geomean:
		for i, r := range m.Reserves {
			tender, receive := &links[2*i], &links[2*i+1]
			if r == 0 {
				continue // a venue that takes swaps still trades its other tokens
			}
			tender.Curve, tender.Cap = solver.Log(r/m.GammaIn, phi.Weights[i]), m.TenderLimit(i)
			receive.Curve, receive.Cap = solver.Exp(phi.Weights[i], r*m.GammaOut), math.Inf(1)
			if m.MaxReceive != nil {
				receive.Cap = receive.Curve.Inverse(m.MaxReceive[i] * (1 - tuning.HubHeadroom))
			}
		}
	case cfmm.Linear:
		whole := phi.Change(nil, m.Reserves)
		for i, price := range phi.Prices {
			tender, receive := &links[2*i], &links[2*i+1]
			// No trade needs to tender more than buys the whole pool, and a line needs some cap.
			tender.Curve, tender.Cap = solver.Line(m.GammaIn*price), min(m.TenderLimit(i), 2*whole/(m.GammaIn*price))
			receive.Curve, receive.Cap = solver.Line(m.GammaOut/price), m.ReceiveLimit(i)*price/m.GammaOut
		}
	default:
		return false
	}
	return true
}

// feeFactor returns the part of a link's rate that is the pool's fee.
func feeFactor(m *cfmm.Model, l *Link) float64 {
	switch {
	case l.Out == None:
		return m.GammaIn
	case l.In == None:
		return m.GammaOut
	}
	return m.Gamma()
}

// Flow is what a trade sends along one link, in whole tokens, or in the units of φ on a hub's side.
type Flow struct {
	Link    int32
	In, Out float64
}

// AppendFlows appends the flows of a trade with a pool, if the market has that pool.
func (n *Network) AppendFlows(flows []Flow, id string, tender, receive cfmm.Basket) []Flow {
	at, known := n.Market.PoolIndex(id)
	if !known {
		return flows
	}
	p := &n.Pools[n.poolOf[at]]
	tokens := p.Exact.Info().Tokens
	for i, l := range n.LinksOf(p) {
		f := Flow{Link: p.FirstLink + int32(i)}
		if l.In != None {
			f.In = tokens[l.In].Float(tender.Of(tokens[l.In]))
			f.Out = l.Curve.At(f.In)
		} else {
			f.Out = tokens[l.Out].Float(receive.Of(tokens[l.Out]))
			f.In = l.Curve.Inverse(f.Out)
		}
		if f.In > 0 && f.Out > 0 && !math.IsInf(f.In, 1) {
			flows = append(flows, f)
		}
	}
	return flows
}
