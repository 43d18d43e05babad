// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {FixedPointMathLib as Math} from "solady/utils/FixedPointMathLib.sol";
import {IBasketPool} from "../IBasketPool.sol";
import {Curve} from "./Curve.sol";
import {ONE, Wide, ZERO, wide} from "./Wide.sol";

/// @dev The number of bits after the point in a fine amount.
uint256 constant FINE_BITS = 64;

/// @dev A basket tendered to a pool that is not linear, against which payouts are tested.
///
/// The change in φ depends on two sums over the change d in the reserves: Σunitsᵢ·dᵢ and
/// Σwᵢ·ln(1+dᵢ/Rᵢ). The tender's terms and the payout's are summed apart, so errors are relative to
/// the trade and not to the reserves.
struct Offer {
    Curve curve;
    Wide product;
    Wide sumIn;
    Wide logIn;
    Leg[] legs;
    Leg[] spare; // each token's leg before the last, to which a test often returns
    Wide surplus; // the size of the change in φ at the last test
    Wide bend; // the derivative of φ by the sum of logarithms there
}

/// @dev One token's part in the payout last tested. All but the amount are stale when that is zero.
struct Leg {
    uint256 amount; // fine
    Wide left;
    Wide sum;
    Wide log;
}

using OfferLib for Offer global;

library OfferLib {
    /// @dev Sets the fraction of a tender, 2⁻¹⁰⁴, that covers every rounding error of a test.
    int256 private constant MARGIN_BITS = 104;

    function create(Curve memory c, uint256[] memory tender) internal pure returns (Offer memory o) {
        (o.curve, o.legs, o.spare) = (c, new Leg[](tender.length), new Leg[](tender.length));
        Wide gamma = wide(c.gamma) / wide(Math.WAD);
        for (uint256 i; i < tender.length; ++i) {
            if (tender[i] == 0) continue;
            Wide amount = wide(tender[i]) * gamma;
            o.sumIn = o.sumIn + wide(c.units[i]) * amount;
            o.logIn = o.logIn + c.weights[i] * (amount / wide(c.reserves[i])).log1p();
        }
        o.logIn = o.logIn.shave(MARGIN_BITS);
        if (c.shape != IBasketPool.Kind.Geomean) o.product = c.product();
    }

    /// @dev Sets token i's part in the payout to a fine amount, which is less than its reserve.
    function take(Offer memory o, uint256 i, uint256 amount) internal pure {
        if (o.legs[i].amount == amount) return;
        Leg memory leg = o.spare[i];
        (o.legs[i], o.spare[i]) = (leg, o.legs[i]);
        if (leg.amount == amount) return;
        Wide out = wide(amount).shift(-int256(FINE_BITS));
        leg.amount = amount;
        leg.left = wide((o.curve.reserves[i] << FINE_BITS) - amount).shift(-int256(FINE_BITS));
        leg.sum = wide(o.curve.units[i]) * out;
        leg.log = o.curve.weights[i] * (out / leg.left).log1p();
    }

    /// @dev Reports whether φ is no lower after the payout that the legs describe.
    function holds(Offer memory o) internal pure returns (bool) {
        (Wide sumOut, Wide logOut) = (ZERO, ZERO);
        for (uint256 i; i < o.legs.length; ++i) {
            Leg memory leg = o.legs[i];
            if (leg.amount != 0) (sumOut, logOut) = (sumOut + leg.sum, logOut + leg.log);
        }
        (Wide gain, Wide loss) = (o.logIn, logOut);
        if (o.curve.shape != IBasketPool.Kind.Geomean) {
            (bool rises, Wide growth) = (logOut < o.logIn, o.logIn.distance(logOut).expm1());
            (Wide change, Wide factor) = (o.product * growth, growth + ONE);
            if (rises == (o.curve.shape == IBasketPool.Kind.Mixed)) o.bend = o.product * factor;
            else (change, o.bend) = (change / factor, o.product / factor);
            (gain, loss) = rises ? (o.sumIn + change, sumOut) : (o.sumIn, sumOut + change);
            gain = gain.shave(MARGIN_BITS);
        }
        o.surplus = gain.distance(loss);
        return !(gain < loss);
    }

    /// @dev Returns how fast φ falls as the payout last tested grows along a direction.
    function slope(Offer memory o, uint256[] memory direction) internal pure returns (Wide total) {
        for (uint256 i; i < direction.length; ++i) {
            if (direction[i] == 0) continue;
            Wide price = o.curve.weights[i] / (o.legs[i].amount == 0 ? wide(o.curve.reserves[i]) : o.legs[i].left);
            if (o.curve.shape != IBasketPool.Kind.Geomean) price = price * o.bend + wide(o.curve.units[i]);
            total = total + price * wide(direction[i]);
        }
    }

    /// @dev Reports whether the pool would make a payout.
    function accepts(Offer memory o, uint256[] memory payout) internal pure returns (bool) {
        for (uint256 i; i < payout.length; ++i) {
            if (payout[i] >= o.curve.reserves[i]) return false;
            o.take(i, payout[i] << FINE_BITS);
        }
        return o.holds();
    }

    /// @dev Reports whether the pool would make a payout, and not one unit more of any token in it.
    function isMaximal(Offer memory o, uint256[] memory payout) internal pure returns (bool maximal) {
        maximal = o.accepts(payout);
        for (uint256 i; maximal && i < payout.length; ++i) {
            if (payout[i] == 0) continue;
            ++payout[i];
            maximal = !o.accepts(payout);
            --payout[i];
        }
    }
}
