// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Bills} from "./executor/Bills.sol";
import {Calls} from "./executor/Calls.sol";
import {Asset, Ledger} from "./executor/Ledger.sol";
import {Liquidity} from "./executor/Liquidity.sol";
import {Program, Programs} from "./executor/Program.sol";
import {Swaps} from "./executor/Swaps.sol";
import {Vault} from "./executor/Vault.sol";
import {IWrappedNative} from "./executor/Venues.sol";

/// @notice Runs a plan's steps atomically, and reverts unless every token ends within its limit.
/// It has no owner and no storage, makes no call that is not a typed step, and spends only the
/// approvals of whoever calls `execute`. It is unaudited.
/// @custom:runtime
contract Executor {
    /// @dev A step is one of these, the address that it calls, and what its function reads.
    enum Step {
        UniswapV2,
        UniswapV3,
        Basket,
        BalancerV1,
        Curve,
        MStable,
        VaultSwap,
        VaultBatch,
        VaultLoan,
        Deposit,
        Withdraw
    }

    /// @notice The measured change in the caller's balance of each token in the program's table.
    event Executed(address indexed caller, int256[] changes);

    error Expired(uint256 deadline, uint256 blockTime);

    /// @notice The caller's balance of a token changed by `actual`, which is below the plan's `least`.
    error LimitBroken(address token, int256 least, int256 actual);

    /// @notice A pool asked for more than the step tenders, or could fill only a part of it.
    error WrongCharge(address pool, int256 asked, uint256 tendered);

    /// @notice `execute` was called while a plan was running.
    error Reentered();

    /// @notice The native coin was sent other than for a plan that wraps it.
    error UnexpectedValue();

    /// @notice The caller would not take the native coin.
    error ValueRefused(uint256 amount);

    /// @notice Runs a program, which is
    ///  - a deadline;
    ///  - one more than the place in the table of the token that stands for the native coin, or zero;
    ///  - the table: a count of tokens, each with its address, the least change in the caller's
    ///    balance of it, and the most that may be taken from the caller on the way;
    ///  - steps, to the end.
    /// @return changes What the caller's balance of each token in the table changed by.
    function execute(bytes calldata program) external payable returns (int256[] memory changes) {
        if (Ledger.caller() != address(0)) revert Reentered();
        Program memory p = Programs.open(program);
        uint256 deadline = p.number();
        if (block.timestamp > deadline) revert Expired(deadline, block.timestamp);
        uint256 native = p.small();
        changes = new int256[](p.small());
        int256[] memory least = new int256[](changes.length);

        Ledger.begin(msg.sender, changes.length);
        for (uint256 i; i < changes.length; ++i) {
            address token = p.account();
            least[i] = p.signed();
            Asset.wrap(i).open(token, p.number());
            changes[i] = -int256(i + 1 == native ? msg.value : Calls.balanceOf(token, msg.sender));
        }
        if (msg.value != 0) {
            if (native == 0 || native > changes.length) revert UnexpectedValue();
            wrap(Asset.wrap(native - 1));
        }

        run(p);

        // Every transfer precedes every measurement, since a token's transfer can run any code.
        for (uint256 i; i < changes.length; ++i) {
            Asset a = Asset.wrap(i);
            uint256 held = a.held();
            if (held == 0) continue;
            if (i + 1 == native) changes[i] += unwrap(a, held);
            else Calls.transfer(a.token(), msg.sender, held);
        }
        for (uint256 i; i < changes.length; ++i) {
            address token = Asset.wrap(i).token();
            if (i + 1 != native) changes[i] += int256(Calls.balanceOf(token, msg.sender));
            if (changes[i] < least[i]) revert LimitBroken(token, least[i], changes[i]);
        }
        Ledger.end();
        emit Executed(msg.sender, changes);
    }

    function uniswapV3SwapCallback(int256 delta0, int256 delta1, bytes calldata bill) external {
        (Asset a, uint256 tendered) = discharge(resume(bill));
        int256 asked = delta0 > delta1 ? delta0 : delta1;
        if (asked != int256(tendered)) revert WrongCharge(msg.sender, asked, tendered);
        a.pay(msg.sender, tendered);
    }

    function basketPoolCallback(uint256[] calldata, bytes calldata bill) external {
        settle(bill);
    }

    function receiveFlashLoan(address[] calldata, uint256[] calldata, uint256[] calldata, bytes calldata bill) external {
        settle(bill);
    }

    /// @notice The callback of Uniswap V2, `(address, uint256, uint256, bytes)`, under whatever name a fork gives it.
    fallback() external {
        uint256 start = 36 + abi.decode(msg.data[100:], (uint256));
        settle(msg.data[start:][:abi.decode(msg.data[start - 32:], (uint256))]);
    }

    /// @notice Takes the native coin from its wrapper, during a plan.
    receive() external payable {
        if (Ledger.caller() == address(0)) revert UnexpectedValue();
    }

    function run(Program memory p) private {
        while (!p.done()) {
            Step step = Step(p.small());
            address target = p.account();
            if (step == Step.UniswapV2) Swaps.uniswapV2(p, target);
            else if (step == Step.UniswapV3) Swaps.uniswapV3(p, target);
            else if (step == Step.Basket) Swaps.basket(p, target);
            else if (step == Step.BalancerV1) Swaps.balancerV1(p, target);
            else if (step == Step.Curve) Swaps.curve(p, target);
            else if (step == Step.MStable) Swaps.mStable(p, target);
            else if (step == Step.VaultSwap) Vault.swap(p, target);
            else if (step == Step.VaultBatch) Vault.batch(p, target);
            else if (step == Step.VaultLoan) Vault.loan(p, target);
            else if (step == Step.Deposit) Liquidity.deposit(p, target);
            else Liquidity.withdraw(p, target);
        }
    }

    /// @dev Checks a callback, runs the steps that it funds, and returns the debts on its bill.
    function resume(bytes calldata bill) private returns (Program memory debts) {
        Bills.accept(bill);
        debts = Programs.open(bill);
        run(Programs.open(debts.span()));
    }

    function discharge(Program memory debts) private returns (Asset a, uint256 amount) {
        (a, amount) = (Ledger.read(debts), debts.number());
        a.discharge(amount);
    }

    function settle(bytes calldata bill) private {
        for (Program memory debts = resume(bill); !debts.done();) {
            (Asset a, uint256 amount) = discharge(debts);
            a.pay(msg.sender, amount);
        }
    }

    function wrap(Asset a) private {
        a.expect();
        a.owe(msg.value);
        Calls.call(a.token(), msg.value, abi.encodeCall(IWrappedNative.deposit, ()));
    }

    /// @dev Sends the caller what unwrapping really brought.
    function unwrap(Asset a, uint256 amount) private returns (int256) {
        uint256 donated = address(this).balance;
        Calls.call(a.token(), abi.encodeCall(IWrappedNative.withdraw, (amount)));
        amount = address(this).balance - donated;
        (bool taken,) = msg.sender.call{value: amount}("");
        if (!taken) revert ValueRefused(amount);
        return int256(amount);
    }
}
