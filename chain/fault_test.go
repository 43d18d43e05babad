package chain

import "testing"

func TestErrorsAreSortedByTheirWords(t *testing.T) {
	for _, c := range []struct {
		code    int
		message string
		want    fault
	}{
		{-32005, "query returned more than 10000 results. Try with this block range [0x1, 0x2].", faultTooLarge},
		{-32005, "limit exceeded", faultRateLimit},
		{-32005, "daily request count exceeded, request rate limited", faultRateLimit},
		{429, "Your app has exceeded its compute units per second capacity", faultRateLimit},
		{-32602, "eth_getLogs is limited to a 10,000 range", faultTooLarge},
		{-32602, "Log response size exceeded", faultTooLarge},
		{-32000, "exceed maximum block range: 5000", faultTooLarge},
		{-32003, "response too large", faultTooLarge},
		{-32000, "missing trie node 1a2b (path ) state 0x1a2b is not available", faultPruned},
		{-32000, "historical state 1a2b is not available", faultPruned},
		{-32000, "state at block #12 is pruned", faultPruned},
		{-32000, "header for hash not found", faultUnknownBlock},
		{-32001, "block not found: 0x12", faultUnknownBlock},
		{-32602, "block range extends beyond current head block", faultUnknownBlock},
		{-32000, "execution aborted (timeout = 5s)", faultTimeout},
		{-32000, "invalid opcode: INVALID", faultReverted},
		{-32000, "execution reverted: batch too large", faultReverted},
		{-32603, "Internal error", faultBusy},
		{-32000, "the method eth_simulateV1 does not exist/is not available", faultUnsupported},

		// A sender must see these as they are.
		{-32000, "already known", faultNone},
		{-32000, "nonce too low: next nonce 5, tx nonce 4", faultNone},
		{-32000, "replacement transaction underpriced", faultNone},
		{-32000, "insufficient funds for gas * price + value", faultNone},
		{-32000, "transaction indexing is in progress", faultNone},
	} {
		if got := (wireError{Code: c.code, Message: c.message}).fault(); got != c.want {
			t.Errorf("%q is of kind %d, want %d", c.message, got, c.want)
		}
	}
}
