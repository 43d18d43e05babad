package serve

import (
	"context"
	"errors"
	"fmt"
	"net/http"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/chain"
	"github.com/cfmmplanner/cfmm-planner/chain/executor"
	"github.com/cfmmplanner/cfmm-planner/chain/follow"
	"github.com/cfmmplanner/cfmm-planner/planner"
)

// code is the part of an error that clients may rely on. openapi.yaml lists them all.
type code string

const (
	codeInvalid     code = "invalid_input"
	codeNotFound    code = "not_found"
	codeMethod      code = "method_not_allowed"
	codeTooLarge    code = "body_too_large"
	codeInfeasible  code = "infeasible"
	codeRejected    code = "rejected"
	codeImpact      code = "price_impact"
	codeWouldRevert code = "would_revert"
	codeUnsafeToken code = "unsafe_token"
	codeRefused     code = "refused"
	codeBusy        code = "busy"
	codeInternal    code = "internal"
	codeNode        code = "node_unavailable"
	codeStale       code = "stale"
	codeTimeout     code = "timeout"
)

var statuses = map[code]int{
	codeInvalid:     http.StatusBadRequest,
	codeNotFound:    http.StatusNotFound,
	codeMethod:      http.StatusMethodNotAllowed,
	codeTooLarge:    http.StatusRequestEntityTooLarge,
	codeInfeasible:  http.StatusUnprocessableEntity,
	codeRejected:    http.StatusUnprocessableEntity,
	codeImpact:      http.StatusUnprocessableEntity,
	codeWouldRevert: http.StatusUnprocessableEntity,
	codeUnsafeToken: http.StatusUnprocessableEntity,
	codeRefused:     http.StatusUnprocessableEntity,
	codeBusy:        http.StatusTooManyRequests,
	codeInternal:    http.StatusInternalServerError,
	codeNode:        http.StatusBadGateway,
	codeStale:       http.StatusServiceUnavailable,
	codeTimeout:     http.StatusGatewayTimeout,
}

// causes gives the code of the first error that another matches.
var causes = []struct {
	err  error
	code code
}{
	{follow.ErrStale, codeStale},
	{cfmm.ErrInput, codeInvalid},
	{planner.ErrInfeasible, codeInfeasible},
	{cfmm.ErrRejected, codeRejected},
	{executor.ErrImpact, codeImpact},
	{executor.ErrUnsafeToken, codeUnsafeToken},
	{executor.ErrWouldRevert, codeWouldRevert},
	{context.DeadlineExceeded, codeTimeout},
	{context.Canceled, codeTimeout},
}

// clientError is an error as a client receives it.
type clientError struct {
	Code    code   `json:"code"`
	Message string `json:"message"`
}

func (p *clientError) Error() string { return p.Message }

func refusef(c code, format string, args ...any) error {
	return &clientError{c, fmt.Sprintf(format, args...)}
}

func classify(err error) *clientError {
	if p, ok := errors.AsType[*clientError](err); ok {
		return p
	}
	for _, cause := range causes {
		if errors.Is(err, cause.err) {
			return &clientError{cause.code, err.Error()}
		}
	}
	if _, ok := errors.AsType[*chain.NodeError](err); ok {
		return &clientError{codeNode, err.Error()}
	}
	return &clientError{codeRefused, err.Error()}
}
