package sender

import (
	"strings"

	"github.com/cfmmplanner/cfmm-planner/internal/base/pattern"
)

// reply is what an endpoint's answer to a transaction means.
type reply int

const (
	taken       reply = iota // it has the transaction, or the nonce is spent: the chain will tell
	underpriced              // it wants higher fees
	deferred                 // it will not take the transaction now, and may later
	refused                  // it will never take this transaction
	unanswered               // it may or may not have the transaction
)

// Nodes share no error codes, so replies are sorted by their words, and the first match wins. These
// are the words of geth, Erigon, Nethermind, Besu, reth, Nitro, anvil and Hardhat.
var replies = []struct {
	reply   reply
	pattern pattern.Lazy
}{
	{taken, pattern.New(`already.?(known|imported|exists|in (the )?(mem|tx)?pool)|\bknown transaction|nonce.*(too low|already been used)|oldnonce`)},
	{refused, pattern.New(`intrinsic gas|fee cap exceeded|exceeds the configured cap`)},
	{underpriced, pattern.New(`under.?priced|could not replace|(fee|price|tip).*(too.?low|below|less than|lower than|under)`)},
	{deferred, pattern.New(`in.?flight|delegated|(pool|queue).*(full|limit)|too many|nonce|reserved|capacity|syncing|later`)},
	{refused, pattern.New(`insufficient.?(funds|balance)|enough funds|upfront cost|gas.?limit|oversized|too large|` +
		`invalid (sender|signature|chain)|chain.?id|not (supported|allowed|available|whitelisted)|does not exist|unsupported|` +
		`unauthori[sz]ed|not authori[sz]ed|forbidden|policy|sanction|blocked|blacklist|denied`)},
}

// classify sorts an endpoint's answer. A refusal in words that are not known may pass.
func classify(err error) reply {
	switch {
	case err == nil:
		return taken
	case !answered(err):
		return unanswered
	}
	words := strings.ToLower(ownWords(err))
	for _, r := range replies {
		if r.pattern().MatchString(words) {
			return r.reply
		}
	}
	return deferred
}
