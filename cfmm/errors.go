package cfmm

import (
	"errors"
	"fmt"
)

var (
	// ErrInput matches every error that the caller's own input caused: a malformed file, an unknown
	// token, a pool that its venue could not hold.
	ErrInput = errors.New("invalid input")

	// ErrRejected matches every error that stands for a revert of the pool's contract.
	ErrRejected = errors.New("rejected by the pool")
)

// InputErrorf formats an error that matches [ErrInput] without repeating its words.
func InputErrorf(format string, args ...any) error {
	return &classified{ErrInput, fmt.Errorf(format, args...)}
}

// Rejectedf formats an error that matches [ErrRejected] without repeating its words.
func Rejectedf(format string, args ...any) error {
	return &classified{ErrRejected, fmt.Errorf(format, args...)}
}

type classified struct{ class, cause error }

func (e *classified) Error() string   { return e.cause.Error() }
func (e *classified) Unwrap() []error { return []error{e.class, e.cause} }
