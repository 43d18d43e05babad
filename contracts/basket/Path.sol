// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FixedPointMathLib as Math} from "solady/utils/FixedPointMathLib.sol";
import {IBasketPool} from "../IBasketPool.sol";
import {Curve} from "./Curve.sol";
import {ONE, Wide, ZERO, wide} from "./Wide.sol";

/// @dev The reserves at which an inverse-product pool has its present prices.
///
/// With P = scale/∏x, the value of reserve i is proportional to vᵢ = xᵢ + P. Let rᵢ = vᵢ/max(v).
/// For each y ≥ 0, with u = eʸ − 1, prices are kept by
///
///     a deposit that multiplies xᵢ by e^(Lᵢ−mean), where Lᵢ = ln(1 + u·rᵢ/(1 + u·(1−rᵢ)));
///     a withdrawal that divides xᵢ by e^(Lᵢ−mean), where Lᵢ = ln(1 + u·rᵢ);
///
/// and mean = ΣLᵢ/(n+1). The change is valid if no Lᵢ is below the mean.
struct Path {
    uint256[] reserves;
    Wide[] values; // v
    Wide[] ratios; // r
    Wide[] rests; // 1−r
    uint256 largest;
    uint256 smallest;
    Wide parts; // n+1
    Wide[] logs; // L, at the last move
    Wide mean;
    Wide[] caps; // for a deposit, the most that each Lᵢ−mean may be
    Wide target; // for a withdrawal, the logarithm of the fall in value; zero for a deposit
}

using PathLib for Path global;

