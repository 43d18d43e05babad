package tuning

// Making a route exact.
const (
	// Searches limits how often the search is run, each time among simpler routes than settling last failed on.
	Searches = 6

	// SettlingLoss is the part of a route's value that settling may lose without another route being tried.
	// Successive swaps in one pool lose about that much.
	SettlingLoss = 1e-5

	// GreatLoss is the part past which it is worth looking among routes of half the steps, which seldom come nearer.
	GreatLoss = 2e-3

	// WorthKeeping is the least part of a sale that is kept back because selling it would bring nothing more.
	WorthKeeping = 1e-6

	// InsideCap is the part of a link's cap that is left unused, since the cap has been through a float.
	InsideCap = 1e-14

	// RoomBetweenLimits is the part of a base unit that the solver is given between a floor and a cap that are equal.
	RoomBetweenLimits = 0.25

	// GasLimitPercent is how much of a transaction's gas a plan may fill, so that its estimate may be 15% low.
	GasLimitPercent = 85
)

// Sizing each step in base units.
const (
	// A leg is at its limit within NearLimit of it, which is the solver's error, and past it beyond PastLimit, a float's.
	NearLimit = 1e-5
	PastLimit = 1e-13

	// In choosing the leg that takes up a trade's rounding, one at its limit counts for AbsorberAtLimit of its
	// worth, and one whose token must come out exactly for AbsorberPinned. Either is a last resort.
	AbsorberAtLimit = 1e-9
	AbsorberPinned  = 1e-3

	// CoarseOutput is the count of base units under which rounding a swap's output down makes a gift worth saving.
	CoarseOutput = 1e9

	// Sliver is the part of a leg that is not left for a swap of its own, which would pay nothing.
	Sliver = 1e-9

	// The tender for a basket is scaled up by a margin that starts at a float's precision and grows until it
	// is enough. The solver's own tender is kept if it pays no more than BasketSurplus too much.
	FirstBasketMargin  = 1e-15
	LastBasketMargin   = 1e3
	BasketMarginGrowth = 8
	BasketSurplus      = 1e-12

	// SizeBisections is how often a refused input is halved, to find the most that a pool takes to a millionth.
	SizeBisections = 20

	// LeastSecant is the count of base units that a loop's gap must move by to tell its slope from rounding.
	LeastSecant = 100
)

// Giving way to rounding.
const (
	// Amendments limits how often a route is solved again: a few times for each of several tokens.
	Amendments = 24

	// RoundingOverflow is the part of an amount past which an overflow is more than rounding.
	RoundingOverflow = 1e-3

	// A limit moves inwards by MarginOverMiss times what it was missed by, and by MarginOfTurnover of what
	// passes through its token, which is above the solver's own error.
	MarginOverMiss   = 1.01
	MarginOfTurnover = 1e-10

	// RoomAtCap is the part of a full link that is given up before settling is tried: a few times the solver's error.
	RoomAtCap = 1e-8

	// A leg is cut by CutOverOverflow times what overflowed it, and by at least LeastCut.
	CutOverOverflow = 1.1
	LeastCut        = 1e-9

	// Faults whose amounts are within a factor of SameFault are the same fault. Each repeat multiplies the answer
	// by Backoff, or by BlindBackoff where the pool does not say by how much it is passed.
	SameFault    = 10
	Backoff      = 4
	BlindBackoff = 256
)

// What a plan reports.
const (
	// OptimalWithin is how near its bound a gain must be, relative to its size, to be called optimal.
	OptimalWithin = 1e-6

	// NoGain is a bound that is as good as zero. No trade is optimal only if the bound is below it.
	NoGain = 1e-9

	// MaxFeeAllowance is the most of the tendered value that price impact sets aside as fees.
	// A pool must not slip past the cap on impact by calling the loss a fee.
	MaxFeeAllowance = 0.03

	// LeftoverWarning is the part of what passes through a token that a loop may leave there unremarked.
	LeftoverWarning = 1e-6
)
