// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Tells a Balancer pool what a yield-bearing token is worth, where 1e18 is par.
contract RateProvider {
    uint256 public getRate;

    constructor(uint256 rate) {
        getRate = rate;
    }

    function setRate(uint256 rate) external {
        getRate = rate;
    }
}
