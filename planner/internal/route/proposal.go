package route

import (
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// half is a label as the function rate·x/(1 + impact·x), from worth to a good or from a good to worth.
type half struct {
	rate, impact, cost float64
	premium            float64 // the greatest of its links'
	most               float64 // the worth that it can take from its origin, or bring to it
	steps              int64
	label, origin      int32
}

// proposal is a path through one link, by the labels before and after it.
type proposal struct {
	link, head, tail int32
	amount           float64 // the worth to send along it
	merit            float64 // its gain for each step
	gain             float64 // net of its cost
	cost             float64
	mispriced        bool // whether its own link has the greatest premium on the path
}

// proposals holds the best that each link has made.
type proposals struct {
	list []proposal
	of   []int32 // by place in the forward adjacency, which is the order that links propose in
}

func (ps *proposals) reset(links int) { ps.list, ps.of = ps.list[:0], filled(ps.of, links, none) }

func (ps *proposals) offer(place int32, next proposal) {
	if known := ps.of[place]; known == none {
		ps.of[place], ps.list = int32(len(ps.list)), append(ps.list, next)
	} else if next.merit > ps.list[known].merit {
		ps.list[known] = next
	}
}

// fitHalves fits a half to each label, through its rate at zero and what it does with the amount.
func (p *pricer) fitHalves(s *sweep, amount float64, borrows bool) {
	dir := s.direction
	p.halves[dir] = slices.Grow(p.halves[dir][:0], len(s.kept))[:len(s.kept)]
	p.best[dir] = filled(p.best[dir], len(s.bar), 0)
	for i := range s.kept {
		h, at := &p.halves[dir][i], s.kept[i].label
		if at == none {
			h.rate = 0
			continue
		}
		l := &s.labels[at]
		*h = half{rate: l.rate, premium: l.premium, cost: l.cost, steps: int64(l.steps), label: at, origin: l.origin}
		// A label that its origin's limits held back started with less than the amount.
		origin := p.anchors.of(l.origin)
		if dir == backward {
			h.rate, h.most = 1/l.rate, origin.absorbs()
			if borrows {
				h.most = math.Inf(1)
			}
			h.impact = max(0, h.rate/min(amount, h.most)+1/l.amount)
		} else {
			h.most = origin.supply * origin.price
			if borrows {
				h.most = math.Inf(1)
			}
			h.impact = max(0, l.rate/l.amount-1/min(amount, h.most))
		}
		rate := h.rate
		if dir == backward {
			rate /= p.graph.nodes[l.node].worth
		}
		if rate > p.best[dir][l.node] {
			p.best[dir][l.node] = rate
		}
	}
}

// eachPath visits every path of a head, a link and a tail that would gain on a very small amount.
func (p *pricer) eachPath(visit func(head *half, in *incidence, tail *half)) {
	g := p.graph
	adjacent, width := g.adjacency(forward), tuning.PricingWidth
	for n := range int32(len(g.nodes)) {
		buy, first := p.best[forward][n], int(adjacent.start[n])
		for i, f := range adjacent.filters[first:adjacent.start[n+1]] {
			if !(buy*f.gain*p.best[backward][f.next] > 1) {
				continue
			}
			in := &adjacent.incidence[first+i]
			if p.inUse[in.link] {
				continue
			}
			for h := range width {
				head := &p.halves[forward][int(n)*width+h]
				for t := range width {
					tail := &p.halves[backward][int(in.next)*width+t]
					if head.rate*in.rate*tail.rate > 1 {
						visit(head, in, tail)
					}
				}
			}
		}
	}
}

// propose keeps a path if it is its link's best.
func (p *pricer) propose(head *half, in *incidence, tail *half) {
	list := &p.allowed
	switch {
	case p.route.goal.Loops || !p.reach.reaches(tail.origin, head.origin):
		if p.round == blockedRound {
			return
		}
		p.sawGain = true
	case (!p.narrowed || p.round == blockedRound) && tail.origin != head.origin && in.premium >= max(head.premium, tail.premium):
		list = &p.looping
	default:
		return
	}
	if path, worthwhile := p.estimate(head, in, tail); worthwhile {
		list.offer(in.place, path)
	}
}

// estimate returns what a path would gain, and whether that is near its cost or above it.
func (p *pricer) estimate(head *half, in *incidence, tail *half) (path proposal, worthwhile bool) {
	rate, cost := head.rate*in.rate*tail.rate, head.cost+tail.cost+in.ownCost+p.shadow.of(in.ownUsage)
	most, steps := min(head.most, tail.most/rate), head.steps+in.ownUsage.Steps+tail.steps
	if (rate-1)*most <= tuning.NearMiss*cost || steps > min(p.longest, p.master.options.Limit.Steps) {
		return path, false
	}
	outer := head.impact + head.rate*in.rate*tail.impact
	root := math.Sqrt(rate) - 1
	impact := outer + head.rate*in.impact
	amount := min(most, root/impact)
	if amount*head.rate > in.reach {
		// It passes the link's first piece, or its cap. The link alone says how far it can usefully go.
		l := &p.graph.links[in.link]
		input := l.curve.Response(1/head.rate, tail.rate, min(l.cap, head.rate*min(most, root/outer)))
		impact = outer + head.rate*max(0, in.rate/l.curve.At(input)-1/input)
		amount = min(input/head.rate, root/impact)
		pieces := float64(l.usageAt(amount*head.rate).Gas - l.usage.Gas)
		cost += (p.graph.gasPrice + p.shadow.gas) * pieces
	}
	gain := rate*amount/(1+impact*amount) - amount
	return proposal{
		link: in.link, head: head.label, tail: tail.label, amount: amount, gain: gain - cost, cost: cost,
		merit:     (gain - cost) / float64(max(1, steps)),
		mispriced: in.premium >= max(head.premium, tail.premium),
	}, gain > tuning.NearMiss*cost
}
