package input

import (
	"math"
	"strconv"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/width"

	"github.com/cfmmplanner/cfmm-planner/cfmm"
	"github.com/cfmmplanner/cfmm-planner/internal/base/pattern"
)

const maxNumberLength = 400

// mark is the character between a number's whole part and its fraction.
type mark byte

// The zero mark is for a number that stands alone. A point is then a decimal point, and a comma
// must speak for itself.
const (
	pointMark mark = '.'
	commaMark mark = ','

	// eitherMark is for a table that could come from anywhere: a point too must speak for itself.
	eitherMark mark = '?'
)

// number is a number as someone typed it, taken apart.
type number struct {
	negative bool
	digits   string // with any separators
	exponent string // with its e
	currency string
	percent  bool
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func allDigits(text string) bool {
	for i := range len(text) {
		if !isDigit(text[i]) {
			return false
		}
	}
	return true
}

// plain reports whether text is digits with at most a minus and a point, as nearly every number is.
func plain(text string) bool {
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	return whole != "" && len(text) <= maxNumberLength && allDigits(whole) && allDigits(fraction)
}

const currency = `((?:US|[ACR])?\p{Sc}|Ξ|USD|EUR|GBP|CHF|JPY)?`

var numberPattern = pattern.New(`^([-+]?) *` + currency + ` *([-+]?)([.,]?\d(?:[\d.,' _]*[\d.])?)([eE][-+]?\d+)? *` + currency + `(%?)$`)

func splitNumber(text string) (number, bool) {
	if len(text) > maxNumberLength {
		return number{}, false
	}
	if inner, opened := strings.CutPrefix(text, "("); opened && strings.HasSuffix(inner, ")") {
		text = "-" + strings.TrimSuffix(inner, ")") // as accountants write it
	}
	parts := numberPattern().FindStringSubmatch(strings.Map(func(r rune) rune {
		switch {
		case r == '−':
			return '-'
		case r == '’':
			return '\''
		case unicode.IsSpace(r):
			return ' '
		}
		return r
	}, width.Fold.String(Trim(text))))
	if parts == nil {
		return number{}, false
	}
	sign, currency, percent := parts[1]+parts[3], parts[2]+parts[6], parts[7] != ""
	valid := len(sign) < 2 && (parts[2] == "" || parts[6] == "") && (currency == "" || !percent)
	return number{sign == "-", parts[4], parts[5], currency, percent}, valid
}

// under returns the number as plain decimal text, if it is well formed with that decimal mark.
func (n number) under(m mark) (string, bool) {
	whole, fraction, _ := strings.Cut(n.digits, string(m))
	whole, grouped := ungroup(whole)
	if fraction != "" {
		whole += "." + fraction
	}
	if n.negative {
		whole = "-" + whole
	}
	return whole + n.exponent, grouped && allDigits(fraction)
}

// ungroup removes thousands separators, which must all be alike and in their places.
func ungroup(whole string) (string, bool) {
	at := strings.IndexAny(whole, ".,' _")
	if at < 0 {
		return whole, true
	}
	groups := strings.Split(whole, whole[at:at+1])
	if at == 0 || at > 3 || whole[0] == '0' {
		return "", false
	}
	for i, group := range groups[1:] {
		lakh := len(group) == 2 && i < len(groups)-2 && whole[at] == ',' // as in 1,23,456
		if !allDigits(group) || len(group) != 3 && !lakh {
			return "", false
		}
	}
	return strings.Join(groups, ""), true
}

// markOf returns the decimal mark that a number must have, or zero if it could have either.
func markOf(text string) mark {
	if at := strings.IndexAny(text, ".,"); at < 0 {
		return 0
	} else if len(text)-at != 4 && plain(strings.Replace(text, ",", ".", 1)) {
		return mark(text[at])
	}
	n, ok := splitNumber(text)
	if !ok {
		return 0
	}
	_, point := n.under(pointMark)
	_, comma := n.under(commaMark)
	switch {
	case point && !comma:
		return pointMark
	case comma && !point:
		return commaMark
	}
	return 0
}

// read returns text as a plain decimal, with or without an exponent, and what else it carried.
func (m mark) read(text string) (string, number, error) {
	if (m == 0 || m == pointMark) && plain(text) {
		return text, number{}, nil
	}
	if m == commaMark && !strings.Contains(text, ".") {
		if pointed := strings.Replace(text, ",", ".", 1); plain(pointed) {
			return pointed, number{}, nil
		}
	}
	n, ok := splitNumber(text)
	point, asPoint := n.under(pointMark)
	comma, asComma := n.under(commaMark)
	switch {
	case !ok:
	case asPoint && asComma && point != comma && (m == eitherMark || m == 0 && strings.Contains(n.digits, ",")):
		return "", n, cfmm.InputErrorf("%.50q is ambiguous: write %s or %s", Trim(text), point, comma)
	case m != commaMark && asPoint:
		return point, n, nil
	case m != pointMark && asComma:
		return comma, n, nil
	}
	return "", n, cfmm.InputErrorf("%.50q is not a number", text)
}

// decimal returns a number that is not a percentage as plain text.
func (m mark) decimal(text string) (plain, currency string, err error) {
	plain, n, err := m.read(text)
	if err == nil && n.percent {
		err = cfmm.InputErrorf("%.50q is a percentage, which has no meaning here", text)
	}
	return plain, n.currency, err
}

// Fraction returns a number or a percentage as plain decimal text: 0.003 for "0.3%".
func Fraction(text string) (string, error) { return mark(0).fraction(text) }

func (m mark) fraction(text string) (string, error) {
	plain, n, err := m.read(text)
	if err != nil || !n.percent {
		return plain, err
	}
	body, negative := strings.CutPrefix(strings.TrimSuffix(plain, n.exponent), "-")
	whole, fraction, _ := strings.Cut(body, ".")
	whole = strings.Repeat("0", max(3-len(whole), 0)) + whole
	body = whole[:len(whole)-2] + "." + whole[len(whole)-2:] + fraction + n.exponent
	if negative {
		return "-" + body, nil
	}
	return body, nil
}

// Float reads a finite number or a percentage.
func Float(text string) (float64, error) { return mark(0).float(text) }

func (m mark) float(text string) (float64, error) {
	plain, err := m.fraction(text)
	if err != nil {
		return 0, err
	}
	x, err := strconv.ParseFloat(plain, 64)
	if err != nil {
		return 0, cfmm.InputErrorf("%.50q is too large", text)
	}
	return x, nil
}

// Duration reads a length of time such as 250ms, 1h30m, 7d or "2 weeks".
func Duration(text string) (time.Duration, error) {
	const day = 24 * time.Hour
	compact := strings.ToLower(strings.Join(strings.Fields(text), ""))
	// 1M is a month to traders and a minute to Go.
	if d, err := time.ParseDuration(compact); err == nil && d >= 0 && !strings.HasSuffix(Trim(text), "M") {
		return d, nil
	}
	count := strings.TrimRightFunc(compact, unicode.IsLetter)
	unit := map[string]time.Duration{
		"sec": time.Second, "second": time.Second, "min": time.Minute, "minute": time.Minute,
		"h": time.Hour, "hr": time.Hour, "hour": time.Hour, "d": day, "day": day, "w": 7 * day, "week": 7 * day,
		"mo": 30 * day, "month": 30 * day, "y": 365 * day, "year": 365 * day,
	}[strings.TrimSuffix(compact[len(count):], "s")]
	x, err := Float(count)
	if err != nil || unit == 0 || x < 0 || x*float64(unit) >= math.MaxInt64 {
		return 0, cfmm.InputErrorf("%.50q is not a length of time such as 500ms, 12h or 7d", text)
	}
	return time.Duration(x * float64(unit)), nil
}
