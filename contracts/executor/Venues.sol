// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

// The few functions of other contracts that the executor calls.

interface IToken {
    function balanceOf(address owner) external view returns (uint256);
    function allowance(address owner, address spender) external view returns (uint256);
    function approve(address spender, uint256 amount) external;
    function transfer(address to, uint256 amount) external;
    function transferFrom(address from, address to, uint256 amount) external;
}

interface IWrappedNative {
    function deposit() external payable;
    function withdraw(uint256 amount) external;
}

interface IUniswapV2Pair {
    function getReserves() external view returns (uint256, uint256);
    function swap(uint256 out0, uint256 out1, address to, bytes calldata data) external;
    function mint(address to) external;
    function burn(address to) external;
}

interface IUniswapV3Pool {
    function swap(address to, bool sellsFirst, int256 amount, uint160 priceLimit, bytes calldata data) external;
}

interface IBalancerV1Pool {
    function swapExactAmountIn(address sell, uint256 amount, address buy, uint256 minOut, uint256 maxPrice) external;
}

interface IBalancerVault {
    struct Swap {
        bytes32 poolId;
        uint8 kind;
        address sell;
        address buy;
        uint256 amount;
        bytes userData;
    }

    struct BatchStep {
        bytes32 poolId;
        uint256 sell;
        uint256 buy;
        uint256 amount;
        bytes userData;
    }

    struct Funds {
        address sender;
        bool fromInternalBalance;
        address recipient;
        bool toInternalBalance;
    }

    struct Change {
        address[] tokens;
        uint256[] limits;
        bytes userData;
        bool internalBalance;
    }

    function getPoolTokens(bytes32 poolId) external view returns (address[] memory, uint256[] memory);
    function swap(Swap calldata step, Funds calldata funds, uint256 limit, uint256 deadline) external;
    function batchSwap(
        uint8 kind,
        BatchStep[] calldata steps,
        address[] calldata tokens,
        Funds calldata funds,
        int256[] calldata limits,
        uint256 deadline
    ) external;
    function flashLoan(address to, address[] calldata tokens, uint256[] calldata amounts, bytes calldata data) external;
    function joinPool(bytes32 poolId, address sender, address recipient, Change calldata change) external;
    function exitPool(bytes32 poolId, address sender, address recipient, Change calldata change) external;
}

interface ICurvePool {
    function balances(uint256 coin) external view returns (uint256);
    function exchange(int128 sell, int128 buy, uint256 amount, uint256 minOut) external;
    function remove_liquidity_one_coin(uint256 shares, int128 coin, uint256 minOut) external;
}

interface ICurveClassicPool {
    function balances(int128 coin) external view returns (uint256);
}

interface ICurveNGPool {
    function add_liquidity(uint256[] calldata amounts, uint256 minShares) external;
    function remove_liquidity(uint256 shares, uint256[] calldata minAmounts) external;
}

interface IMasset {
    function swap(address sell, address buy, uint256 amount, address to) external;
}
