package route

import (
	"time"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/solver"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/tuning"
)

// End is a token whose holding may or must change. Every other token only passes through.
type End struct {
	Node   int32
	Lo, Hi float64 // limits on the net trade, in whole tokens

	// Valued says that the objective counts it, and Marginal is its worth there before any trade.
	// An end that is not valued is a supply if Lo is negative and a demand if Lo is positive.
	Valued   bool
	Marginal float64

	Gas int64 // for changing its holding at all
}

// Goal is what to maximise.
type Goal struct {
	Ends []End // the valued ones first, in the objective's order

	// Objective takes the valued ends' net trades. Nil means the sum of each times its Marginal.
	Objective solver.Objective

	// Order says that there is one valued end, to be bought with all the supplies or to pay for all the demands.
	Order bool
	Loops bool
}

// Buys reports whether an order for one token receives that token. The limits decide, since a floor can
// turn a sale into a purchase.
func (g *Goal) Buys() bool { return g.Ends[1].Lo > 0 }

// Forced reports whether doing nothing breaks a limit.
func (g *Goal) Forced() bool {
	for _, e := range g.Ends {
		if e.Lo > 0 || e.Hi < 0 {
			return true
		}
	}
	return false
}

// Options limit the search.
type Options struct {
	TokenGas int64         // for each token that a route touches
	GasPrice float64       // in the objective's units
	Limit    network.Usage // on the pools and tokens

	// Allows, unless nil, says whether one of the network's links may be used.
	Allows func(link int32) bool

	// Hint is the flows that a similar search ended with. Starting from them saves most of the work.
	Hint []network.Flow

	Deadline  time.Time   // after which the best so far is returned; zero for none
	Cancelled func() bool // whether to give up altogether
}

func (o *Options) fits(u network.Usage) bool { return u.Steps <= o.Limit.Steps && u.Gas <= o.Limit.Gas }

// full reports whether a usage leaves too little room for another path.
func (o *Options) full(u network.Usage) bool {
	return !o.fits(u.Plus(network.Usage{Gas: tuning.FullWithin * tuning.TypicalStepGas, Steps: min(tuning.FullWithin, (o.Limit.Steps+1)/2)}))
}

// smallExcess returns the gas by which a usage passes the limit, if one removal should make up for that, or else zero.
func (o *Options) smallExcess(u network.Usage) int64 {
	if excess := u.Gas - o.Limit.Gas; excess > 0 && float64(excess) < tuning.SmallExcess*float64(o.Limit.Gas) {
		return excess
	}
	return 0
}

// needed returns how much of what a removal frees is of use to a route that is past a limit. A long path, or one
// swap across many ticks, may free far more than it takes to come within.
func (o *Options) needed(freed, by network.Usage) network.Usage {
	if excess := by.Steps - o.Limit.Steps; excess > 0 {
		freed.Steps = min(freed.Steps, excess)
	}
	if excess := o.smallExcess(by); excess > 0 {
		freed.Gas = min(freed.Gas, excess)
	}
	return freed
}

// scarcest returns a price of 1 on the resource of which a usage takes the greater part, and none on the other.
func (o *Options) scarcest(u network.Usage) shadowPrices {
	if float64(u.Gas)/float64(o.Limit.Gas) > float64(u.Steps)/float64(o.Limit.Steps) {
		return shadowPrices{gas: 1}
	}
	return shadowPrices{step: 1}
}
