package chain

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/rpc"

	"github.com/cfmmplanner/cfmm-planner/internal/base/pattern"
)

// fault is a kind of failure, as far as it decides what to do next.
type fault int

const (
	faultNone         fault = iota
	faultRefused            // asking again would not help
	faultUnsupported        // no such method
	faultReverted           // the call ran, and failed
	faultTooLarge           // the request or its answer is past a limit
	faultDown               // no connection could be made
	faultDropped            // the connection broke, or the reply was not JSON-RPC
	faultBusy               // the node or its gateway had passing trouble
	faultTimeout            // no reply came in time
	faultRateLimit          // too many requests
	faultUnknownBlock       // the node lags, or the block was reorganised away
	faultPruned             // the block's state is gone
)

// limitCode is EIP-1474's code for a request that exceeds a limit of any kind.
const limitCode = -32005

// Codes say little: -32005 is both a rate limit and a cap on logs, and -32000 is anything.
// So errors are sorted by their words, and the first match wins.
var wordings = []struct {
	fault   fault
	pattern pattern.Lazy
}{
	{faultReverted, pattern.New(`revert|invalid opcode|invalid jump|out of gas|vm exception|vm execution error|evm error|stack underflow`)},
	{faultRefused, pattern.New(`override`)},
	{faultRateLimit, pattern.New(`rate.?limit|request rate|too many requests($|[^ ]| [^i])|per second|request count|compute units|throughput|quota`)},
	{faultPruned, pattern.New(`missing trie node|prun|historical state|archive|state.* (not |un)available|no state available`)},
	{faultUnknownBlock, pattern.New(`(header|block|resource)( .*)? not found|unknown block|could not find block|not currently canonical|beyond .*head|blockoutofrange`)},
	{faultTooLarge, pattern.New(`batch|too (large|big|wide|many (results|logs|blocks))|more than \S+ (results|logs|blocks)|(response|request|body) size|\brange\b|max(imum)? (results|logs)`)},
	{faultUnsupported, pattern.New(`method.* (not (found|supported|allowed|available)|does not exist)|unsupported method|notifications not supported`)},
	{faultTimeout, pattern.New(`timed? ?out|deadline exceeded`)},
	{faultBusy, pattern.New(`^internal (server )?error|try again|temporar|unavailable|overloaded|upstream|bad gateway`)},
}

var (
	hexData    = pattern.New(`0x(?:[0-9a-fA-F]{2})*$`)
	spokenWait = pattern.New(`(?:again|retry) (?:in|after) ([0-9.]+) ?(ms|milli|s)`)
)

// failure is an error that has been sorted and made safe to show.
type failure struct {
	err   error
	fault fault
	wait  time.Duration // the node's hint
}

// diagnose sorts an error from go-ethereum's client. The result does not wrap it, as it may quote the URL.
func (c *Client) diagnose(method string, err error) failure {
	var reply wireError
	var wait time.Duration
	fallback := faultRefused
	if refusal, ok := errors.AsType[*refusalError](err); ok {
		reply, wait, fallback = *cmp.Or(refusal.reply, &wireError{Message: refusal.Error()}), refusal.retryAfter, statusFault(refusal.status)
	} else if coded, ok := errors.AsType[rpc.Error](err); ok {
		reply = wireError{Code: coded.ErrorCode(), Message: coded.Error()}
		if detailed, ok := coded.(rpc.DataError); ok {
			reply.Data = detailed.ErrorData()
		}
	} else {
		fault, message := transportFault(err)
		return c.failure(method, fault, 0, message)
	}

	fault := cmp.Or(reply.fault(), fallback)
	if fault == faultReverted {
		return failure{err: &RevertError{Message: c.endpoint.scrub(reply.Message), Data: revertData(reply.Data)}, fault: fault}
	}
	wait = max(wait, reply.hint())
	// With nothing else to show for it, the code for a rate limit is on logs a cap, or a ban.
	if method == "eth_getLogs" && reply.Code == limitCode && reply.wordedFault() == faultNone && wait == 0 && fallback != faultRateLimit {
		fault = faultTooLarge
	}
	f := c.failure(method, fault, reply.Code, reply.Message)
	f.wait = wait
	return f
}

func (c *Client) failure(method string, fault fault, code int, message string) failure {
	return failure{fault: fault, err: &NodeError{
		Code: code, Message: c.endpoint.scrub(message), node: c.endpoint.name, method: method, fault: fault,
	}}
}

func (e wireError) fault() fault {
	switch e.Code {
	case revertCode:
		return faultReverted
	case -32601:
		return faultUnsupported
	}
	worded := e.wordedFault()
	if worded == faultNone && (e.Code == limitCode || e.Code == http.StatusTooManyRequests) {
		return faultRateLimit
	}
	return worded
}

func (e wireError) wordedFault() fault {
	message := strings.ToLower(e.Message)
	for _, w := range wordings {
		if w.pattern().MatchString(message) {
			return w.fault
		}
	}
	return faultNone
}

// hint returns the wait that an error asks for, in its data or in its words.
func (e wireError) hint() time.Duration {
	data, _ := e.Data.(map[string]any)
	if nested, ok := data["rate"].(map[string]any); ok {
		data = nested
	}
	for _, key := range []string{"backoff_seconds", "retry_after", "retryAfter"} {
		if n, ok := data[key].(float64); ok {
			return seconds(n)
		}
	}
	match := spokenWait().FindStringSubmatch(strings.ToLower(e.Message))
	if match == nil {
		return 0
	}
	n, _ := strconv.ParseFloat(match[1], 64) // a malformed figure is no hint
	if match[2] != "s" {
		n /= 1000
	}
	return seconds(n)
}

// revertData reads geth's "0x…", Nethermind's "Reverted 0x…" and Hardhat's {"data": "0x…"}.
func revertData(data any) []byte {
	switch data := data.(type) {
	case string:
		return common.FromHex(hexData().FindString(data))
	case map[string]any:
		return revertData(data["data"])
	}
	return nil
}

func statusFault(status int) fault {
	switch {
	case status == http.StatusTooManyRequests:
		return faultRateLimit
	case status == http.StatusRequestEntityTooLarge:
		return faultTooLarge
	case status == http.StatusRequestTimeout || status >= 500:
		return faultBusy
	}
	return faultRefused
}

var handshakeStatus = pattern.New(`HTTP status (\d+)`)

func transportFault(err error) (fault, string) {
	if quoted, ok := errors.AsType[*url.Error](err); ok {
		err = quoted.Err
	}
	if op, ok := errors.AsType[*net.OpError](err); ok && op.Op == "dial" {
		return faultDown, op.Err.Error()
	}
	if network, ok := errors.AsType[net.Error](err); ok && network.Timeout() || errors.Is(err, context.DeadlineExceeded) {
		return faultTimeout, "timed out"
	}
	if errors.Is(err, rpc.ErrNotificationsUnsupported) {
		return faultUnsupported, err.Error()
	}
	if _, ok := errors.AsType[*json.SyntaxError](err); ok {
		return faultDropped, "its reply is not JSON-RPC"
	}
	if match := handshakeStatus().FindStringSubmatch(err.Error()); match != nil {
		status, _ := strconv.Atoi(match[1]) // the pattern admits digits alone
		return statusFault(status), err.Error()
	}
	return faultDropped, fmt.Sprintf("the connection failed (%v)", err)
}
