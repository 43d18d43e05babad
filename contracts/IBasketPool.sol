// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title A constant function market maker that trades whole baskets
/// @notice Every basket has one entry for each token, in base units. The pool is also the ERC-20 of
/// its own shares, which have 18 decimals. Its tokens must move exactly the amounts that they are
/// asked to move, and must not rebase.
interface IBasketPool {
    /// @notice The trading function φ, which is applied to reserves R in whole tokens.
    enum Kind {
        Linear, // pᵀR
        Geomean, // ∏R^w
        Mixed, // (1−α)·1ᵀR + α·∏R^w
        InverseProduct // 1ᵀR − α/∏R
    }

    /// @notice What the constructor fixes for ever.
    /// @param fee 1 − γ, where 1e18 is the whole.
    /// @param coefficients The prices p or the weights w, where 1e36 is one. Only their ratios
    /// matter. Empty for the inverse product.
    /// @param alpha With alphaExponent, α = alpha · 10^alphaExponent. Zero for a kind that has none.
    struct Config {
        Kind kind;
        address[] tokens;
        uint256 fee;
        uint256[] coefficients;
        uint256 alpha;
        int16 alphaExponent;
    }

    event Traded(address indexed trader, address indexed to, uint256[] tendered, uint256[] paid);
    event Deposited(address indexed provider, address indexed to, uint256[] amounts, uint256 shares);
    event Withdrawn(address indexed provider, address indexed to, uint256[] amounts, uint256 shares);

    error InvalidConfig();
    /// @notice A basket has the wrong length, or a trade asks for nothing or for a token that it tenders.
    error InvalidBasket();
    /// @notice An amount, a reserve or the supply of shares would not fit in 192 bits.
    error AmountTooLarge();
    error EmptyPool();
    /// @notice The pool is in the middle of another call.
    error Locked();
    /// @notice The call would pay or mint nothing.
    error AmountTooSmall();
    /// @notice The only change that keeps prices moves some token the wrong way.
    error NoValidBasket();
    error PaysTooLittle(address token, uint256 amount, uint256 minimum);
    error MintsTooLittle(uint256 shares, uint256 minimum);
    error TenderNotReceived(address token, uint256 received, uint256 owed);

    /// @notice Returns the pool's whole state.
    function getState() external view returns (Config memory config, uint256[] memory reserves, uint256 totalShares);

    /// @notice Returns what `trade` would pay.
    function quote(uint256[] calldata tender, uint256[] calldata ask) external view returns (uint256[] memory paid);

    /// @notice Takes the basket Δ and pays αΛ, for the largest α that the pool accepts. What rounding
    /// down or an exhausted reserve leaves over is paid too, in the tokens of Λ, first to last. So
    /// asking for just what a quote pays is paid just that, and one unit more is not.
    /// @param tender Δ.
    /// @param ask Λ.
    /// @param eta The least α that the trader accepts, where 1e18 is one.
    /// @param data If empty, Δ is taken from the caller's allowance. Otherwise the pool pays first,
    /// and the caller transfers Δ in `basketPoolCallback`, during which the pool is locked.
    function trade(uint256[] calldata tender, uint256[] calldata ask, uint256 eta, address to, bytes calldata data)
        external
        returns (uint256[] memory paid);

    /// @notice Takes, from the caller's allowance, the largest basket within `limit` that keeps prices.
    /// The first deposit takes all of `limit`, and 1,000 units of its shares are locked for ever.
    function deposit(uint256[] calldata limit, uint256 minShares, address to)
        external
        returns (uint256 shares, uint256[] memory amounts);

    /// @notice Burns the caller's shares, and pays the basket of their value that keeps prices.
    function withdraw(uint256 shares, uint256[] calldata minAmounts, address to)
        external
        returns (uint256[] memory amounts);
}

/// @notice A trader that is paid before it pays.
interface IBasketPoolCallback {
    /// @notice Must transfer `tender` to the calling pool.
    function basketPoolCallback(uint256[] calldata tender, bytes calldata data) external;
}
