package chain

import (
	"context"

	"github.com/cfmmplanner/cfmm-planner/chain/internal/view"
)

const (
	// Past longestCatchUp blocks, reading everything again is quicker than reading what happened.
	longestCatchUp = 32

	// deepestReorganisation is how far back factories' events are searched again after a break.
	deepestReorganisation = 1024
)

// Advance returns the snapshot that the same query would give at another block.
//
// If the block descends from this snapshot's, it reads again only what may have changed: whatever
// an event has touched, and the little that can change without one, such as rates and protocol
// fees. After a reorganisation or a long gap it reads everything. Either way, a pool whose state is
// unchanged is the same [cfmm.Pool] value as before.
//
// A pool that can no longer be read is left out, and comes back when it can.
func (s *Snapshot) Advance(ctx context.Context, to Header) (*Snapshot, error) {
	if to.Hash == s.Header.Hash {
		return s, nil
	}
	client := s.scope.client
	path, reorganised, err := client.pathBetween(ctx, s.Header, to)
	if err != nil {
		return nil, err
	}
	events, complete, err := client.blockEvents(ctx, path)
	if err != nil {
		return nil, err
	}
	continuous := complete && path != nil

	survey := newSurvey(s.scope, to, view.NewChanges(events), nil)
	survey.previous, survey.next.Reorganised = s.Market, reorganised
	if continuous {
		survey.earlier = s.readings
	}
	survey.earlier.announced = map[Factory]announcements{}
	for f, known := range s.readings.announced {
		if continuous {
			known = known.with(f, events, to.Number+1)
		} else {
			known.next = max(min(s.Header.Number, to.Number), deepestReorganisation) - deepestReorganisation
		}
		survey.earlier.announced[f] = known
	}
	return survey.run(ctx)
}

// pathBetween follows parent hashes back from one block to another, and returns the blocks after
// from, up to to. It returns none if they are too many, or if from is not an ancestor.
func (c *Client) pathBetween(ctx context.Context, from, to Header) (path []Header, reorganised bool, err error) {
	if to.Number > from.Number+longestCatchUp {
		return nil, false, nil
	}
	for at := to; at.Number > from.Number && len(path) < longestCatchUp; {
		if path = append(path, at); at.ParentHash == from.Hash {
			return path, false, nil
		}
		if at.Number == from.Number+1 {
			break
		}
		if at, err = c.Header(ctx, at.ParentHash.Hex()); err != nil {
			return nil, false, err
		}
	}
	return nil, true, nil
}
