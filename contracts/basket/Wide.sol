// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LibBit} from "solady/utils/LibBit.sol";

/// @dev A non-negative floating-point number: a biased exponent above a 128-bit mantissa whose top
/// bit is set. Zero is all zeros, so two numbers compare as their words do.
///
/// A pool's amounts span sixty orders of magnitude, and the inverse product's α hundreds, which no
/// fixed point covers. Every operation truncates, with an error below 2⁻¹²⁶ of its result, or for a
/// difference of its larger operand. The Go package cfmm/basket/internal/wide gives the same bits.
type Wide is uint256;

using {add as +, mul as *, div as /, less as <} for Wide global;
using WideMath for Wide global;

uint256 constant MANTISSA = 2 ** 128 - 1;
uint256 constant BIAS = 2 ** 64;

/// @dev One, with 127 bits after the point.
uint256 constant FIXED_ONE = 2 ** 127;

Wide constant ZERO = Wide.wrap(0);
Wide constant ONE = Wide.wrap(((BIAS - 127) << 128) | FIXED_ONE);

/// @dev Returns x, truncated to 128 bits.
function wide(uint256 x) pure returns (Wide) {
    return normalise(x, BIAS);
}

/// @dev Returns x·2^(exponent − BIAS).
function normalise(uint256 x, uint256 exponent) pure returns (Wide) {
    if (x == 0) return ZERO;
    unchecked {
        uint256 top = LibBit.fls(x);
        return Wide.wrap(((exponent + top - 127) << 128) | ((x << (255 - top)) >> 128));
    }
}

/// @dev Returns the mantissas of the larger and the smaller of x and y, on the larger's exponent.
function align(Wide x, Wide y) pure returns (uint256 larger, uint256 smaller, uint256 exponent) {
    (larger, smaller) = (Wide.unwrap(x), Wide.unwrap(y));
    if (larger < smaller) (larger, smaller) = (smaller, larger);
    unchecked {
        exponent = larger >> 128;
        return (larger & MANTISSA, (smaller & MANTISSA) >> (exponent - (smaller >> 128)), exponent);
    }
}

function less(Wide x, Wide y) pure returns (bool) {
    return Wide.unwrap(x) < Wide.unwrap(y);
}

function add(Wide x, Wide y) pure returns (Wide) {
    (uint256 sum, uint256 smaller, uint256 exponent) = align(x, y);
    unchecked {
        sum += smaller;
        uint256 carry = sum >> 128;
        return Wide.wrap(((exponent + carry) << 128) | (sum >> carry));
    }
}

function mul(Wide x, Wide y) pure returns (Wide) {
    (uint256 a, uint256 b) = (Wide.unwrap(x), Wide.unwrap(y));
    unchecked {
        uint256 product = (a & MANTISSA) * (b & MANTISSA);
        if (product == 0) return ZERO;
        uint256 excess = 127 + (product >> 255);
        return Wide.wrap((((a >> 128) + (b >> 128) + excess - BIAS) << 128) | (product >> excess));
    }
}

function div(Wide x, Wide y) pure returns (Wide) {
    (uint256 a, uint256 b) = (Wide.unwrap(x), Wide.unwrap(y));
    unchecked {
        uint256 quotient = ((a & MANTISSA) << 127) / (b & MANTISSA);
        if (quotient == 0) return ZERO;
        uint256 short = 1 - (quotient >> 127);
        return Wide.wrap((((a >> 128) + BIAS - (b >> 128) - 127 - short) << 128) | (quotient << short));
    }
}

