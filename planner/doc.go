// Package planner finds the trade across a market that maximises a utility, and makes it exact.
//
// A [Planner] indexes a market once, and then answers any number of requests. A [Request] has a
// [Utility] and limits. The answer is a [Plan]: steps in base units that have been replayed with each
// contract's own arithmetic, the gain that they bring, and a proven bound on what any trade could.
//
// Nothing here touches a network or a file. Package planfile reads requests and saves plans, package
// liquidity plans deposits and withdrawals, and docs/method.md explains how plans are found.
package planner
