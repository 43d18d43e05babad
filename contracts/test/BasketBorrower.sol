// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeTransferLib} from "solady/utils/SafeTransferLib.sol";
import {IBasketPool, IBasketPoolCallback} from "../IBasketPool.sol";

/// @notice Trades with a BasketPool that pays first, and repays well or badly. Anyone may spend what it holds.
contract BasketBorrower is IBasketPoolCallback {
    /// @param short How many units of each token to hold back.
    /// @param reentry A call to make to the pool before repaying, if it is not empty.
    function trade(IBasketPool pool, uint256[] calldata tender, uint256[] calldata ask, uint256 short, bytes calldata reentry)
        external
    {
        pool.trade(tender, ask, 1e18, address(this), abi.encode(ask, short, reentry));
    }

    function basketPoolCallback(uint256[] calldata tender, bytes calldata data) external {
        (uint256[] memory ask, uint256 short, bytes memory reentry) = abi.decode(data, (uint256[], uint256, bytes));
        if (reentry.length != 0) {
            (bool ok, bytes memory reason) = msg.sender.call(reentry);
            assembly ("memory-safe") {
                if iszero(ok) { revert(add(reason, 32), mload(reason)) }
            }
        }
        (IBasketPool.Config memory config,,) = IBasketPool(msg.sender).getState();
        for (uint256 i; i < tender.length; ++i) {
            require(SafeTransferLib.balanceOf(config.tokens[i], address(this)) >= ask[i], "not paid first");
            if (tender[i] != 0) SafeTransferLib.safeTransfer(config.tokens[i], msg.sender, tender[i] - short);
        }
    }
}
