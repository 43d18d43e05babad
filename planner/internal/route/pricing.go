package route

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// shadowPrices are what a unit of each resource costs beyond the price of gas. They are zero but for a
// trace until the route has used a resource up. They are then what the least deserving part of it earns.
type shadowPrices struct{ gas, step float64 }

func (s shadowPrices) of(u network.Usage) float64 {
	return s.gas*float64(u.Gas) + s.step*float64(u.Steps)
}

// round is a kind of pricing.
type round int

const (
	fullRound    round = iota // several amounts
	briefRound                // one amount, the middle one
	quickRound                // one amount and depth, drawn at random so that no two trials are alike
	blockedRound              // the same, for only the paths that would close a loop
)

func (r round) drawn() bool { return r == quickRound || r == blockedRound }

// pricer finds paths that would improve a route.
//
// It sweeps forward from the anchors for the best ways to buy each good, and backward for the best ways to
// sell it. Each unused link then proposes one path: a way to buy its input, itself, and a way to sell its
// output. What is best for a large amount is a deep pool, and for a small one often a stale one, so this
// is done for several amounts.
type pricer struct {
	graph  *sweepGraph
	master *master
	shadow shadowPrices

	anchors anchors
	sweeps  [2]sweep
	halves  [2][]half    // by direction, then node
	best    [2][]float64 // by direction, then node: the best rate of its halves
	reach   reachability

	route  *Route // that was last priced
	inUse  []bool // by link
	barred []bool // by link

	// A link proposes its best path that the route allows, and its best that would close a loop.
	allowed, looping proposals

	useful     []bool // by node: whether it has been on any proposal
	narrowed   bool   // whether sweeps keep to those
	fullRounds int    // before that
	work       int    // links swept
	depth      int    // of this round's sweeps
	longest    int64  // the most steps that a path may have

	round  round
	random *rand.Rand // for quick rounds

	sawGain bool // whether any path would have gained, had it no fixed cost
	admission
}

func (p *pricer) reset(g *sweepGraph) {
	p.graph, p.route, p.sawGain, p.work, p.longest = g, nil, false, 0, math.MaxInt64
	p.narrowed, p.fullRounds, p.random = false, 0, rand.New(rand.NewPCG(1, 2))
	p.barred, p.useful = p.barred[:0], p.useful[:0]
}

// bar keeps a link out of every later path.
func (p *pricer) bar(at int32) { p.barred[at] = true }

// narrow keeps later sweeps to the nodes that have been on some route or proposal.
func (p *pricer) narrow() {
	p.graph.sweepAmong(p.useful)
	p.narrowed = true
}

// noteUseful marks the anchors, and the nodes on the way to and from each mispriced link that pays.
func (p *pricer) noteUseful() {
	for i := range p.anchors.list {
		p.useful[p.anchors.list[i].node] = true
	}
	for _, list := range [2][]proposal{p.allowed.list, p.looping.list} {
		least := leastUsefulGain(list)
		for i := range list {
			if !list[i].mispriced || list[i].gain < least {
				continue
			}
			for dir, at := range [2]int32{list[i].head, list[i].tail} {
				for labels := p.sweeps[dir].labels; at != none; at = labels[at].parent {
					p.useful[labels[at].node] = true
				}
			}
		}
	}
}

// leastUsefulGain returns the gain that keeps only the best of a very long list of proposals, or else zero.
func leastUsefulGain(list []proposal) float64 {
	if len(list) <= tuning.UsefulProposals {
		return 0
	}
	var gains []float64
	for i := range list {
		if list[i].mispriced && list[i].gain > 0 {
			gains = append(gains, list[i].gain)
		}
	}
	if len(gains) <= tuning.UsefulProposals {
		return 0
	}
	slices.Sort(gains)
	return gains[len(gains)-tuning.UsefulProposals]
}

// prepare finds the anchors of a master's route.
func (p *pricer) prepare(m *master, shadow shadowPrices) {
	g, rt := p.graph, m.route
	p.master, p.route, p.shadow = m, rt, shadow
	if len(p.barred) == 0 {
		p.barred, p.useful = filled(p.barred, len(g.links), false), filled(p.useful, len(g.nodes), false)
	}
	g.fitTo(rt.Flows)
	p.inUse = append(p.inUse[:0], p.barred...)
	a := &p.anchors
	a.set(m)
	if a.scale == 0 || rt.goal.Loops {
		a.scale = max(a.scale, tuning.FlowOfDeepestPool*depthAtEnds(g, rt.goal))
	}
	if rt.goal.Loops {
		a.addCrossroads(g)
	}
	p.sweeps[forward].reset(g)
	p.sweeps[backward].reset(g)
}

