package tuning

// The shape of a search.
const (
	// SmallMarket is how many links can be solved at once in about the time that a search takes.
	SmallMarket = 600

	// RoundingStake is the part of that solution that rounding may cost before a search looks for a coarser one.
	RoundingStake = 1e-3

	// ManyEnds is the count of tokens past which a curved objective is solved only in those that a route touches.
	ManyEnds = 32

	// TypicalStepGas is about what one more swap adds. It sets the scale of a fixed cost before a path is known.
	TypicalStepGas = 65_000

	// FullWithin is how many steps from its limit a route is full, so that a new path must displace an old one.
	// Few paths are longer.
	FullWithin = 5

	// Trace is a part of an amount that is the solver's error, not a flow.
	Trace = 1e-8

	// FeeRounds limits how often moving fees are fixed and solved for. A fee is small, so each round moves the flows little.
	FeeRounds = 3

	// CredibleMarginal is the least part of a token's reference price that its marginal value must be to set its scale.
	CredibleMarginal = 1e-3
)

// The first paths.
const (
	// PathWidth is how many paths to each token are extended. Pricing soon finds what one misses.
	PathWidth = 1

	// PathDepth is the length past which a path only goes on to tokens that nothing has reached.
	// A small order may gain most along a chain of stale pools that is longer than pricing sees.
	PathDepth = 10

	// A small market affords more: all paths of SmallMarketPathLength, and SmallMarketPathWidth of each greater length.
	SmallMarketPathLength = 2
	SmallMarketPathWidth  = 3
)

// Pricing.
const (
	// PricingWidth is how many ways to buy and to sell each good are kept. A second serves where the best
	// would close a loop, or would pass a token twice.
	PricingWidth = 2

	// PricingDepth is how far from the route those ways are compared. With a link between them, that covers
	// paths of five links, and longer ones are still found where nothing shorter leads.
	PricingDepth = 2

	// Up to Probes amounts are swept, about ProbeRatio apart: a pool that suits one size suits those near it.
	Probes     = 3
	ProbeRatio = 20

	// A round that would sweep more than ProbeWork links has one amount, the middle one. So large a graph is
	// slow to sweep, since it is not in the cache, and the rounds on its useful part have all the amounts.
	ProbeWork = 150_000

	// The largest is LargestProbe of the route's largest flow. The least is LeastProbe of it, or ProbeOverCost
	// times the cost of a step, since few paths gain more than a thirtieth of what they carry.
	LargestProbe  = 0.3
	LeastProbe    = 2e-5
	ProbeOverCost = 30

	// FlowOfDeepestPool is the part of a pool's depth that is taken for a large flow, when no order says.
	FlowOfDeepestPool = 1e-3

	// LeastAnchorPrice is the least part of its reference price that a good is priced at, which keeps rates finite.
	LeastAnchorPrice = 1e-9

	// ThinAnchor is the price impact past which an anchor is too thin for an amount, and paths may pass through it.
	ThinAnchor = 0.1

	// Borrowers is how many tokens have a sweep of their own, for loops that need no funds.
	Borrowers = 3

	// After FullRounds over the whole market, sweeps keep to the tokens that have been of use. Loops can be
	// anywhere, so for them that waits until FullWork links have been swept.
	FullRounds = 2
	FullWork   = 250_000

	// UsefulProposals is how many of a round's best proposals make their tokens of use. A route holds a few dozen.
	UsefulProposals = 600
)

// Admitting paths.
const (
	// AdmissionMisses is how many proposals may fail to pay before the rest, which promise less, are dropped.
	// On a very large market thousands may share one stale pool, so it is at least AdmissionShare of them all.
	AdmissionMisses = 200
	AdmissionShare  = 0.1

	// A path's amount need only be rough, since the master solves for it: AmountIterations of Newton's method,
	// or until its gain is known to AmountPrecision.
	AmountIterations = 6
	AmountPrecision  = 0.02

	// PriceShift is the greatest factor by which one path is taken to move a price. The estimate is only linear.
	PriceShift = 4.0

	// A round may pass the limit on steps by Overfill of it, and by at least LeastOverfill, which is one path.
	// Pruning then chooses between the old and the new. Loops offer far more that is worth its steps.
	Overfill      = 0.25
	LoopOverfill  = 0.5
	LeastOverfill = 4
)

// Pruning.
const (
	// On a ShortRoute, solves are cheap and estimates rough. So a segment is tried without unless it seems
	// to be worth DoubtfulWorth times its cost.
	ShortRoute    = 12
	DoubtfulWorth = 2.5

	// IdleRoute is the length past which solving a slack route with a toll is quicker than trying it without each part.
	IdleRoute = 6

	// ForcedLossMargin is how many times their estimate a batch of removals may lose before it is split.
	ForcedLossMargin = 4

	// SmallExcess is the part of the limit on gas that a route may pass it by, and be mended by one removal.
	// A greater excess is better spread over many.
	SmallExcess = 0.25

	// ForcedShare is the part of a route's gas that one batch of forced removals may free.
	ForcedShare = 0.1

	// ShadowBisections finds the price on gas for that to within a few per cent.
	ShadowBisections = 9

	// LeastShare is the least part of a step that a removal is ranked as freeing, which keeps its merit finite.
	LeastShare = 0.1

	// WholeUnit is one base unit, less a float's error. A flow that pays less pays nothing.
	WholeUnit = 0.999
)

