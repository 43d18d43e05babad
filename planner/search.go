package planner

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/cfmmplanner/cfmm-planner/planner/internal/network"
	"github.com/cfmmplanner/cfmm-planner/planner/internal/route"
)

const (
	// maxSearches limits how often the search is run again without links that settling could not use.
	maxSearches = 6

	// settlingLoss is the part of a route's value that may be lost in settling without another search.
	settlingLoss = 1e-5
)

// search finds routes and settles them.
func (t *task) search(options route.Options) (*Plan, error) {
	found, best, err := t.searchOnce(options)
	if found == nil {
		return nil, err
	}
	if path := t.betterPath(found, best); path != nil {
		best, err = path, nil
	}
	allows, latest, known := options.Allows, found, 0
	options.Allows = func(l *network.Link) bool {
		return (allows == nil || allows(l)) && !slices.ContainsFunc(t.banned[:known], func(at int32) bool { return l == &t.net.Links[at] })
	}
	for n := 1; n < maxSearches && latest != nil && len(t.banned) > known && !latest.TimedOut; n++ {
		if hoped := latest.Routes[0].Value; best != nil && best.value >= hoped-settlingLoss*math.Abs(hoped) {
			break
		}
		var next *settled
		known = len(t.banned)
		if latest, next, _ = t.searchOnce(options); next != nil && (best == nil || t.netOfGas(next) > t.netOfGas(best)) {
			best, err, found.TimedOut = next, nil, latest.TimedOut
		}
	}
	if err != nil {
		return nil, err
	}
	return t.conclude(found, best)
}

// searchOnce returns what was found even if none of it could be settled.
func (t *task) searchOnce(options route.Options) (*route.Found, *settled, error) {
	defer func() { t.solving += t.router.SolveTime() }()
	found, err := t.router.Search(t.net, &t.goal, t.worth, options)
	if short, ok := errors.AsType[*route.ShortError](err); ok {
		end := t.goal.Ends[short.End]
		return nil, nil, fmt.Errorf("%w: the request needs %.8g %s, and within its limits the pools give only about %.8g",
			ErrInfeasible, end.Lo, t.name(t.net.Tokens[end.Node]), short.Most)
	}
	if errors.Is(err, route.ErrTooLong) {
		return nil, nil, fmt.Errorf("%w: found no trade of at most %d steps that meets the limits", ErrInfeasible, options.MaxSteps)
	}
	if err != nil {
		return nil, nil, err
	}
	best, err := t.settleBest(found)
	return found, best, err
}
