// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FixedPointMathLib as Math} from "solady/utils/FixedPointMathLib.sol";
import {IBasketPool} from "../IBasketPool.sol";
import {ONE, Wide, WideMath, wide} from "./Wide.sol";

/// @dev A trading function at some reserves. With xᵢ = unitsᵢ·reservesᵢ, φ is a positive multiple of
///
///     linear           Σxᵢ
///     geomean          ∏xᵢ^wᵢ
///     mixed            Σxᵢ + scale·∏xᵢ^wᵢ
///     inverse product  Σxᵢ − scale/∏xᵢ
struct Curve {
    IBasketPool.Kind shape; // the pool's kind, but for a mix with α at 0 or 1
    uint256 gamma;
    uint256[] reserves;
    uint256[] units;
    Wide[] weights; // all 1 for the inverse product
    Wide scale;
}

using CurveLib for Curve global;

library CurveLib {
    uint256 private constant MAX_TOKENS = 32;
    uint256 private constant MAX_DECIMALS = 36;
    int256 private constant MAX_ALPHA_EXPONENT = 200;

    /// @dev Checks a configuration, and returns its curve with no reserves.
    function create(IBasketPool.Config memory config, uint8[] memory decimals) internal pure returns (Curve memory c) {
        uint256 n = decimals.length;
        uint256 finest;
        for (uint256 i; i < n; ++i) {
            finest = Math.max(finest, decimals[i]);
        }
        c.shape = config.kind;
        check(n >= 2 && n <= MAX_TOKENS && finest <= MAX_DECIMALS && config.fee < Math.WAD);
        check(config.coefficients.length == (c.shape == IBasketPool.Kind.InverseProduct ? 0 : n));
        check(c.shape >= IBasketPool.Kind.Mixed || (config.alpha == 0 && config.alphaExponent == 0));
        check(config.alphaExponent >= -MAX_ALPHA_EXPONENT && config.alphaExponent <= MAX_ALPHA_EXPONENT);

        (c.gamma, c.units, c.weights) = (Math.WAD - config.fee, new uint256[](n), new Wide[](n));
        for (uint256 i; i < n; ++i) {
            c.units[i] = 10 ** (finest - decimals[i]);
        }
        if (c.shape == IBasketPool.Kind.Linear) setPrices(c, config.coefficients);
        else if (c.shape == IBasketPool.Kind.Geomean) setWeights(c, config.coefficients);
        else if (c.shape == IBasketPool.Kind.Mixed) setMix(c, config);
        else setInverseProduct(c, config, finest);
    }

    /// @dev Reports whether φ has prices at the reserves.
    function isFunded(Curve memory c, uint256[] memory reserves) internal pure returns (bool) {
        uint256 held;
        for (uint256 i; i < reserves.length; ++i) {
            if (reserves[i] != 0) ++held;
        }
        return c.shape == IBasketPool.Kind.Linear ? held != 0 : held == reserves.length;
    }

    /// @dev Returns xᵢ.
    function worth(Curve memory c, uint256 i) internal pure returns (Wide) {
        return wide(c.units[i]) * wide(c.reserves[i]);
    }

    /// @dev Returns the size of φ's second term.
    function product(Curve memory c) internal pure returns (Wide) {
        if (c.shape == IBasketPool.Kind.InverseProduct) {
            Wide all = ONE;
            for (uint256 i; i < c.reserves.length; ++i) {
                all = all * c.worth(i);
            }
            return c.scale / all;
        }
        Wide logarithm;
        for (uint256 i; i < c.reserves.length; ++i) {
            logarithm = logarithm + c.weights[i] * c.worth(i).distance(ONE).log1p();
        }
        return c.scale * (logarithm.expm1() + ONE);
    }

    /// @dev Returns Σxᵢ for a basket, exactly.
    function value(Curve memory c, uint256[] memory basket) internal pure returns (uint256 sum) {
        for (uint256 i; i < basket.length; ++i) {
            sum += c.units[i] * basket[i];
        }
    }

    /// @dev Returns what a linear pool pays.
    function payLinear(Curve memory c, uint256[] memory tender, uint256[] memory ask)
        internal
        pure
        returns (uint256[] memory paid)
    {
        uint256 left = Math.fullMulDiv(c.value(tender), c.gamma, Math.WAD);
        paid = multiple(ask, left, c.value(ask));
        for (uint256 i; i < ask.length; ++i) {
            if (c.reserves[i] < paid[i]) paid = multiple(ask, c.reserves[i], ask[i]);
        }
        left -= c.value(paid);
        for (uint256 i; i < ask.length; ++i) {
            if (ask[i] == 0) continue;
            uint256 extra = Math.min(left / c.units[i], c.reserves[i] - paid[i]);
            paid[i] += extra;
            left -= extra * c.units[i];
        }
    }

    /// @dev Returns basket·numerator/denominator, rounded down.
    function multiple(uint256[] memory basket, uint256 numerator, uint256 denominator)
        internal
        pure
        returns (uint256[] memory scaled)
    {
        scaled = new uint256[](basket.length);
        for (uint256 i; i < basket.length; ++i) {
            scaled[i] = Math.fullMulDiv(basket[i], numerator, denominator);
        }
    }

    /// @dev Folds the prices, in lowest terms, into the units.
    function setPrices(Curve memory c, uint256[] memory prices) private pure {
        uint256 common;
        for (uint256 i; i < prices.length; ++i) {
            check(prices[i] != 0);
            common = Math.gcd(common, prices[i]);
        }
        for (uint256 i; i < prices.length; ++i) {
            c.units[i] *= prices[i] / common;
        }
    }

    function setWeights(Curve memory c, uint256[] memory weights) private pure {
        uint256 total;
        for (uint256 i; i < weights.length; ++i) {
            check(weights[i] != 0 || c.shape != IBasketPool.Kind.Geomean);
            total += weights[i];
        }
        check(total != 0);
        for (uint256 i; i < weights.length; ++i) {
            c.weights[i] = wide(weights[i]) / wide(total);
        }
    }

    function setMix(Curve memory c, IBasketPool.Config memory config) private pure {
        check(config.alphaExponent <= 0 && config.alphaExponent >= -77);
        uint256 whole = 10 ** uint256(int256(-config.alphaExponent));
        check(config.alpha <= whole);
        if (config.alpha == whole) c.shape = IBasketPool.Kind.Geomean;
        else if (config.alpha == 0) c.shape = IBasketPool.Kind.Linear;
        else c.scale = wide(config.alpha) / wide(whole - config.alpha);
        setWeights(c, config.coefficients);
    }

    function setInverseProduct(Curve memory c, IBasketPool.Config memory config, uint256 finest) private pure {
        check(config.alpha != 0);
        for (uint256 i; i < c.weights.length; ++i) {
            c.weights[i] = ONE;
        }
        // The sum is counted in the finest token's base units, and so is each factor of the product.
        int256 exponent = config.alphaExponent + int256(finest * (c.weights.length + 1));
        Wide power = WideMath.pow10(Math.abs(exponent));
        c.scale = exponent < 0 ? wide(config.alpha) / power : wide(config.alpha) * power;
    }

    function check(bool valid) private pure {
        require(valid, IBasketPool.InvalidConfig());
    }
}
