package executor

import (
	"cmp"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/math"

	"github.com/cfmmplanner/cfmm-planner/chain/executor/internal/program"
	"github.com/cfmmplanner/cfmm-planner/planner"
)

// Call is a transaction without its sender, nonce and fees.
type Call struct {
	Label string // what it is for, in a few words
	To    common.Address
	Value *big.Int
	Data  []byte

	// Gas is what the call used in a simulation. It is zero if there was none, and is not a limit.
	Gas uint64
}

// Bundle is what an account must send, in order, to execute a plan.
type Bundle struct {
	ChainID uint64 // zero if it is not known

	// Calls are any deployment and approvals, and last the trade. A plan that does not trade has none.
	Calls []Call

	// Deadline is the last chain time at which the trade can be mined.
	Deadline uint64

	// Planned is what the plan promises, and WorstCase the least that the trade can do without reverting.
	Planned, WorstCase Movement

	Warnings []string
}

// Encode returns the unsigned calls for a plan, for any account, without asking a node. The
// deadline counts from now, which is a chain time such as that of the plan's block.
//
// It assumes that the contract is deployed, that it has no allowance yet, and that the wallet has
// what the plan assumes. [Executor.Prepare] checks all three.
func Encode(plan *planner.Plan, now uint64, options Options) (*Bundle, error) {
	o, err := newOrder(plan, options)
	if err != nil {
		return nil, err
	}
	if o.draft == nil {
		return &Bundle{ChainID: plan.Market.Block().ChainID}, nil
	}
	if err := options.CheckImpact(plan); err != nil {
		return nil, err
	}
	bundle, err := o.bundle(&wallet{chainID: plan.Market.Block().ChainID, now: now, deployed: true})
	if err != nil {
		return nil, err
	}
	bundle.Warnings = []string{"these calls were not simulated: before approving, or sending any native coin, check that " +
		Address().Hex() + " has code, with the hash " + codeHash().Hex()}
	return bundle, nil
}

// order is a checked plan with its options.
type order struct {
	plan    *planner.Plan
	options Options
	draft   *program.Draft // nil if the plan does not trade
}

func newOrder(plan *planner.Plan, options Options) (*order, error) {
	if err := options.Check(); err != nil {
		return nil, err
	}
	o := &order{plan: plan, options: options}
	if plan.Status == planner.StatusNoTrade && len(plan.Steps) == 0 && plan.Liquidity == nil {
		return o, nil
	}
	var err error
	o.draft, err = program.NewDraft(plan)
	return o, err
}

// bundle returns the calls that the order still needs from a wallet.
func (o *order) bundle(w *wallet) (*Bundle, error) {
	deadline := o.options.deadline(w.now)
	compiled, err := o.draft.Compile(program.Terms{
		Slippage: o.options.slippage(), Deadline: deadline, Balances: w.balances,
		Lender: cmp.Or(o.options.Lender, program.Vault(o.plan.Market), w.vault),
	})
	if err != nil {
		return nil, err
	}
	b := &Bundle{
		ChainID: w.chainID, Deadline: deadline,
		Planned: o.movement(o.draft.Planned()), WorstCase: o.movement(compiled.Least),
	}
	if !w.deployed {
		b.Calls = append(b.Calls, deployCall())
	}
	for asset, needed := range compiled.Approve {
		b.Calls = append(b.Calls, o.approvals(asset, w.allowance(asset), needed)...)
	}
	label := "trade"
	if o.plan.Liquidity != nil {
		label = string(o.plan.Liquidity.Action)
	}
	b.Calls = append(b.Calls, Call{Label: label, To: Address(), Value: compiled.Value, Data: contract().PackExecute(compiled.Code)})
	return b, nil
}

// approvals raises an allowance that is too small. USDT changes one only to or from zero.
func (o *order) approvals(asset int, allowance, needed *big.Int) []Call {
	if allowance.Cmp(needed) >= 0 {
		return nil
	}
	approve := func(label string, amount *big.Int) Call {
		return Call{
			Label: label, To: o.draft.Tokens[asset].Address, Value: new(big.Int),
			Data: tokenCall("approve(address,uint256)", Address().Bytes(), amount.Bytes()),
		}
	}
	var calls []Call
	if allowance.Sign() > 0 {
		calls = append(calls, approve("reset the approval of "+o.draft.Name(asset), new(big.Int)))
	}
	if o.options.StandingApprovals {
		return append(calls, approve("approve "+o.draft.Name(asset)+" without limit", math.MaxBig256))
	}
	return append(calls, approve("approve "+o.draft.Format(asset, needed), needed))
}
