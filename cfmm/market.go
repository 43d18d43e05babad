package cfmm

import (
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
)

// Block says where and when a market was read. It is zero for a market that was written by hand.
type Block struct {
	ChainID uint64
	Number  uint64
	Hash    common.Hash
	Time    uint64
	Fork    Fork // whose gas prices apply

	// WrappedNative is the ERC-20 form of the coin that pays for gas, if it is known.
	WrappedNative common.Address
}

// Market is a set of pools at one block.
type Market struct {
	block  Block
	tokens []Token
	pools  []Pool

	byAddress map[common.Address]int
	bySymbol  map[string][]int // keyed in upper case
	byID      map[string]int   // keyed by foldID

	// The places of pool i's tokens are members[firstMember[i]:firstMember[i+1]].
	members, firstMember []int
}

// NewMarket checks and indexes a market. Its tokens are those given, then any others that its pools hold.
func NewMarket(block Block, tokens []Token, pools []Pool) (*Market, error) {
	m := &Market{
		block:     block,
		tokens:    make([]Token, 0, len(tokens)),
		pools:     slices.Clone(pools),
		byAddress: make(map[common.Address]int, len(tokens)),
		bySymbol:  make(map[string][]int, len(tokens)),
		byID:      make(map[string]int, len(pools)),

		members:     make([]int, 0, 2*len(pools)),
		firstMember: make([]int, 1, len(pools)+1),
	}
	for _, t := range tokens {
		if err := m.addToken(t); err != nil {
			return nil, err
		}
	}
	for i, p := range pools {
		if err := m.addPool(i, p.Info()); err != nil {
			return nil, err
		}
	}
	return m, nil
}

func (m *Market) addToken(t Token) error {
	hasAddress := t.Address != common.Address{}
	switch _, known := m.byAddress[t.Address]; {
	case !hasAddress && t.Symbol == "":
		return InputErrorf("a token needs a symbol or an address")
	case t.Decimals > MaxDecimals:
		return InputErrorf("token %s has %d decimals; the limit is %d", t, t.Decimals, MaxDecimals)
	case known:
		return InputErrorf("token %s is listed twice", t.hex())
	}
	key := strings.ToUpper(t.Symbol)
	for _, i := range m.bySymbol[key] {
		if other := m.tokens[i]; other.Symbol == t.Symbol && (!hasAddress || other.Address == common.Address{}) {
			return InputErrorf("two tokens have the symbol %s, so each needs an address", t)
		}
	}
	if hasAddress {
		m.byAddress[t.Address] = len(m.tokens)
	}
	if key != "" {
		m.bySymbol[key] = append(m.bySymbol[key], len(m.tokens))
	}
	m.tokens = append(m.tokens, t)
	return nil
}

func (m *Market) addPool(at int, info *Info) error {
	if _, known := m.byID[foldID(info.ID)]; known {
		return InputErrorf("pool %q is listed twice", info.ID)
	}
	m.byID[foldID(info.ID)] = at
	for i, t := range info.Tokens {
		if slices.Contains(info.Tokens[:i], t) {
			return InputErrorf("pool %q lists %s twice", info.ID, t)
		}
		place, known := m.TokenIndex(t)
		if !known {
			place = len(m.tokens)
			if err := m.addToken(t); err != nil {
				return err
			}
		}
		m.members = append(m.members, place)
	}
	m.firstMember = append(m.firstMember, len(m.members))
	return nil
}

// foldID folds the letter case of an ID that is an address or a hash.
func foldID(id string) string {
	if strings.HasPrefix(id, "0x") || strings.HasPrefix(id, "0X") {
		return strings.ToLower(id)
	}
	return id
}