// price lists the proposals for a master's route.
func (p *pricer) price(m *master, shadow shadowPrices, kind round) {
	g, rt := p.graph, m.route
	p.prepare(m, shadow)
	p.round, p.depth = kind, tuning.PricingDepth
	if rt.goal.Loops || kind.drawn() && p.random.Float64() < tuning.Deeper {
		p.depth++
	}
	p.allowed.reset(len(g.swept))
	p.looping.reset(len(g.swept))
	for i := range rt.Flows {
		at := rt.Flows[i].at
		p.inUse[at] = true
		// So is the link that runs the other way through the same pool.
		for _, other := range [2]int32{at - 1, at + 1} {
			if other >= 0 && int(other) < len(g.links) && g.links[other].id == g.links[at].id^1 {
				p.inUse[other] = true
			}
		}
	}
	if !rt.goal.Loops {
		p.reach.reset(len(g.nodes), len(g.nodes))
		p.reach.addFlows(g.graph, rt.Flows)
	}
	for _, amount := range p.probes() {
		p.sweep(p.anchors.list, amount)
		p.eachPath(p.propose)
		if rt.goal.Loops {
			p.findExits()
			for _, end := range p.anchors.borrowers(g) {
				p.sweep([]anchor{end}, amount)
				p.eachPath(p.propose)
			}
		}
	}
	if p.narrowed || kind == blockedRound {
		return
	}
	p.noteUseful()
	p.fullRounds++
	if p.fullRounds >= tuning.FullRounds && (!rt.goal.Loops || p.work > tuning.FullWork) {
		p.narrow()
	}
}

// probes returns the amounts to sweep with: from a large flow down to the least that could pay for a step.
func (p *pricer) probes() (amounts []float64) {
	largest := tuning.LargestProbe * p.anchors.scale
	step := network.Usage{Gas: tuning.TypicalStepGas, Steps: 1}
	least := max(tuning.LeastProbe*p.anchors.scale, tuning.ProbeOverCost*(p.graph.gasPrice*float64(step.Gas)+p.shadow.of(step)))
	if !(least < largest) {
		return []float64{min(least, p.anchors.scale)}
	}
	if p.round.drawn() {
		return []float64{least * math.Pow(largest/least, tuning.TrialRange*p.random.Float64())}
	}
	n := min(tuning.Probes, 1+int(math.Round(math.Log(largest/least)/math.Log(tuning.ProbeRatio))))
	if n == 1 || p.round == briefRound || n*len(p.graph.swept) > tuning.ProbeWork {
		return []float64{math.Sqrt(largest * least)}
	}
	for i := range n {
		amounts = append(amounts, largest*math.Pow(least/largest, float64(i)/float64(n-1)))
	}
	return amounts
}

// sweep sweeps both ways from some anchors with an amount of worth.
func (p *pricer) sweep(from []anchor, amount float64) {
	for _, dir := range [2]direction{forward, backward} {
		s := &p.sweeps[dir]
		s.begin(sweepRules{direction: dir, width: tuning.PricingWidth, depth: p.depth, maxSteps: p.longest, shadow: p.shadow, byOrigin: !p.master.route.goal.Loops, stop: none, barred: p.inUse})
		for i := range from {
			p.start(s, &from[i], amount)
		}
		for i := range p.anchors.list {
			if a := &p.anchors.list[i]; a.working && a.resistance*amount < tuning.ThinAnchor {
				s.close(a.node)
			}
		}
		s.run()
		p.fitHalves(s, amount, len(from) == 1 && math.IsInf(from[0].supply, 1))
	}
	p.work += len(p.graph.swept)
}

// start has a sweep buy an amount of worth at an anchor or, going backward, sell it there.
func (p *pricer) start(s *sweep, a *anchor, worth float64) {
	cost := p.graph.gasPrice*float64(a.usage.Gas) + p.shadow.of(a.usage)
	if s.direction == forward && a.supply > 0 {
		s.start(a.node, min(a.supply, worth/(1+a.resistance*worth/2)/a.price), 1/a.price, cost, a.exitSteps())
	}
	if s.direction == backward && a.demand > 0 {
		if a.crossroads {
			cost = 0 // the loop's other half has paid for the exit
		}
		worth = min(worth, a.absorbs())
		s.start(a.node, -worth*(1+a.resistance*worth/2)/a.price, 1/a.price, cost, 0)
	}
}
