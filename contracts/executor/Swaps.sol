// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {FixedPointMathLib} from "solady/utils/FixedPointMathLib.sol";

import {IBasketPool} from "../IBasketPool.sol";
import {Bills} from "./Bills.sol";
import {Calls} from "./Calls.sol";
import {Asset, Ledger} from "./Ledger.sol";
import {Program} from "./Program.sol";
import {IBalancerV1Pool, ICurvePool, IMasset, IUniswapV2Pair, IUniswapV3Pool} from "./Venues.sol";

/// @notice Exact-input swaps. None sets a minimum of its own: the plan's limits are checked at its end.
/// @dev A step on a pool that pays first ends with a span of steps to run before the pool is paid.
library Swaps {
    // The prices just inside the ends of Uniswap V3's range, which set no limit.
    uint160 private constant LOWEST_PRICE = 4295128740;
    uint160 private constant HIGHEST_PRICE = 1461446703485210103287273052203988822378723970341;

    /// @dev tender, bought asset, recipient, sells first, fee's complement as a fraction, span
    function uniswapV2(Program memory p, address pair) internal {
        (Asset sell, uint256 amount) = Ledger.readTender(p);
        address to = Ledger.read(p).recipient(p);
        (uint256 out0, uint256 out1) = quoteV2(p, pair, amount);
        bytes calldata first = p.span();
        if (first.length == 0) {
            sell.pay(pair, amount);
            Calls.call(pair, abi.encodeCall(IUniswapV2Pair.swap, (out0, out1, to, "")));
        } else {
            bytes memory bill = Bills.make(first, Bills.add("", sell, amount));
            Bills.callWith(pair, bill, abi.encodeCall(IUniswapV2Pair.swap, (out0, out1, to, bill)));
        }
    }

    function quoteV2(Program memory p, address pair, uint256 amount) private returns (uint256, uint256) {
        (uint256 reserveIn, uint256 reserveOut) = reservesV2(pair);
        bool sellsFirst = p.flag();
        if (!sellsFirst) (reserveIn, reserveOut) = (reserveOut, reserveIn);
        amount *= p.number();
        uint256 out = FixedPointMathLib.fullMulDiv(amount, reserveOut, reserveIn * p.number() + amount);
        return sellsFirst ? (uint256(0), out) : (out, uint256(0));
    }

    function reservesV2(address pair) internal returns (uint256, uint256) {
        return abi.decode(Calls.call(pair, abi.encodeCall(IUniswapV2Pair.getReserves, ())), (uint256, uint256));
    }

    /// @dev tender, bought asset, recipient, sells first, span
    function uniswapV3(Program memory p, address pool) internal {
        (Asset sell, uint256 amount) = Ledger.readTender(p);
        address to = Ledger.read(p).recipient(p);
        bool sellsFirst = p.flag();
        bytes memory bill = Bills.make(p.span(), Bills.add("", sell, amount));
        uint160 limit = sellsFirst ? LOWEST_PRICE : HIGHEST_PRICE;
        Bills.callWith(pool, bill, abi.encodeCall(IUniswapV3Pool.swap, (to, sellsFirst, int256(amount), limit, bill)));
    }

    /// @dev token count; count of tenders, each a place in the pool and a tender;
    /// whether the caller is paid directly; count of asks, each a place, an asset and an amount; span
    function basket(Program memory p, address pool) internal {
        uint256[] memory tender = new uint256[](p.small());
        uint256[] memory ask = new uint256[](tender.length);
        bytes memory debts;
        for (uint256 n = p.small(); n != 0; --n) {
            uint256 place = p.small();
            (Asset sell, uint256 amount) = Ledger.readTender(p);
            tender[place] = amount;
            debts = Bills.add(debts, sell, amount);
        }
        address to = p.flag() ? Ledger.caller() : address(this);
        for (uint256 n = p.small(); n != 0; --n) {
            uint256 place = p.small();
            Asset buy = Ledger.read(p);
            if (to == address(this)) buy.expect();
            ask[place] = p.number();
        }
        bytes memory bill = Bills.make(p.span(), debts);
        Bills.callWith(pool, bill, abi.encodeCall(IBasketPool.trade, (tender, ask, 0, to, bill)));
    }

    /// @dev tender, bought asset
    function balancerV1(Program memory p, address pool) internal {
        (Asset sell, uint256 amount, Asset buy) = offer(p, pool);
        buy.expect();
        Calls.call(
            pool,
            abi.encodeCall(IBalancerV1Pool.swapExactAmountIn, (sell.token(), amount, buy.token(), 0, type(uint256).max))
        );
        sell.revoke(pool);
    }

    /// @dev tender, bought asset, the places of the two in the pool
    function curve(Program memory p, address pool) internal {
        (Asset sell, uint256 amount, Asset buy) = offer(p, pool);
        buy.expect();
        int128 i = int128(uint128(p.small()));
        int128 j = int128(uint128(p.small()));
        Calls.call(pool, abi.encodeCall(ICurvePool.exchange, (i, j, amount, 0)));
        sell.revoke(pool);
    }

    /// @dev tender, bought asset, recipient
    function mStable(Program memory p, address masset) internal {
        (Asset sell, uint256 amount, Asset buy) = offer(p, masset);
        Calls.call(masset, abi.encodeCall(IMasset.swap, (sell.token(), buy.token(), amount, buy.recipient(p))));
        sell.revoke(masset);
    }

    /// @dev Reads a tender and a bought asset, and approves the tender to `spender`.
    function offer(Program memory p, address spender) internal returns (Asset sell, uint256 amount, Asset buy) {
        (sell, amount) = Ledger.readTender(p);
        amount = sell.offer(spender, amount);
        buy = Ledger.read(p);
    }
}
