package view

import (
	"slices"

	"github.com/ethereum/go-ethereum/common"
)

// Event is the part of a log that says what it may have changed.
type Event struct {
	Address common.Address `json:"address"`
	Topics  []common.Hash  `json:"topics"`
}

// Changes indexes the events between two blocks.
type Changes struct {
	mentioned map[common.Hash]bool
	emitted   map[common.Hash][]common.Hash // each emitter's kinds of event
}

// NewChanges indexes every event of the blocks after an earlier reading, up to the one to be read.
func NewChanges(events []Event) Changes {
	c := Changes{map[common.Hash]bool{}, map[common.Hash][]common.Hash{}}
	for _, e := range events {
		emitter, kind := toWord(e.Address), common.Hash{}
		c.mentioned[emitter] = true
		for i, topic := range e.Topics {
			if c.mentioned[topic] = true; i == 0 {
				kind = topic
			}
		}
		c.emitted[emitter] = append(c.emitted[emitter], kind)
	}
	return c
}

// memory is what a reading saw, and what would make it untrue.
type memory struct {
	facts      []fact
	watched    []common.Hash
	routine    common.Hash
	holdsUntil uint64
}

type fact struct {
	*question
	lifetime lifetime
}

func (m *memory) touchedBy(c Changes) bool {
	return slices.ContainsFunc(m.watched, func(key common.Hash) bool { return c.mentioned[key] })
}

// survivors returns the questions whose answers hold despite the changes.
func (m *memory) survivors(c Changes) []*question {
	onlyRoutine := !slices.ContainsFunc(m.watched, func(key common.Hash) bool {
		return slices.ContainsFunc(c.emitted[key], func(kind common.Hash) bool { return kind != m.routine })
	})
	var kept []*question
	for _, f := range m.facts {
		if f.lifetime == untilReorganise || f.lifetime == untilRareEvent && onlyRoutine {
			kept = append(kept, f.question)
		}
	}
	return kept
}

// volatile ranges over the questions whose answers can change without an event.
func (m *memory) volatile(yield func(*question) bool) {
	for _, f := range m.facts {
		if f.lifetime == untilNextBlock && !yield(f.question) {
			return
		}
	}
}
