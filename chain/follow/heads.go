package follow

import (
	"cmp"
	"context"
	"errors"
	"sync/atomic"
	"time"

	"github.com/cfmmplanner/cfmm-planner/chain"
)

// missesAllowed is how many blocks polling may find, with none announced, before the subscription
// is taken for dead.
const missesAllowed = 2

var errSilent = errors.New("the subscription to new heads fell silent")

// heads keeps a subscription alive. An announcement only prompts a poll, so nothing depends on one
// being complete or in order.
type heads struct {
	follower  *Follower
	announced chan struct{}
	misses    atomic.Int64
	abandon   atomic.Pointer[context.CancelCauseFunc]
}

func newHeads(f *Follower) *heads { return &heads{follower: f, announced: make(chan struct{}, 1)} }

// run subscribes again whenever the subscription ends, unless the node has no subscriptions.
func (h *heads) run(ctx context.Context) {
	for {
		err := h.subscribe(ctx)
		h.follower.subscribed.Store(false)
		if ctx.Err() != nil || errors.Is(err, errors.ErrUnsupported) {
			return
		}
		h.follower.fault(err)
		select {
		case <-ctx.Done():
			return
		case <-time.After(h.follower.options.Poll):
		}
	}
}

func (h *heads) subscribe(ctx context.Context) error {
	ctx, abandon := context.WithCancelCause(ctx)
	defer abandon(nil)
	h.misses.Store(0)
	h.abandon.Store(&abandon)
	err := h.follower.client.WatchHeads(ctx, func(chain.Header) {
		h.misses.Store(0)
		h.follower.subscribed.Store(true)
		select {
		case h.announced <- struct{}{}:
		default:
		}
	})
	return cmp.Or(context.Cause(ctx), err)
}

// sawBlock notes that a new block has been read, which a live subscription would have announced.
func (h *heads) sawBlock() {
	if abandon := h.abandon.Load(); h.misses.Add(1) > 1+missesAllowed && abandon != nil {
		(*abandon)(errSilent)
	}
}
