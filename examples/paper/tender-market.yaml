tokens:
  - {symbol: A, decimals: 18}
  - {symbol: B, decimals: 18}
  - {symbol: C, decimals: 18}
  - {symbol: D, decimals: 18}
pools:
  - {id: pool, kind: geomean, tokens: [A, B, C, D], reserves: [4, 5, 6, 7], fee: 0.3%}
