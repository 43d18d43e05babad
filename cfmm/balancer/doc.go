// Package balancer is the exact arithmetic of Balancer's pools: V2's [Weighted] and [Stable] pools,
// which keep their tokens in the Vault, and the self-contained [V1].
//
// Every swap is exact-in (the Vault's GIVEN_IN). Balancer's own exact-out formulas are not the
// inverses of the exact-in ones, so AmountIn finds its answer by running the swap forwards.
//
// A weighted pool limits the input of an exact-in swap, and the output of an exact-out one. So the
// exact arithmetic enforces only the first, as the contract does, while a model keeps within both.
//
// Fees, weights and rates are in 18-decimal fixed point, as the contracts report them.
package balancer
