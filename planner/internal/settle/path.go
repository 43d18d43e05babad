package settle

import "slices"

// Adopt books swaps whose amounts are already exact, one for each trade, and holds the totals to the limits.
func Adopt(p *Problem, swaps []Step) *Error {
	p.connect()
	for _, swap := range swaps {
		t := &p.Trades[slices.IndexFunc(p.Trades, func(t Trade) bool { return t.Pool.Info() == swap.Pool.Info() })]
		in, out := &t.Tender[0], &t.Receive[0]
		in.actual, out.actual = swap.Tender[0].Units, swap.Receive[0].Units
		in.Account.Net.Sub(&in.Account.Net, &in.actual)
		out.Account.Net.Add(&out.Account.Net, &out.actual)
	}
	return p.check()
}