// With returns the market at another block, with some pools in a new state.
// It shares its indexes with m, so it is much cheaper than [NewMarket].
func (m *Market) With(block Block, changed ...Pool) (*Market, error) {
	next := *m
	next.block, next.pools = block, slices.Clone(m.pools)
	for _, p := range changed {
		info := p.Info()
		at, known := m.PoolIndex(info.ID)
		if !known || !slices.Equal(m.pools[at].Info().Tokens, info.Tokens) {
			return nil, InputErrorf("the market has no pool %q with those tokens", info.ID)
		}
		next.pools[at] = p
	}
	return &next, nil
}

// Block returns where and when the market was read.
func (m *Market) Block() Block { return m.block }

// Tokens returns the market's tokens.
func (m *Market) Tokens() []Token { return m.tokens }

// Pools returns the market's pools.
func (m *Market) Pools() []Pool { return m.pools }

// PoolIndex returns the place in [Market.Pools] of the pool with an ID.
func (m *Market) PoolIndex(id string) (int, bool) {
	at, known := m.byID[id] // most are folded already, and folding is the slower part
	if !known {
		at, known = m.byID[foldID(id)]
	}
	return at, known
}

// Pool finds a pool by its ID, or by whichever of its key and its address is its own.
func (m *Market) Pool(id string) (Pool, error) {
	if at, known := m.PoolIndex(id); known {
		return m.pools[at], nil
	}
	var address common.Address
	var key common.Hash
	if common.IsHexAddress(id) {
		address = common.HexToAddress(id)
	} else if common.IsHexHash(id) {
		key = common.HexToHash(id)
	}
	for _, p := range m.pools {
		info := p.Info()
		if info.Key == key && (key != common.Hash{} || address != common.Address{} && info.Address == address) {
			return p, nil
		}
	}
	return nil, InputErrorf("unknown pool %q", id)
}

// TokenIndex returns a token's place in [Market.Tokens].
func (m *Market) TokenIndex(t Token) (int, bool) {
	if at, known := m.byAddress[t.Address]; known {
		return at, m.tokens[at] == t
	}
	for _, at := range m.bySymbol[strings.ToUpper(t.Symbol)] {
		if m.tokens[at] == t {
			return at, true
		}
	}
	return 0, false
}

// TokenIndexes returns the places in [Market.Tokens] of the tokens of the pool at a place in [Market.Pools].
// They must not be changed.
func (m *Market) TokenIndexes(pool int) []int {
	return slices.Clip(m.members[m.firstMember[pool]:m.firstMember[pool+1]])
}

// Token finds a token by its address, or by a symbol that no other token has.
// Letter case matters only where it tells two symbols apart.
func (m *Market) Token(name string) (Token, error) {
	if common.IsHexAddress(name) {
		// A symbol that looks like an address must not stand in for that address.
		if at, known := m.byAddress[common.HexToAddress(name)]; known {
			return m.tokens[at], nil
		}
		return Token{}, InputErrorf("unknown token %q", name)
	}
	matches := m.bySymbol[strings.ToUpper(name)]
	if exact := slices.DeleteFunc(slices.Clone(matches), func(at int) bool { return m.tokens[at].Symbol != name }); len(exact) > 0 {
		matches = exact
	}
	switch len(matches) {
	case 0:
		return Token{}, InputErrorf("unknown token %q", name)
	case 1:
		return m.tokens[matches[0]], nil
	}
	names := make([]string, len(matches))
	for i, at := range matches {
		names[i] = m.Name(m.tokens[at])
	}
	return Token{}, InputErrorf("%q could be any of %s; name the one that you mean", name, strings.Join(names, ", "))
}

// Name returns the token's symbol if that is printable and no other token has it, else its address.
func (m *Market) Name(t Token) string {
	if t.Address == (common.Address{}) {
		return t.String()
	}
	shared := slices.ContainsFunc(m.bySymbol[strings.ToUpper(t.Symbol)], func(at int) bool {
		return m.tokens[at].Symbol == t.Symbol && m.tokens[at] != t
	})
	if shared || t.Symbol != strings.TrimSpace(t.String()) || common.IsHexAddress(t.Symbol) {
		return t.hex()
	}
	return t.Symbol
}
