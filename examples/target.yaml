# Move as near to these weights, by value, as the cost of trading justifies.
holdings: {WETH: "30", WBTC: "0.1", USDC: "5000"}
utility:
  kind: target
  weights: {WETH: 40%, WBTC: 30%, LINK: 10%, USDC: 20%}
