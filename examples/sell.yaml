# Sell 40 WETH for as much USDC as the market pays.
utility:
  kind: liquidate
  basket: {WETH: "40"}
  into: USDC