// The descent.
const (
	// Rounds limits one descent, and FailedRounds how many of them may gain nothing. Most end within five.
	Rounds       = 20
	FailedRounds = 3

	// SurplusRounds is how often a round looks for somewhere to spend what its new paths throw away.
	SurplusRounds = 3

	// NegligibleGain is the part of a route's value that a step must add, even when gas is free.
	NegligibleGain = 2e-9

	// A round must promise Enough of the route's value, and EnoughGas, which is within the error of the
	// estimate of gas. A full route changes only by exchanges, which are slow, so it needs EnoughWhenFull.
	Enough         = 2e-7
	EnoughGas      = 8000
	EnoughWhenFull = 2e-5

	// TrialTolerance is the part of a step's cost to which a trial is solved: enough to compare it with another.
	TrialTolerance = 0.01

	// LongRoute is the length past which a route that is resumed from a hint has only one brief round. An earlier
	// search has already done the rest.
	LongRoute = 40
)

// Leaving a local optimum.
const (
	// Work is what a search may spend before it stops trying, in links swept: a few milliseconds. It is not
	// time, so that a request has the same plan on any machine. Loops bring far more to choose from, and get LoopWork.
	Work     = 100_000
	LoopWork = 450_000

	// SolveWork is the work of one flow in one of the solver's iterations.
	SolveWork = 2

	// Up to NearMisses paths that seem to gain NearMiss of their cost are tried, on a route of up to NearMissRoute
	// flows. On a longer one the estimates are good.
	NearMisses    = 6
	NearMiss      = 0.4
	NearMissRoute = 16

	// Up to BlockedPaths paths that would close a loop are looked at, and those are tried that seem to gain
	// NotableGain of the route's cost and RuinStake of its value. Of those that promise less, few gain at all.
	BlockedPaths = 24
	NotableGain  = 0.04

	// CarryingWorth is the part of what a flow carries that counts, beside its profit, when one must give way to such a path.
	CarryingWorth = 0.01

	// A route of up to CheapRuin flows is always ruined, since its trials cost next to nothing. A longer one's gas
	// and rounding must be RuinStake of its value, or there is little to save.
	RuinStake = 1e-5
	CheapRuin = 32

	// Patience is how many ruins in a row may fail, for each of the route's flows.
	Patience = 0.4

	// A ruin drops all the flows at one junction with the chance ByJunction, and otherwise about RuinFraction of
	// them but no more than RuinFlows, since a larger gap is seldom filled as well. It is drawn again, up to
	// RuinDraws times, if that leaves under LeastKept of the route.
	ByJunction   = 0.5
	RuinFraction = 0.5
	RuinFlows    = 20
	RuinDraws    = 8
	LeastKept    = 0.02

	// RuinTolerance is how many times a round's least promise the solve after a ruin may be out by.
	RuinTolerance = 10

	// A descent after a ruin sweeps one amount, drawn from the smaller TrialRange of their logarithms, since it is
	// the small paths that are in doubt. It looks one link further with the chance Deeper.
	TrialRange = 0.5
	Deeper     = 0.5

	// Hope is how many times a round's promise must make up what a ruin lost. Later rounds add about as much again.
	Hope = 2
)

// Rationing gas.
const (
	// Rents is how many are tried. The first is FirstRent times the price at which pruning last retreated, which
	// was not yet enough. They are RentStride apart until one has been too high and another too low.
	Rents      = 4
	FirstRent  = 1.5
	RentStride = 3

	// FillsGas is the part of the limit past which a route is taken to be held by it, and its rent to be too low.
	FillsGas = 0.9
)

// Starting again.
const (
	// Restarts is how many in a row may fail, on a route of up to RestartedRoute flows. A longer one is better ruined in part.
	Restarts       = 24
	RestartedRoute = 24

	// BarredShare is the most of a route's links that a restart does without. The rest may be needed by any route.
	BarredShare = 0.6

	// BuiltPath is the most steps of a path that is drawn to be short: a loop of three, and its exit.
	BuiltPath = 4
)

// Meeting limits that no single path meets, and tightening a route that throws something away.
const (
	// PastDemand is how much of a demand phase one looks for, so that the route has room to be solved in.
	PastDemand = 1.001

	// PhaseOneFunds is what the funds are worth there, beside the demand: enough that none is wasted.
	PhaseOneFunds = 1e-7

	// Toll is the part of each flow's worth that is charged on a slack route, so that none goes round for nothing.
	Toll = 1e-4
)

// Concessions are the parts of a route's result that tightening may give up, tried in turn. The first is
// about the solver's own error.
var Concessions = []float64{1e-8, 1e-6, 1e-3}
