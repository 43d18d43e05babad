utility:
  kind: markowitz
  history: prices.csv
  horizon: 30d
  relative_risk_aversion: 2
