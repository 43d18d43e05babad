tokens:
  - {symbol: A, decimals: 18}
  - {symbol: B, decimals: 18}
  - {symbol: C, decimals: 18}
  - {symbol: D, decimals: 18}
  - {symbol: E, decimals: 18}
  - {symbol: F, decimals: 18}
pools:
  - {id: pool, kind: geomean, tokens: [A, B, C, D, E, F], reserves: [1, 3, 2, 5, 7, 6], fee: 0.3%}
