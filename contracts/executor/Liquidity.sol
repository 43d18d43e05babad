// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {FixedPointMathLib} from "solady/utils/FixedPointMathLib.sol";

import {IBasketPool} from "../IBasketPool.sol";
import {Calls} from "./Calls.sol";
import {Asset, Ledger} from "./Ledger.sol";
import {Program} from "./Program.sol";
import {Swaps} from "./Swaps.sol";
import {IBalancerVault, ICurveClassicPool, ICurveNGPool, ICurvePool, IUniswapV2Pair} from "./Venues.sol";

/// @notice Deposits and withdrawals. Shares are a token like any other, with a limit like any other.
/// @dev Both steps go on with a venue, and for Balancer a pool id. Their target is then its Vault.
library Liquidity {
    enum Venue {
        Basket,
        UniswapV2,
        Balancer,
        Curve,
        CurveClassic,
        CurveNG
    }

    enum Sizing {
        Proportional, // the largest basket, within the amounts, in the ratio of the reserves
        AsGiven,
        First // as given, into an empty pool
    }

    struct Pool {
        address target;
        Venue venue;
        bytes32 id;
    }

    /// @dev In place of a token's place, asks a withdrawal for all the pool's tokens.
    uint256 private constant ALL_TOKENS = 0xff;

    /// @dev pool, share asset, sizing, count of the pool's tokens, a tender for each
    function deposit(Program memory p, address target) internal {
        Pool memory pool = read(p, target);
        Ledger.read(p).expect();
        Sizing sizing = Sizing(p.small());
        Asset[] memory assets = new Asset[](p.small());
        uint256[] memory amounts = new uint256[](assets.length);
        // Taking the whole maximum, and returning the rest, uses up the caller's approval.
        for (uint256 i; i < assets.length; ++i) {
            (Asset a, uint256 limit) = Ledger.readTender(p);
            (assets[i], amounts[i]) = (a, a.gather(limit));
        }
        // A BasketPool finds its own valid basket, which need not be proportional.
        if (sizing == Sizing.Proportional && pool.venue != Venue.Basket) fit(amounts, reserves(pool, amounts.length));

        bool collects = pool.venue != Venue.UniswapV2;
        for (uint256 i; i < assets.length; ++i) {
            if (collects) assets[i].offer(target, amounts[i]);
            else assets[i].pay(target, amounts[i]);
        }
        Calls.call(target, depositCall(pool, amounts, sizing));
        for (uint256 i; collects && i < assets.length; ++i) {
            assets[i].revoke(target);
        }
    }

    /// @dev pool, tender of shares, count of the pool's tokens, an asset for each, the place of the one to take
    function withdraw(Program memory p, address target) internal {
        Pool memory pool = read(p, target);
        (Asset share, uint256 shares) = Ledger.readTender(p);
        uint256 count = p.small();
        for (uint256 i; i < count; ++i) {
            Ledger.read(p).expect();
        }
        if (pool.venue == Venue.UniswapV2) share.pay(target, shares);
        else shares = share.gather(shares);
        Calls.call(target, withdrawCall(pool, shares, count, p.small()));
    }

    function read(Program memory p, address target) private pure returns (Pool memory pool) {
        (pool.target, pool.venue) = (target, Venue(p.small()));
        if (pool.venue == Venue.Balancer) pool.id = bytes32(p.word(32));
    }

    /// @dev Cuts limits down to the ratio of r, keeping whole the one that binds.
    function fit(uint256[] memory limits, uint256[] memory r) private pure {
        (uint256 limit, uint256 reserve) = (limits[0], r[0]);
        for (uint256 i = 1; i < limits.length; ++i) {
            if (limits[i] * reserve < limit * r[i]) (limit, reserve) = (limits[i], r[i]);
        }
        for (uint256 i; i < limits.length; ++i) {
            limits[i] = FixedPointMathLib.fullMulDiv(limit, r[i], reserve);
        }
    }

    function reserves(Pool memory pool, uint256 count) private returns (uint256[] memory r) {
        r = new uint256[](count);
        if (pool.venue == Venue.UniswapV2) {
            (r[0], r[1]) = Swaps.reservesV2(pool.target);
        } else if (pool.venue == Venue.Balancer) {
            (, r) = vaultTokens(pool);
        } else {
            bytes4 getter =
                pool.venue == Venue.CurveClassic ? ICurveClassicPool.balances.selector : ICurvePool.balances.selector;
            for (uint256 i; i < count; ++i) {
                r[i] = abi.decode(Calls.call(pool.target, abi.encodeWithSelector(getter, i)), (uint256));
            }
        }
    }

    function depositCall(Pool memory pool, uint256[] memory amounts, Sizing sizing) private returns (bytes memory) {
        if (pool.venue == Venue.Basket) return abi.encodeCall(IBasketPool.deposit, (amounts, 0, address(this)));
        if (pool.venue == Venue.UniswapV2) return abi.encodeCall(IUniswapV2Pair.mint, (address(this)));
        if (pool.venue == Venue.CurveNG) return abi.encodeCall(ICurveNGPool.add_liquidity, (amounts, 0));
        if (pool.venue != Venue.Balancer) {
            return abi.encodePacked(selector("add_liquidity(uint256[", amounts.length, "],uint256)"), amounts, uint256(0));
        }
        // The pool's join kinds: 0 is INIT, and 1 is EXACT_TOKENS_IN_FOR_BPT_OUT. Our approvals are the limit.
        bytes memory join = abi.encode(sizing == Sizing.First ? 0 : 1, amounts, 0);
        return vaultCall(pool, IBalancerVault.joinPool.selector, type(uint256).max, join);
    }

    function withdrawCall(Pool memory pool, uint256 shares, uint256 count, uint256 only) private returns (bytes memory) {
        uint256[] memory none = new uint256[](count);
        if (pool.venue == Venue.Basket) return abi.encodeCall(IBasketPool.withdraw, (shares, none, address(this)));
        if (pool.venue == Venue.UniswapV2) return abi.encodeCall(IUniswapV2Pair.burn, (address(this)));
        if (pool.venue == Venue.Balancer) {
            // The exit kinds: 0 is EXACT_BPT_IN_FOR_ONE_TOKEN_OUT, and 1 is EXACT_BPT_IN_FOR_TOKENS_OUT.
            uint256 kind = only == ALL_TOKENS ? 1 : 0;
            return vaultCall(pool, IBalancerVault.exitPool.selector, 0, abi.encode(kind, shares, only));
        }
        if (only != ALL_TOKENS) {
            return abi.encodeCall(ICurvePool.remove_liquidity_one_coin, (shares, int128(uint128(only)), 0));
        }
        if (pool.venue == Venue.CurveNG) return abi.encodeCall(ICurveNGPool.remove_liquidity, (shares, none));
        return abi.encodePacked(selector("remove_liquidity(uint256,uint256[", count, "])"), shares, none);
    }

    /// @dev A Curve pool's functions take arrays of its own fixed length, which is at most 8.
    function selector(string memory head, uint256 count, string memory tail) private pure returns (bytes4) {
        return bytes4(keccak256(abi.encodePacked(head, uint8(bytes1("0")) + uint8(count), tail)));
    }

    function vaultCall(Pool memory pool, bytes4 joinOrExit, uint256 limit, bytes memory userData)
        private
        returns (bytes memory)
    {
        (address[] memory tokens, uint256[] memory limits) = vaultTokens(pool);
        for (uint256 i; i < limits.length; ++i) {
            limits[i] = limit;
        }
        IBalancerVault.Change memory change = IBalancerVault.Change(tokens, limits, userData, false);
        return abi.encodeWithSelector(joinOrExit, pool.id, address(this), address(this), change);
    }

    function vaultTokens(Pool memory pool) private returns (address[] memory, uint256[] memory) {
        bytes memory result = Calls.call(pool.target, abi.encodeCall(IBalancerVault.getPoolTokens, (pool.id)));
        return abi.decode(result, (address[], uint256[]));
    }
}
