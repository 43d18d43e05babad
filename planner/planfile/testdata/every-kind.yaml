tokens: [{symbol: A, decimals: 18}, {symbol: B, decimals: 18}]
pools:
  - {id: a, kind: linear, tokens: [A, B], reserves: [10, 10], fee: 0.3%, prices: [2, 1], total_shares: 10}
  - {id: b, kind: geomean, tokens: [A, B], reserves: [10, 10], fee: 0.3%, weights: [1, 4]}
  - {id: c, kind: mixed, tokens: [A, B], reserves: [10, 10], fee: 0.3%, alpha: 0.5}
  - {id: d, kind: inverse-product, tokens: [A, B], reserves: [10, 10], fee: 0.3%, alpha: "1e3"}
  - {id: e, kind: uniswap-v2, tokens: [A, B], reserves: [10, 10], fee: 0.3%, total_shares: 10, k_last: 1, protocol_fee: 1/6}
  - {id: f, kind: uniswap-v3, tokens: [A, B], reserves: [10, 10], fee: 0.3%, tick_spacing: 60, tick: 0, liquidity: 1000,
     sqrt_price_x96: "79228162514264337593543950336", words: {first: -1, last: 0},
     ticks: [{tick: -60, liquidity_net: 1000}, {tick: 60, liquidity_net: "-1000"}]}
  - {id: g, kind: balancer-v1, tokens: [A, B], reserves: [10, 10], fee: 0.3%, weights: [10, 40]}
  - {id: h, kind: balancer-v2-weighted, tokens: [A, B], reserves: [10, 10], fee: 0.3%, weights: [20%, 80%], variant: v2,
     vault: "0x00000000000000000000000000000000000000c1", total_shares: 20, protocol_fee: 0.5, last_invariant: 10,
     pool_id: "0x1111111111111111111111111111111111111111111111111111111111111111", yield_fee: 0.5, rates: [1, 0], highest_rate_product: 1}
  - {id: i, kind: balancer-v2-stable, tokens: [A, B], reserves: [10, 10], fee: 0.04%, amp: 100, variant: composable, rates: [1.1, 1], last_amp: 100}
  - {id: j, kind: curve-stableswap, tokens: [A, B], reserves: [10, 10], fee: 0.04%, variant: ng, admin_fee: 0.5, rates: [1.1, 1],
     amp_ramp: {from: 100, to: 200, start: 0, end: 86400}, offpeg_fee_multiplier: 2, share_token: "0x00000000000000000000000000000000000000c2"}
  - {id: k, kind: mstable, tokens: [A, B], reserves: [10, 10], fee: 0.06%, max_weights: [75%, 75%], prices: [1, 1], supply: 20}