library WideMath {
    Wide private constant LN2 = Wide.wrap(((BIAS - 128) << 128) | 0xb17217f7d1cf79abc9e3b39803f2f6af);

    /// @dev 2¹⁴, which is far above the logarithm of any product of reserves.
    Wide private constant MAX_EXPONENT = Wide.wrap(((BIAS - 113) << 128) | FIXED_ONE);

    /// @dev Returns 10ⁿ.
    function pow10(uint256 n) internal pure returns (Wide power) {
        power = ONE;
        for (Wide square = wide(10); n > 0; n >>= 1) {
            if (n & 1 == 1) power = power * square;
            square = square * square;
        }
    }

    /// @dev Returns x·2ⁿ.
    function shift(Wide x, int256 n) internal pure returns (Wide) {
        unchecked {
            return Wide.unwrap(x) == 0 ? x : Wide.wrap(Wide.unwrap(x) + uint256(n << 128));
        }
    }

    /// @dev Returns x·(1 − 2⁻ᵇⁱᵗˢ).
    function shave(Wide x, int256 bits) internal pure returns (Wide) {
        return x.distance(x.shift(-bits));
    }

    /// @dev Returns the whole part of x, or the largest uint256 if that is smaller.
    function floor(Wide x) internal pure returns (uint256) {
        (uint256 exponent, uint256 mantissa) = (Wide.unwrap(x) >> 128, Wide.unwrap(x) & MANTISSA);
        unchecked {
            if (exponent <= BIAS) return mantissa >> (BIAS - exponent);
            return exponent > BIAS + 128 ? type(uint256).max : mantissa << (exponent - BIAS);
        }
    }

    /// @dev Returns |x − y|.
    function distance(Wide x, Wide y) internal pure returns (Wide) {
        (uint256 larger, uint256 smaller, uint256 exponent) = align(x, y);
        unchecked {
            return normalise(larger - smaller, exponent);
        }
    }

    /// @dev Returns x − y, or zero if y is the larger.
    function excess(Wide x, Wide y) internal pure returns (Wide) {
        return x < y ? ZERO : x.distance(y);
    }

    /// @dev Returns ln(1+x), with a relative error below 2⁻¹²⁰.
    function log1p(Wide x) internal pure returns (Wide) {
        unchecked {
            uint256 octaves;
            if (!(x < ONE)) {
                x = x + ONE;
                octaves = (Wide.unwrap(x) - Wide.unwrap(ONE)) >> 128;
                x = x.shift(-int256(octaves)).distance(ONE);
            }
            // ln(1+x) = 2z·(1 + z²/3 + z⁴/5 + …), where z = x/(2+x) is at most a third.
            Wide z = x / (x + ONE.shift(1));
            (uint256 square, uint256 sum) = ((z * z).shift(127).floor(), FIXED_ONE);
            for ((uint256 power, uint256 k) = (square, 3); power != 0; k += 2) {
                sum += power / k;
                power = (power * square) >> 127;
            }
            z = z * Wide.wrap(((BIAS - 126) << 128) | sum);
            return octaves == 0 ? z : z + LN2 * wide(octaves);
        }
    }

    /// @dev Returns eˣ − 1, with a relative error below (1+x)·2⁻¹²⁰. It takes x to be at most 2¹⁴.
    function expm1(Wide x) internal pure returns (Wide) {
        unchecked {
            if (MAX_EXPONENT < x) x = MAX_EXPONENT;
            uint256 octaves = (x / LN2).floor();
            if (octaves != 0) x = x.excess(LN2 * wide(octaves));
            // eˣ − 1 = x·(1 + x/2! + x²/3! + …)
            (uint256 rest, uint256 sum) = (x.shift(127).floor(), FIXED_ONE);
            for ((uint256 term, uint256 k) = (rest / 2, 3); term != 0; ++k) {
                sum += term;
                term = ((term * rest) >> 127) / k;
            }
            x = x * Wide.wrap(((BIAS - 127) << 128) | sum);
            return octaves == 0 ? x : (x + ONE).shift(int256(octaves)).distance(ONE);
        }
    }

    /// @dev Returns 1 − e⁻ˣ.
    function decay(Wide x) internal pure returns (Wide) {
        Wide growth = x.expm1();
        return growth / (growth + ONE);
    }
}
