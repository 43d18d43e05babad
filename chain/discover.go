package chain

import (
	"context"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cfmmplanner/cfmm-planner/chain/internal/venue"
	"github.com/cfmmplanner/cfmm-planner/chain/internal/view"
)

// search is one question for a factory: its pools between a pair of tokens, or whether a pool
// that it announced is wanted.
type search struct {
	factory   int // in the config
	pair      venue.Pair
	announced common.Hash
}

// announcements are the pools that a factory's events have named. After a reorganisation some may
// no longer exist, and those hold no tokens.
type announcements struct {
	pools []common.Hash
	next  uint64 // the first block whose events are not among them
}

// with returns the announcements with those among the events of the blocks before next.
func (a announcements) with(f Factory, events []view.Event, next uint64) announcements {
	kind := venue.Factories[f.Kind]
	pools := slices.Clip(a.pools)
	for _, e := range events {
		if e.Address == f.Address && len(e.Topics) > kind.Topic && e.Topics[0] == kind.Event {
			pools = append(pools, e.Topics[kind.Topic])
		}
	}
	if len(pools) > len(a.pools) {
		slices.SortFunc(pools, common.Hash.Cmp)
	}
	return announcements{slices.Compact(pools), next}
}

// discover finds the pools among the query's tokens, in the order of their addresses.
func (s *survey) discover(ctx context.Context) ([]venue.Ref, error) {
	if len(s.tokens) == 0 {
		return nil, nil
	}
	searches, err := s.searches(ctx)
	if err != nil {
		return nil, err
	}
	tasks := make([]view.Task[[]common.Address], len(searches))
	for i, q := range searches {
		tasks[i] = view.Task[[]common.Address]{
			Earlier: s.earlier.searches[q],
			Read:    func(session *view.Session) ([]common.Address, error) { return s.ask(session, q), nil },
		}
	}
	results, err := view.Read(ctx, s.block, tasks, s.stage("finding pools"))
	if err != nil {
		return nil, err
	}

	found := slices.Clone(s.listed)
	failed := map[int]bool{}
	s.next.readings.searches = make(map[search]*view.Reading[[]common.Address], len(searches))
	for i, q := range searches {
		s.next.readings.searches[q] = results[i]
		for _, address := range results[i].Value {
			found = append(found, venue.Ref{Address: address})
		}
		if err := results[i].Err; err != nil && !failed[q.factory] {
			failed[q.factory] = true
			s.next.LeftOut = append(s.next.LeftOut, LeftOut{"the " + s.config.Factories[q.factory].label(), err})
		}
	}
	slices.SortStableFunc(found, func(a, b venue.Ref) int { return a.Address.Cmp(b.Address) })
	return found, nil
}

// searches lists the questions for the factories. The first for each is whether it is there at all.
func (s *survey) searches(ctx context.Context) ([]search, error) {
	var searches []search
	s.next.readings.announced = map[Factory]announcements{}
	for i, f := range s.config.Factories {
		searches = append(searches, search{factory: i})
		if venue.Factories[f.Kind].Find != nil {
			for k, first := range s.tokens {
				for _, second := range s.tokens[:k] {
					searches = append(searches, search{factory: i, pair: venue.Pair{first, second}})
				}
			}
			continue
		}
		known := s.earlier.announced[f]
		filter := eventFilter{f.Address, venue.Factories[f.Kind].Event, max(f.FromBlock, known.next)}
		events, err := s.client.events(ctx, filter, s.next.Header, s.stage("reading the events of "+f.Kind))
		if err != nil {
			return nil, fmt.Errorf("searching the %s: %w", f.label(), err)
		}
		known = known.with(f, events, s.next.Header.Number+1)
		s.next.readings.announced[f] = known
		for _, pool := range known.pools {
			searches = append(searches, search{factory: i, announced: pool})
		}
	}
	return searches, nil
}

func (s *survey) ask(session *view.Session, q search) []common.Address {
	f := s.config.Factories[q.factory]
	switch kind := venue.Factories[f.Kind]; {
	case q.pair != venue.Pair{}:
		session.Watch(f.Address)
		return kind.Find(session, f.Address, q.pair)
	case q.announced != common.Hash{}:
		if pool, held := kind.Holds(session, f.Address, q.announced); s.wants(held) {
			return []common.Address{pool}
		}
	default:
		venue.RequireCode(session, f.Address)
	}
	return nil
}
