// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "solady/tokens/ERC20.sol";
import {FixedPointMathLib as Math} from "solady/utils/FixedPointMathLib.sol";
import {SafeTransferLib} from "solady/utils/SafeTransferLib.sol";
import {IBasketPool, IBasketPoolCallback} from "./IBasketPool.sol";
import {Curve, CurveLib} from "./basket/Curve.sol";
import {OfferLib} from "./basket/Offer.sol";
import {PathLib} from "./basket/Path.sol";
import {RayLib} from "./basket/Ray.sol";
import {ONE, Wide} from "./basket/Wide.sol";

/// @title The market maker of "Constant Function Market Makers: Multi-Asset Trades via Convex Optimization"
/// @notice An unaudited reference contract. It has no owner, and nothing about it can be changed.
/// Shares follow the paper, and so are priced at the present prices. With the inverse product, which is
/// not homogeneous, moving prices between a deposit and its withdrawal can take from other providers.
/// @dev Reserves are kept in storage, so tokens sent to the pool move neither prices nor shares, and
/// are lost. The Go package cfmm/basket agrees with this contract to the wei.
contract BasketPool is IBasketPool, ERC20 {
    using SafeTransferLib for address;

    struct Asset {
        address token;
        uint8 decimals;
        uint256 reserve;
        uint256 coefficient;
        uint256 unit;
        Wide weight;
    }

    /// @dev Limits amounts, reserves and shares, which leaves 64 bits for fractions of a unit.
    uint256 private constant MAX_AMOUNT = type(uint192).max;

    /// @dev These belong to nobody, so the pool can never be emptied and priced anew.
    uint256 private constant LOCKED_SHARES = 1000;

    Kind private immutable kind;
    Kind private immutable shape;
    uint256 private immutable size;
    uint256 private immutable gamma;
    uint256 private immutable alpha;
    int16 private immutable alphaExponent;
    Wide private immutable scale;

    Asset[32] private assets;
    bool private transient locked;

    modifier lock() {
        require(!locked, Locked());
        locked = true;
        _;
        locked = false;
    }

    constructor(Config memory config) {
        uint8[] memory places = new uint8[](config.tokens.length);
        for (uint256 i; i < places.length; ++i) {
            for (uint256 j; j < i; ++j) {
                require(config.tokens[i] != config.tokens[j], InvalidConfig());
            }
            places[i] = ERC20(config.tokens[i]).decimals();
        }
        Curve memory c = CurveLib.create(config, places);
        (kind, alpha, alphaExponent) = (config.kind, config.alpha, config.alphaExponent);
        (shape, size, gamma, scale) = (c.shape, places.length, c.gamma, c.scale);
        for (uint256 i; i < places.length; ++i) {
            uint256 coefficient = i < config.coefficients.length ? config.coefficients[i] : 0;
            assets[i] = Asset(config.tokens[i], places[i], 0, coefficient, c.units[i], c.weights[i]);
        }
    }

    /// @inheritdoc IBasketPool
    function trade(uint256[] calldata tender, uint256[] calldata ask, uint256 eta, address to, bytes calldata data)
        external
        lock
        returns (uint256[] memory paid)
    {
        paid = quote(tender, ask);
        uint256[] memory least = CurveLib.multiple(ask, eta, Math.WAD);
        credit(tender);
        debit(paid, least);
        emit Traded(msg.sender, to, tender, paid);

        send(paid, to);
        collect(tender, data);
    }

    /// @inheritdoc IBasketPool
    function deposit(uint256[] calldata limit, uint256 minShares, address to)
        external
        lock
        returns (uint256 shares, uint256[] memory amounts)
    {
        checkBasket(limit);
        (Curve memory c, uint256 supply) = (load(), totalSupply());
        if (supply == 0) {
            (shares, amounts) = (firstShares(c, limit), limit);
            _mint(address(0), LOCKED_SHARES);
        } else if (shape == Kind.Linear) {
            (shares, amounts) = (Math.fullMulDiv(supply, c.value(limit), c.value(c.reserves)), limit);
        } else if (shape == Kind.InverseProduct) {
            (shares, amounts) = PathLib.create(c).deposit(limit, supply);
        } else {
            (shares, amounts) = proportional(c.reserves, limit, supply);
        }
        require(shares != 0, AmountTooSmall());
        require(shares >= minShares, MintsTooLittle(shares, minShares));
        require(shares <= MAX_AMOUNT - totalSupply(), AmountTooLarge());
        credit(amounts);
        _mint(to, shares);
        emit Deposited(msg.sender, to, amounts, shares);

        collect(amounts, msg.data[:0]);
    }

    /// @inheritdoc IBasketPool
    function withdraw(uint256 shares, uint256[] calldata minAmounts, address to)
        external
        lock
        returns (uint256[] memory amounts)
    {
        require(minAmounts.length == size, InvalidBasket());
        require(shares != 0, AmountTooSmall());
        (Curve memory c, uint256 supply) = (load(), totalSupply());
        _burn(msg.sender, shares);
        amounts = shape == Kind.InverseProduct
            ? PathLib.create(c).withdraw(shares, supply)
            : CurveLib.multiple(c.reserves, shares, supply);
        require(!isEmpty(amounts), AmountTooSmall());
        debit(amounts, minAmounts);
        emit Withdrawn(msg.sender, to, amounts, shares);

        send(amounts, to);
    }

    /// @inheritdoc IBasketPool
    function quote(uint256[] calldata tender, uint256[] calldata ask) public view returns (uint256[] memory paid) {
        checkBasket(tender);
        checkBasket(ask);
        Curve memory c = load();
        require(c.isFunded(c.reserves), EmptyPool());
        require(!isEmpty(ask), InvalidBasket());
        for (uint256 i; i < size; ++i) {
            require(tender[i] == 0 || ask[i] == 0, InvalidBasket());
        }
        paid = shape == Kind.Linear ? c.payLinear(tender, ask) : RayLib.pay(OfferLib.create(c, tender), ask);
        require(!isEmpty(paid), AmountTooSmall());
    }

    /// @inheritdoc IBasketPool
    function getState() external view returns (Config memory config, uint256[] memory reserves, uint256 totalShares) {
        uint256[] memory coefficients = new uint256[](kind == Kind.InverseProduct ? 0 : size);
        config = Config(kind, new address[](size), Math.WAD - gamma, coefficients, alpha, alphaExponent);
        (reserves, totalShares) = (new uint256[](size), totalSupply());
        for (uint256 i; i < size; ++i) {
            (config.tokens[i], reserves[i]) = (assets[i].token, assets[i].reserve);
            if (i < coefficients.length) coefficients[i] = assets[i].coefficient;
        }
    }

    function name() public pure override returns (string memory) {
        return "BasketPool share";
    }

    function symbol() public pure override returns (string memory) {
        return "BASKET";
    }

    /// @dev Nobody may move a holder's shares without an allowance.
    function _givePermit2InfiniteAllowance() internal pure override returns (bool) {
        return false;
    }

    /// @dev Reads as much of the curve as its shape uses.
    function load() private view returns (Curve memory c) {
        c = Curve(shape, gamma, new uint256[](size), new uint256[](size), new Wide[](size), scale);
        for (uint256 i; i < size; ++i) {
            Asset storage asset = assets[i];
            c.reserves[i] = asset.reserve;
            if (shape != Kind.Geomean) c.units[i] = asset.unit;
            c.weights[i] = shape == Kind.Geomean || shape == Kind.Mixed ? asset.weight : ONE;
        }
    }

    /// @dev The first deposit mints a share for each whole token, or for each base unit of a token with
    /// more than 18 decimals, so that one unit of shares is never worth much.
    function firstShares(Curve memory c, uint256[] calldata amounts) private view returns (uint256 total) {
        require(c.isFunded(amounts), AmountTooSmall());
        for (uint256 i; i < size; ++i) {
            total += amounts[i] * 10 ** Math.zeroFloorSub(18, assets[i].decimals);
        }
        return Math.zeroFloorSub(total, LOCKED_SHARES);
    }

    /// @dev Takes only what the shares cost, so a provider loses at most one unit of each token to
    /// rounding, however much a share has come to be worth.
    function proportional(uint256[] memory reserves, uint256[] calldata limit, uint256 supply)
        private
        pure
        returns (uint256 shares, uint256[] memory amounts)
    {
        (shares, amounts) = (type(uint256).max, new uint256[](limit.length));
        for (uint256 i; i < limit.length; ++i) {
            shares = Math.min(shares, Math.fullMulDiv(limit[i], supply, reserves[i]));
        }
        for (uint256 i; i < limit.length; ++i) {
            amounts[i] = Math.fullMulDivUp(shares, reserves[i], supply);
        }
    }

    function credit(uint256[] memory amounts) private {
        for (uint256 i; i < size; ++i) {
            if (amounts[i] != 0) require((assets[i].reserve += amounts[i]) <= MAX_AMOUNT, AmountTooLarge());
        }
    }

    function debit(uint256[] memory amounts, uint256[] memory least) private {
        for (uint256 i; i < size; ++i) {
            if (amounts[i] < least[i]) revert PaysTooLittle(assets[i].token, amounts[i], least[i]);
            if (amounts[i] != 0) assets[i].reserve -= amounts[i];
        }
    }

    function send(uint256[] memory amounts, address to) private {
        for (uint256 i; i < size; ++i) {
            if (amounts[i] != 0) assets[i].token.safeTransfer(to, amounts[i]);
        }
    }

    /// @dev Has the caller pay a basket, from its allowance or in a callback, and checks that it arrived.
    function collect(uint256[] memory amounts, bytes calldata data) private {
        uint256[] memory before = new uint256[](size);
        for (uint256 i; i < size; ++i) {
            if (amounts[i] == 0) continue;
            before[i] = assets[i].token.balanceOf(address(this));
            if (data.length == 0) assets[i].token.safeTransferFrom(msg.sender, address(this), amounts[i]);
        }
        if (data.length != 0) IBasketPoolCallback(msg.sender).basketPoolCallback(amounts, data);
        for (uint256 i; i < size; ++i) {
            if (amounts[i] == 0) continue;
            uint256 received = Math.zeroFloorSub(assets[i].token.balanceOf(address(this)), before[i]);
            if (received < amounts[i]) revert TenderNotReceived(assets[i].token, received, amounts[i]);
        }
    }

    function checkBasket(uint256[] calldata basket) private view {
        require(basket.length == size, InvalidBasket());
        for (uint256 i; i < basket.length; ++i) {
            require(basket[i] <= MAX_AMOUNT, AmountTooLarge());
        }
    }

    function isEmpty(uint256[] memory basket) private pure returns (bool) {
        for (uint256 i; i < basket.length; ++i) {
            if (basket[i] != 0) return false;
        }
        return true;
    }
}
