# Trade return against risk, with the risk estimated from past prices and the returns from our views.
holdings: {WETH: "5", WBTC: "0.1", LINK: "3000", USDC: "30000"}
utility:
  kind: markowitz
  history: prices.csv
  horizon: 30d
  views: {WETH: 4%, WBTC: 2.5%, LINK: 3%}
  relative_risk_aversion: 2
gas_price: 2 gwei
