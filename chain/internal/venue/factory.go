package venue

import (
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/cfmmplanner/cfmm-planner/chain/internal/view"
)

// Pair is two tokens between which pools are sought.
type Pair [2]common.Address

// Factory is how the pools of one kind of factory are found. It has either Find, or the rest.
type Factory struct {
	// Find asks the factory for its pools between two tokens.
	Find func(s *view.Session, factory common.Address, pair Pair) []common.Address

	// Event announces each new pool, in the topic at an index.
	Event common.Hash
	Topic int

	// Holds returns the address and the tokens of an announced pool.
	Holds func(s *view.Session, factory common.Address, pool common.Hash) (common.Address, []common.Address)
}

// Factories lists the kinds of factory, as config files spell them.
var Factories = map[string]Factory{
	"uniswap-v2":  {Find: findUniswapV2},
	"uniswap-v3":  {Find: findUniswapV3},
	"curve":       {Find: findCurve},
	"balancer-v2": {Event: eventID("PoolRegistered(bytes32,address,uint8)"), Topic: 1, Holds: balancerV2Holds},
	"balancer-v1": {Event: eventID("LOG_NEW_POOL(address,address)"), Topic: 2, Holds: balancerV1Holds},
}

// v3Fees are the tiers of Uniswap's factories, and 0.25% for PancakeSwap's.
var v3Fees = []int{100, 200, 300, 400, 500, 2500, 3000, 10_000}

func findUniswapV2(s *view.Session, factory common.Address, pair Pair) []common.Address {
	return found(s.Ask(view.Method("getPair(address,address)").On(factory, pair[0], pair[1])))
}

func findUniswapV3(s *view.Session, factory common.Address, pair Pair) []common.Address {
	answers := make([]*view.Answer, len(v3Fees))
	for i, fee := range v3Fees {
		answers[i] = s.Ask(view.Method("getPool(address,address,uint24)").On(factory, pair[0], pair[1], fee))
	}
	return found(answers...)
}

func findCurve(s *view.Session, registry common.Address, pair Pair) []common.Address {
	const most = 1 << 12
	var pools []common.Address
	for page := 2; page < most; page *= 4 {
		answers := make([]*view.Answer, page)
		for i := range answers {
			answers[i] = s.Ask(view.Method("find_pool_for_coins(address,address,uint256)").On(registry, pair[0], pair[1], len(pools)+i))
		}
		more := found(answers...)
		if pools = append(pools, more...); len(more) < page {
			answers[len(more)].Volatile() // not every factory announces a new pool
			return pools
		}
	}
	s.Fail(errors.New("its list of pools has no end"))
	return nil
}

// found returns the addresses that are not zero.
func found(answers ...*view.Answer) []common.Address {
	var pools []common.Address
	for _, a := range answers {
		if pool := a.Address(0); pool != (common.Address{}) {
			pools = append(pools, pool)
		}
	}
	return pools
}

// RequireCode fails the session if there is no contract at an address.
func RequireCode(s *view.Session, address common.Address) {
	if s.Ask(inspect.On(view.Self, address).Words(2)).Fixed().Uint64(1) == 0 {
		s.Fail(errors.New("there is no contract at that address"))
	}
}

func balancerV2Holds(s *view.Session, vault common.Address, id common.Hash) (common.Address, []common.Address) {
	s.WatchTopic(id)
	return common.Address(id[:]), listed(s.Ask(poolTokens(vault, id)))
}

func balancerV1Holds(s *view.Session, _ common.Address, topic common.Hash) (common.Address, []common.Address) {
	pool := common.BytesToAddress(topic[:])
	s.Watch(pool)
	return pool, listed(s.Ask(getCurrentTokens.On(pool).Words(listWords).Costing(20_000)))
}

// listed returns the addresses in an answer's first array, as far as they were kept. A pool that
// a reorganisation has undone lists none.
func listed(a *view.Answer) []common.Address {
	if !a.OK() {
		return nil
	}
	var tokens []common.Address
	at := a.Follow(0, 0)
	for i := at + 1; i < a.Len() && uint64(i-at) <= a.Uint64(at); i++ {
		tokens = append(tokens, a.Address(i))
	}
	return tokens
}
