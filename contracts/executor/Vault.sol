// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Bills} from "./Bills.sol";
import {Calls} from "./Calls.sol";
import {Asset, Ledger} from "./Ledger.sol";
import {Program} from "./Program.sol";
import {Swaps} from "./Swaps.sol";
import {IBalancerVault} from "./Venues.sol";

/// @notice Swaps and loans at Balancer V2's Vault, which holds the tokens of all its pools.
library Vault {
    uint8 private constant GIVEN_IN = 0;

    /// @dev tender, bought asset, recipient, pool id
    function swap(Program memory p, address vault) internal {
        (Asset sell, uint256 amount, Asset buy) = Swaps.offer(p, vault);
        IBalancerVault.Funds memory funds = IBalancerVault.Funds(address(this), false, buy.recipient(p), false);
        IBalancerVault.Swap memory step =
            IBalancerVault.Swap(bytes32(p.word(32)), GIVEN_IN, sell.token(), buy.token(), amount, "");
        Calls.call(vault, abi.encodeCall(IBalancerVault.swap, (step, funds, 0, block.timestamp)));
        sell.revoke(vault);
    }

    /// @notice Makes several swaps and settles only their sum, so a loop among them needs no funds.
    /// @dev count of assets, each with the most that the Vault may take of it; count of swaps, each a
    /// pool id, the places of two of those assets, and an amount, or zero for the last swap's output
    function batch(Program memory p, address vault) internal {
        Asset[] memory assets = new Asset[](p.small());
        address[] memory tokens = new address[](assets.length);
        int256[] memory limits = new int256[](assets.length);
        for (uint256 i; i < assets.length; ++i) {
            Asset a = Ledger.read(p);
            a.expect();
            (assets[i], tokens[i], limits[i]) = (a, a.token(), int256(a.offer(vault, p.number())));
        }
        IBalancerVault.BatchStep[] memory steps = new IBalancerVault.BatchStep[](p.small());
        for (uint256 i; i < steps.length; ++i) {
            steps[i].poolId = bytes32(p.word(32));
            steps[i].sell = p.small();
            steps[i].buy = p.small();
            steps[i].amount = p.number();
        }
        IBalancerVault.Funds memory funds = IBalancerVault.Funds(address(this), false, address(this), false);
        Calls.call(
            vault, abi.encodeCall(IBalancerVault.batchSwap, (GIVEN_IN, steps, tokens, funds, limits, block.timestamp))
        );
        for (uint256 i; i < assets.length; ++i) {
            assets[i].revoke(vault);
        }
    }

    /// @notice Borrows for a span of steps. It repays no fee, so it fails where the Vault charges one.
    /// @dev count of assets, in order of address, each with an amount; span
    function loan(Program memory p, address vault) internal {
        bytes memory debts;
        address[] memory tokens = new address[](p.small());
        uint256[] memory amounts = new uint256[](tokens.length);
        for (uint256 i; i < tokens.length; ++i) {
            Asset a = Ledger.read(p);
            a.expect();
            (tokens[i], amounts[i]) = (a.token(), p.number());
            debts = Bills.add(debts, a, amounts[i]);
        }
        bytes memory bill = Bills.make(p.span(), debts);
        Bills.callWith(vault, bill, abi.encodeCall(IBalancerVault.flashLoan, (address(this), tokens, amounts, bill)));
    }
}
