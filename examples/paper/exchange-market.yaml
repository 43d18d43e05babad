# Two pools with the same prices, one ten times as deep as the other.
tokens:
  - {symbol: A, decimals: 18}
  - {symbol: B, decimals: 18}
pools:
  - {id: "R = (1, 100)", kind: geomean, tokens: [A, B], reserves: [1, 100], weights: [0.2, 0.8], fee: 0.3%}
  - {id: "R = (0.1, 10)", kind: geomean, tokens: [A, B], reserves: [0.1, 10], weights: [0.2, 0.8], fee: 0.3%}