library PathLib {
    /// @dev Sets how near to 1, 2⁻⁹⁶, a load must come.
    int256 private constant TOLERANCE_BITS = 96;

    /// @dev Sets the fraction of the shares, 2⁻⁸⁰, that covers that tolerance.
    int256 private constant SHARE_MARGIN_BITS = 80;

    uint256 private constant MAX_STEPS = 400;
    uint256 private constant PATIENCE = 12;

    function create(Curve memory c) internal pure returns (Path memory p) {
        uint256 n = c.reserves.length;
        (p.reserves, p.parts) = (c.reserves, wide(n + 1));
        (p.values, p.ratios, p.rests, p.logs) = (new Wide[](n), new Wide[](n), new Wide[](n), new Wide[](n));
        Wide[] memory held = new Wide[](n);
        for (uint256 i; i < n; ++i) {
            held[i] = c.worth(i);
            if (held[p.largest] < held[i]) p.largest = i;
            else if (held[i] < held[p.smallest]) p.smallest = i;
        }
        Wide product = c.product();
        Wide top = held[p.largest] + product;
        for (uint256 i; i < n; ++i) {
            p.values[i] = held[i] + product;
            p.ratios[i] = p.values[i] / top;
            p.rests[i] = held[p.largest].distance(held[i]) / top;
        }
    }

    /// @dev Returns the largest valid basket within limit, and the shares of its value.
    function deposit(Path memory p, uint256[] memory limit, uint256 supply)
        internal
        pure
        returns (uint256 shares, uint256[] memory amounts)
    {
        p.caps = new Wide[](limit.length);
        for (uint256 i; i < limit.length; ++i) {
            require(limit[i] != 0, IBasketPool.AmountTooSmall());
            p.caps[i] = (wide(limit[i]) / wide(p.reserves[i])).log1p();
        }
        // The smallest reserve grows least. If it shrinks at the start, it shrinks all the way.
        Wide start = total(p.ratios) / p.parts / p.ratios[p.smallest];
        require(start < ONE, IBasketPool.NoValidBasket());

        // The first two loads only rise with y. The third can fall again, so it comes last.
        Wide y = p.caps[p.largest] * p.parts;
        move(p, y);
        y = lower(p, y, ZERO, largestUsage);
        y = lower(p, y, start, shrinkage);
        lower(p, y, ZERO, mostUsage);

        Wide added;
        amounts = new uint256[](limit.length);
        for (uint256 i; i < limit.length; ++i) {
            Wide growth = p.logs[i].excess(p.mean).expm1();
            added = added + p.values[i] * growth;
            amounts[i] = Math.min(limit[i], (wide(p.reserves[i]) * growth).floor() + 1);
        }
        shares = ((wide(supply) * added) / total(p.values)).shave(SHARE_MARGIN_BITS).floor();
    }

    /// @dev Returns the valid basket that is worth a number of shares.
    function withdraw(Path memory p, uint256 shares, uint256 supply) internal pure returns (uint256[] memory amounts) {
        // The logarithm of the fall in value is nearly linear in y.
        p.target = (wide(shares) / wide(supply - shares)).shave(SHARE_MARGIN_BITS).log1p();
        Wide y = p.target * p.parts;
        for (move(p, y); fall(p) < ONE; move(p, y)) {
            y = y.shift(1);
        }
        lower(p, y, ZERO, fall);
        require(!(p.logs[p.smallest] < p.mean), IBasketPool.NoValidBasket());

        amounts = new uint256[](p.reserves.length);
        for (uint256 i; i < amounts.length; ++i) {
            uint256 amount = (wide(p.reserves[i]) * p.logs[i].excess(p.mean).decay()).floor();
            amounts[i] = Math.min(amount, p.reserves[i] - 1);
        }
    }

    /// @dev Sets the logs and their mean for a change of size y.
    function move(Path memory p, Wide y) private pure {
        Wide u = y.expm1();
        for (uint256 i; i < p.logs.length; ++i) {
            Wide x = u * p.ratios[i];
            p.logs[i] = (ZERO < p.target ? x : x / (u * p.rests[i] + ONE)).log1p();
        }
        p.mean = total(p.logs) / p.parts;
    }

    /// @dev Moves the path down from high, where it stands, until a load is at most 1, and returns
    /// where that is. It is the Illinois method, with bisections once that has had time to converge.
    function lower(Path memory p, Wide high, Wide loadAtZero, function(Path memory) pure returns (Wide) load)
        private
        pure
        returns (Wide low)
    {
        Wide over = load(p).excess(ONE);
        if (over < ONE.shift(-TOLERANCE_BITS)) return high;
        (Wide under, bool wasOver) = (ONE.distance(loadAtZero), true);
        for (uint256 step; step < MAX_STEPS && low < high.shave(TOLERANCE_BITS); ++step) {
            Wide y = (low * over + high * under) / (over + under);
            if (step >= PATIENCE && step % 4 == 0) y = (low + high).shift(-1);
            move(p, y);
            Wide miss = load(p);
            bool isOver = ONE < miss;
            miss = miss.distance(ONE);
            if (miss < ONE.shift(-TOLERANCE_BITS)) return y;
            if (step > 0 && isOver == wasOver) (over, under) = (over.shift(-1), under.shift(-1));
            wasOver = isOver;
            if (isOver) (high, over) = (y, miss);
            else (low, under) = (y, miss);
        }
        move(p, low);
    }

    function usage(Path memory p, uint256 i) private pure returns (Wide) {
        return p.logs[i].excess(p.mean) / p.caps[i];
    }

    function largestUsage(Path memory p) private pure returns (Wide) {
        return usage(p, p.largest);
    }

    function mostUsage(Path memory p) private pure returns (Wide most) {
        for (uint256 i; i < p.caps.length; ++i) {
            Wide used = usage(p, i);
            if (most < used) most = used;
        }
    }

    function shrinkage(Path memory p) private pure returns (Wide) {
        return p.mean / p.logs[p.smallest];
    }

    function fall(Path memory p) private pure returns (Wide) {
        (Wide removed, Wide added, Wide left) = (ZERO, ZERO, ZERO);
        for (uint256 i; i < p.values.length; ++i) {
            (Wide value, Wide growth) = (p.values[i], p.logs[i].distance(p.mean).expm1());
            (Wide change, Wide factor) = (value * growth, growth + ONE);
            if (p.logs[i] < p.mean) (added, left) = (added + change, left + value * factor);
            else (removed, left) = (removed + change / factor, left + value / factor);
        }
        return (removed.excess(added) / left).log1p() / p.target;
    }

    function total(Wide[] memory terms) private pure returns (Wide sum) {
        for (uint256 i; i < terms.length; ++i) {
            sum = sum + terms[i];
        }
    }
}
