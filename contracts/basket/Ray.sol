// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FixedPointMathLib as Math} from "solady/utils/FixedPointMathLib.sol";
import {LibBit} from "solady/utils/LibBit.sol";
import {FINE_BITS, Offer} from "./Offer.sol";
import {ONE, Wide, wide} from "./Wide.sol";

/// @dev The payouts base + t·direction/lead, where lead is the direction's largest entry.
struct Ray {
    Offer offer;
    uint256[] base;
    uint256[] direction;
    uint256 lead;
}

/// @dev The search for the most that a pool which is not linear pays.
library RayLib {
    /// @dev Returns the maximal payout in the direction of ask.
    function pay(Offer memory o, uint256[] memory ask) internal pure returns (uint256[] memory paid) {
        if (o.isMaximal(ask)) return ask;
        uint256 n = ask.length;
        paid = new uint256[](n);
        Ray memory r = Ray(o, paid, ask, 0);
        for (uint256 i; i < n; ++i) {
            r.lead = Math.max(r.lead, ask[i]);
        }
        advance(r);

        // Go round the tokens until none can be raised, so that isMaximal holds whatever the rounding does.
        (r.direction, r.lead) = (new uint256[](n), 1);
        for ((uint256 i, uint256 settled) = (0, 0); settled < n; (i, settled) = ((i + 1) % n, settled + 1)) {
            if (ask[i] == 0) continue;
            r.direction[i] = 1;
            if (advance(r)) settled = 0;
            r.direction[i] = 0;
        }
    }

    /// @dev Moves an accepted base as far along the ray as leaves it accepted, rounded down.
    /// Reports whether it moved.
    function advance(Ray memory r) private pure returns (bool) {
        // Rounding down helps the pool, but where a unit is below the precision of a test it may not seem to.
        for ((uint256 t, uint256 retreat) = (search(r), 1); t != 0; retreat <<= 1) {
            if (holdsAt(r, t, type(uint256).max << FINE_BITS)) {
                for (uint256 i; i < r.base.length; ++i) {
                    r.base[i] = r.offer.legs[i].amount >> FINE_BITS;
                }
                return true;
            }
            t = Math.zeroFloorSub(t, retreat);
        }
        return false;
    }

    /// @dev Tests the payout at t, keeping the bits of each fine amount that are in a mask.
    function holdsAt(Ray memory r, uint256 t, uint256 mask) private pure returns (bool) {
        for (uint256 i; i < r.base.length; ++i) {
            uint256 amount = r.base[i] << FINE_BITS;
            if (r.direction[i] != 0) amount += Math.fullMulDiv(t << FINE_BITS, r.direction[i], r.lead);
            r.offer.take(i, amount & mask);
        }
        return r.offer.holds();
    }

    /// @dev Returns one more than the least t that takes all but one unit of some token.
    function endOf(Ray memory r) private pure returns (uint256) {
        uint256 last = type(uint256).max;
        for (uint256 i; i < r.base.length; ++i) {
            (uint256 room, uint256 d) = (r.offer.curve.reserves[i] - 1 - r.base[i], r.direction[i]);
            // A quotient that might overflow is above the lead token's, which is its room.
            if (d != 0 && (room == 0 || bitLength(room) + bitLength(r.lead) < bitLength(d) + 255)) {
                last = Math.min(last, Math.fullMulDivUp(room, r.lead, d));
            }
        }
        return last + 1;
    }

    /// @dev Returns a t that the pool accepts, while it does not accept t+1.
    ///
    /// It starts from one whole direction, and takes Newton's steps in the logarithm of the distance to
    /// the end. That is exact for a swap on the geometric mean, and never passes the end. A step that
    /// leaves the bracket, or is not half the one before, gives way to a bisection.
    function search(Ray memory r) private pure returns (uint256 low) {
        uint256 end = endOf(r);
        Wide unlimited = ONE.shift(2 ** 20);
        (uint256 high, uint256 t, Wide stepLimit) = (end, Math.min(r.lead, end - 1), unlimited);
        while (t != 0) {
            bool accepted = holdsAt(r, t, type(uint256).max);
            if (accepted) low = t;
            else high = t;
            if (high - low == 1) break;

            Wide gap = wide(end - t);
            Wide step = (r.offer.surplus * wide(r.lead)) / (r.offer.slope(r.direction) * gap);
            if (accepted) {
                t = Math.min(t + Math.max((gap * step.decay()).floor(), 1), high - 1);
            } else {
                t = Math.zeroFloorSub(t - 1, (gap * step.expm1()).floor());
                if (t == low) ++t;
            }
            if (low < t && step < stepLimit) stepLimit = step.shift(-1);
            else (t, stepLimit) = (end - middle(end - high, end - low), unlimited);
        }
    }

    /// @dev Returns a number strictly between two others, halving their ratio's bits where that is large.
    function middle(uint256 small, uint256 large) private pure returns (uint256) {
        (uint256 from, uint256 to) = (bitLength(small), bitLength(large));
        return to - from > 2 ? 1 << ((from + to) / 2) : (small + large) / 2;
    }

    function bitLength(uint256 x) private pure returns (uint256) {
        return 256 - LibBit.clz(x);
    }
}
