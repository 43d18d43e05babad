// Package venue finds out what kind of pool is at an address, reads its state into the model, and
// checks the model against the pool's own answers. It also asks factories for their pools.
package venue

import (
	"encoding/hex"
	"errors"
	"fmt"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/holiman/uint256"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/chain/internal/view"
)

var (
	// ErrNoPool matches the error for an address that holds no pool of a known venue.
	ErrNoPool = errors.New("no pool")

	// ErrPaused matches the error for a pool that is not trading at present.
	ErrPaused = errors.New("paused")
)

// listWords is room for an array with an item for each token of any pool that is modelled.
const listWords = 2 + 16

// readers lists the venues. A pool belongs to the first whose mark, a call of no arguments or of a
// zero, it answers with at least so many words.
var readers = []struct {
	mark  view.Method
	words int
	read  func(*reader) (cfmm.Pool, error)
}{
	{"getReserves()", 3, readUniswapV2},
	{"slot0()", 7, readUniswapV3},
	{"getPoolId()", 1, readBalancerV2},
	{"isPublicSwap()", 1, readBalancerV1},
	{"coins(uint256)", 1, readCurve},
	{"coins(int128)", 1, readCurve},
	{"getBasketManager()", 1, readMStable},
	{"getState()", 12, readBasketPool},
}

// Ref names a pool.
type Ref struct {
	Address    common.Address
	BalancerID common.Hash // zero unless the pool was named by its id in the Vault
}

// ParseRef reads an address, or a Balancer V2 pool id, which starts with one.
func ParseRef(text string) (Ref, error) {
	digits := strings.TrimPrefix(strings.ToLower(strings.TrimSpace(text)), "0x")
	switch data, err := hex.DecodeString(digits); {
	case err == nil && len(data) == common.AddressLength:
		return Ref{Address: common.Address(data)}, nil
	case err == nil && len(data) == common.HashLength:
		return Ref{Address: common.Address(data), BalancerID: common.Hash(data)}, nil
	}
	return Ref{}, cfmm.InputErrorf("pool %q is neither an address nor a Balancer pool id", text)
}

// ID returns the pool's ID in a market.
func (r Ref) ID() string {
	if r.BalancerID != (common.Hash{}) {
		return r.BalancerID.Hex()
	}
	return hexutil.Encode(r.Address[:])
}

// reader reads one pool.
type reader struct {
	*view.Session
	Ref
	tokens   Tokens
	codeHash common.Hash
	mark     view.Method // the one that the pool answered
}

// Read reads the pool that ref names.
func Read(s *view.Session, tokens Tokens, ref Ref) (cfmm.Pool, error) {
	// Discovery turns up many pools that are not modelled, and they stay that way.
	const refusalLasts = 600
	pool, err := (&reader{Session: s, Ref: ref, tokens: tokens}).identify()
	if !errors.Is(err, ErrPaused) && !errors.Is(err, ErrNoPool) {
		s.FailureHoldsUntil(s.Now() + refusalLasts)
	}
	return pool, err
}

// identify finds the pool's venue, and has that read it.
func (r *reader) identify() (cfmm.Pool, error) {
	r.Watch(r.Address)
	account := r.Ask(inspect.On(view.Self, r.Address).Words(2)).Fixed()
	marks := make([]*view.Answer, len(readers))
	for i, venue := range readers {
		// Only whether the pool answers is fixed. The extra word, which a function of no arguments
		// ignores, keeps this call apart from the one whose answer a reader uses.
		marks[i] = r.Ask(venue.mark.On(r.Address, 0).Words(venue.words)).Fixed()
	}
	if r.codeHash = account.Hash(0); account.Uint64(1) == 0 || r.Address == view.Self {
		return nil, fmt.Errorf("%w: there is no contract at that address", ErrNoPool)
	}
	for i, venue := range readers {
		if marks[i].OK() && marks[i].Len() == venue.words {
			r.mark = venue.mark
			if r.BalancerID != (common.Hash{}) && marks[i].Hash(0) != r.BalancerID {
				return nil, fmt.Errorf("%w: the contract at %s does not have that Balancer pool id", ErrNoPool, r.Address)
			}
			return venue.read(r)
		}
	}
	return nil, fmt.Errorf("%w: the contract at that address is not a pool of any known venue", ErrNoPool)
}

// inspect returns an account's code hash, code size and native balance.
const inspect view.Method = "inspect(address)"

// get asks the pool for one word.
func (r *reader) get(m view.Method, args ...any) *view.Answer { return r.list(m, 1, args...) }

// list asks the pool for up to so many words.
func (r *reader) list(m view.Method, words int, args ...any) *view.Answer {
	return r.Ask(m.On(r.Address, args...).Words(words))
}

// info describes the pool, reading the tokens that have not been read yet.
func (r *reader) info(addresses ...common.Address) cfmm.Info {
	info := cfmm.Info{ID: r.ID(), Address: r.Address}
	if r.Err() == nil {
		info.Tokens = r.tokens.Read(r.Session, addresses)
	}
	return info
}

// storage asks for the pool's first slots, for state that it has no function to tell.
func (r *reader) storage() []*view.Answer {
	slots := make([]*view.Answer, 20)
	for i := range slots {
		slots[i] = r.Ask(view.Storage(r.Address, i))
	}
	return slots
}

// ramp returns a ramp that has ended as a steady value.
func (r *reader) ramp(ramp cfmm.Ramp) cfmm.Ramp {
	if r.Now() >= ramp.End {
		return cfmm.Steady(ramp.To)
	}
	r.HoldsUntil(ramp.End - 1)
	return ramp
}

func paused(reason string) error { return fmt.Errorf("%w: %s", ErrPaused, reason) }

// uints returns the first word of each answer.
func uints(answers []*view.Answer) []uint256.Int {
	values := make([]uint256.Int, len(answers))
	for i, a := range answers {
		values[i] = a.Uint(0)
	}
	return values
}

func eventID(signature string) common.Hash { return crypto.Keccak256Hash([]byte(signature)) }
