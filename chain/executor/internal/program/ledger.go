package program

import (
	"math/big"
	"slices"
)

// ledger is a signed amount for each asset. Its entries are replaced and never changed, so a
// shallow copy is a true one.
type ledger []*big.Int

func newLedger(assets int) ledger { return slices.Repeat(ledger{new(big.Int)}, assets) }

func (l ledger) add(asset int, amount *big.Int) { l[asset] = sum(l[asset], amount) }
func (l ledger) sub(asset int, amount *big.Int) { l[asset] = difference(l[asset], amount) }

func (l ledger) credit(flows []flow) {
	for _, f := range flows {
		l.add(f.asset, f.amount)
	}
}

func (l ledger) debit(flows []flow) {
	for _, f := range flows {
		l.sub(f.asset, f.amount)
	}
}

// after returns the ledger that moves leave.
func (l ledger) after(moves ...move) ledger {
	l = slices.Clone(l)
	for _, m := range moves {
		l.debit(m.tender)
		l.credit(m.receive)
	}
	return l
}

// shortfall returns the most by which each asset falls below zero, if moves are paid for in turn.
func (l ledger) shortfall(moves []move) ledger {
	worst := newLedger(len(l))
	for _, m := range moves {
		l = l.after(m)
		worst.raise(l.deficits())
	}
	return worst
}

// deficits returns how far each asset is below zero.
func (l ledger) deficits() ledger {
	deficits := newLedger(len(l))
	for asset, amount := range l {
		if amount.Sign() < 0 {
			deficits.sub(asset, amount)
		}
	}
	return deficits
}

// raise lifts each entry to at least floor's.
func (l ledger) raise(floor ledger) {
	for asset := range l {
		l[asset] = larger(l[asset], floor[asset])
	}
}

func (l ledger) solvent() bool {
	return !slices.ContainsFunc(l, func(amount *big.Int) bool { return amount.Sign() < 0 })
}

// flows lists the entries that are above zero.
func (l ledger) flows() []flow {
	var flows []flow
	for asset, amount := range l {
		if amount.Sign() > 0 {
			flows = append(flows, flow{asset, None, amount})
		}
	}
	return flows
}

func sum(x, y *big.Int) *big.Int        { return new(big.Int).Add(x, y) }
func difference(x, y *big.Int) *big.Int { return new(big.Int).Sub(x, y) }

func smaller(x, y *big.Int) *big.Int {
	if x.Cmp(y) < 0 {
		return x
	}
	return y
}

func larger(x, y *big.Int) *big.Int {
	if x.Cmp(y) > 0 {
		return x
	}
	return y
}
