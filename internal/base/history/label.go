package history

import (
	"slices"
	"strings"

	"github.com/cfmmplanner/cfmm-planner/internal/base/pattern"
)

// Pair is a token, and the currency that its prices are in.
type Pair struct {
	Base  string
	Quote string // as [Currency] names it, or empty if the label does not say
}

const dollar = "USD"

// currencies are what prices are quoted in. Those that track one another share a name.
var currencies = []struct {
	name    string
	symbols []string
}{
	{dollar, []string{"USD", "$", "USDT", "USDC", "DAI", "FDUSD", "BUSD", "TUSD", "ZUSD"}},
	{"EUR", []string{"EUR", "€", "EURC", "ZEUR"}},
	{"GBP", []string{"GBP", "£", "ZGBP"}},
	{"JPY", []string{"JPY", "ZJPY"}},
	{"CAD", []string{"CAD", "ZCAD"}},
	{"AUD", []string{"AUD"}},
	{"CHF", []string{"CHF"}},
	{"TRY", []string{"TRY"}},
	{"BRL", []string{"BRL"}},
	{"BTC", []string{"BTC", "XBT", "WBTC", "XXBT"}},
	{"ETH", []string{"ETH", "WETH", "XETH"}},
	{"BNB", []string{"BNB"}},
}

// Currency returns the currency that a symbol stands for, or "" if prices are not quoted in it.
func Currency(symbol string) string {
	for _, c := range currencies {
		if isAnyOf(symbol, c.symbols...) {
			return c.name
		}
	}
	return ""
}

// aliases are Kraken's symbols, and the names that CoinMarketCap gives its files.
var aliases = map[string]string{
	"xbt": "BTC", "xxbt": "BTC", "xeth": "ETH",
	"bitcoin": "BTC", "wrapped bitcoin": "WBTC", "ethereum": "ETH", "chainlink": "LINK", "uniswap": "UNI",
	"tether": "USDT", "tether usdt": "USDT", "usd coin": "USDC",
}

// fillers say nothing of the token or the currency.
var fillers = []string{
	"price", "prices", "close", "closing", "adj", "in", "max", "history", "historical", "data", "daily", "hourly",
	"coinmarketcap", "binance", "kraken",
}

func isAnyOf(word string, words ...string) bool {
	return slices.ContainsFunc(words, func(w string) bool { return strings.EqualFold(w, word) })
}

func wordsOf(label string) []string {
	return strings.FieldsFunc(label, func(r rune) bool { return strings.ContainsRune(" -_/()[]',:*", r) })
}

func hasWord(label string, words ...string) bool {
	return slices.ContainsFunc(wordsOf(label), func(word string) bool { return isAnyOf(word, words...) })
}

// pairsIn returns what a label could stand for: a token of that very name, and then, for
// "ETH-USD Close", "ETH/USDT" or "ETHUSDT", ETH in dollars.
func pairsIn(label string) []Pair {
	return append([]Pair{{Base: label}}, pairsOf(wordsOf(label), strings.Contains(label, "/"))...)
}

// spanPattern matches a part of a date, or the length of a candle.
var spanPattern = pattern.New(`(?i)^\d*(s|m|min|h|d|w|mo)?$`)

// pairsInFileName is [pairsIn] for a name such as ETHUSDT-1d-2026-01 or XBTUSD_1440.
func pairsInFileName(name string, candles bool) []Pair {
	words := wordsOf(name)
	if len(words) == 0 {
		return nil
	}
	rest := slices.DeleteFunc(words[1:], spanPattern().MatchString)
	spanned := len(rest) < len(words)-1
	pairs := pairsOf(append(words[:1], rest...), false)
	if candles && spanned && len(pairs) > 1 {
		pairs = pairs[1:] // an exchange's CRVUSD_1440 is CRV in dollars, and never crvUSD
	}
	return append([]Pair{{Base: name}}, pairs...)
}

// pairsOf reads a label's words. Unless they are ordered, as a slash makes them, the currency may come first.
func pairsOf(words []string, ordered bool) []Pair {
	words = slices.DeleteFunc(words, func(word string) bool { return isAnyOf(word, fillers...) })
	if len(words) == 3 && Currency(words[1]) == Currency(words[2]) && Currency(words[1]) != "" {
		words = words[:2] // ETH/USDT:USDT, or ETH USD ($)
	}
	if symbol := aliases[strings.ToLower(strings.Join(words, " "))]; symbol != "" {
		return []Pair{{Base: symbol}}
	}
	switch {
	case len(words) == 1:
		return append([]Pair{{Base: words[0]}}, splitTicker(words[0])...)
	case len(words) != 2:
		return nil
	case !ordered && isAnyOf(words[0], "USD", "EUR", "GBP", "$", "€", "£"):
		return []Pair{newPair(words[1], words[0])}
	case Currency(words[1]) != "":
		return []Pair{newPair(words[0], words[1])}
	}
	return nil
}

func newPair(base, quote string) Pair {
	if symbol := aliases[strings.ToLower(base)]; symbol != "" {
		base = symbol
	}
	return Pair{base, Currency(quote)}
}

// splitTicker returns the pairs that an exchange could write as one word, the longest base first.
// A word in mixed case, such as crvUSD or stETH, is a token's own symbol.
func splitTicker(ticker string) (pairs []Pair) {
	const shortestBase, shortestQuote, longestQuote = 2, 3, 5
	if ticker != strings.ToUpper(ticker) && ticker != strings.ToLower(ticker) {
		return nil
	}
	for at := len(ticker) - shortestQuote; at >= max(shortestBase, len(ticker)-longestQuote); at-- {
		if Currency(ticker[at:]) != "" {
			pairs = append(pairs, newPair(ticker[:at], ticker[at:]))
		}
	}
	return pairs
}
