// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {FixedPointMathLib} from "solady/utils/FixedPointMathLib.sol";

import {Calls} from "./Calls.sol";
import {Program, Programs} from "./Program.sol";

/// @dev One token of the running plan, by its place in the program's table.
type Asset is uint256;

using Ledger for Asset global;

/// @notice What the running plan holds and owes of each token, in transient storage.
/// @dev `pull` is the only code that spends an approval, and it takes from the plan's caller alone.
library Ledger {
    /// @notice The plan needs more of a token from its caller than the maximum that it set.
    error TenderExceeded(address token, uint256 needed, uint256 left);

    // Slot 0 is the caller's, slot 1 the size of the table, and slot 2 belongs to Bills.
    uint256 private constant CALLER = 0;
    uint256 private constant COUNT = 1;
    uint256 private constant FIRST_ASSET = 4;

    // Each asset has four slots.
    uint256 private constant TOKEN = 0;
    uint256 private constant PULLABLE = 1; // what may still be taken from the caller
    uint256 private constant DEBT = 2; // what has been taken from the caller, or is owed to a pool
    uint256 private constant BASE = 3; // one more than the balance that is not the plan's; zero until it matters

    /// @dev Starts a plan with a table of `count` tokens. It is over once the caller is zero again.
    function begin(address account, uint256 count) internal {
        store(CALLER, uint160(account));
        store(COUNT, count);
    }

    function end() internal {
        store(CALLER, 0);
    }

    function caller() internal view returns (address) {
        return address(uint160(load(CALLER)));
    }

    /// @dev Writes every slot, since an earlier plan of the same transaction may have used them.
    function open(Asset a, address tokenAddress, uint256 pullable) internal {
        store(slot(a, TOKEN), uint160(tokenAddress));
        store(slot(a, PULLABLE), pullable);
        store(slot(a, DEBT), 0);
        store(slot(a, BASE), 0);
    }

    function read(Program memory p) internal view returns (Asset) {
        uint256 index = p.small();
        if (index >= load(COUNT)) revert Programs.Malformed(p.at);
        return Asset.wrap(index);
    }

    /// @dev Reads an asset and the amount of it that a step tenders. The planned amount is scaled by
    /// (position + outlook) / base, where position is the plan's net change in the token so far.
    /// The encoder makes that ratio one on unchanged state. A base of zero means a fixed amount.
    function readTender(Program memory p) internal view returns (Asset a, uint256 amount) {
        (a, amount) = (read(p), p.number());
        uint256 base = p.number();
        if (base == 0) return (a, amount);
        int256 actual = int256(held(a)) - int256(load(slot(a, DEBT))) + p.signed();
        amount = actual > 0 ? FixedPointMathLib.fullMulDiv(amount, uint256(actual), base) : 0;
    }

    /// @dev Reads whether a step pays the caller directly, and returns whom it pays.
    function recipient(Asset a, Program memory p) internal returns (address) {
        return p.flag() ? caller() : expect(a);
    }

    function token(Asset a) internal view returns (address) {
        return address(uint160(load(slot(a, TOKEN))));
    }

    /// @dev Must precede any arrival of the token here. Whatever is here already was donated, and
    /// stays out of the plan. Returns this contract's address.
    function expect(Asset a) internal returns (address) {
        if (load(slot(a, BASE)) == 0) store(slot(a, BASE), Calls.balanceOf(token(a), address(this)) + 1);
        return address(this);
    }

    /// @dev Measures how much of the token is here for the plan.
    function held(Asset a) internal view returns (uint256) {
        uint256 base = load(slot(a, BASE));
        return base == 0 ? 0 : FixedPointMathLib.zeroFloorSub(Calls.balanceOf(token(a), address(this)), base - 1);
    }

    function owe(Asset a, uint256 amount) internal {
        store(slot(a, DEBT), load(slot(a, DEBT)) + amount);
    }

    function discharge(Asset a, uint256 amount) internal {
        store(slot(a, DEBT), load(slot(a, DEBT)) - amount);
    }

    /// @dev Pays from what the plan holds, and the rest straight from the caller.
    function pay(Asset a, address to, uint256 amount) internal {
        uint256 own = FixedPointMathLib.min(held(a), amount);
        if (own != 0) Calls.transfer(token(a), to, own);
        if (amount > own) pull(a, to, amount - own);
    }

    /// @dev Brings `amount` here, and returns how much of it arrived.
    function gather(Asset a, uint256 amount) internal returns (uint256) {
        uint256 own = held(a);
        if (own >= amount) return amount;
        pull(a, expect(a), amount - own);
        return FixedPointMathLib.min(held(a), amount);
    }

    /// @dev Gathers `amount` for a pool that collects its own payment. `revoke` must follow.
    function offer(Asset a, address spender, uint256 amount) internal returns (uint256 offered) {
        offered = gather(a, amount);
        if (offered != 0) Calls.approve(token(a), spender, offered);
    }

    function revoke(Asset a, address spender) internal {
        Calls.revoke(token(a), spender);
    }

    function pull(Asset a, address to, uint256 amount) private {
        uint256 left = load(slot(a, PULLABLE));
        if (amount > left) revert TenderExceeded(token(a), amount, left);
        store(slot(a, PULLABLE), left - amount);
        owe(a, amount);
        Calls.transferFrom(token(a), caller(), to, amount);
    }

    function slot(Asset a, uint256 field) private pure returns (uint256) {
        unchecked {
            return FIRST_ASSET + 4 * Asset.unwrap(a) + field;
        }
    }

    function load(uint256 key) private view returns (uint256 value) {
        assembly ("memory-safe") {
            value := tload(key)
        }
    }

    function store(uint256 key, uint256 value) private {
        assembly ("memory-safe") {
            tstore(key, value)
        }
    }
}
