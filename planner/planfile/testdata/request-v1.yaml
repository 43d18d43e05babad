version: 1
holdings: {WETH: "10", USDC: "5000.000001"}
utility:
  kind: linear
  prices: {WETH: 2600, USDC: 1}
allow_short: true
floors: {WETH: "1"}
caps: {USDC: "9000"}
max_tender: {WETH: "2.5"}
arbitrage: true
gas_price: 1.5 gwei
gas_token: WETH
max_steps: 7
allow_pools: [main, btc]
deny_pools: [usd]
allow_tokens: []
deny_tokens: [WBTC]
max_impact: 2%
native: true
time_limit: 250ms
