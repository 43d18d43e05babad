# As in the paper, the means are net returns and the trader may go short.
holdings: {A: 2.5, B: 1, C: 0.5, D: 2.5, E: 3, F: 1}
allow_short: true
utility:
  kind: markowitz
  mean: {A: -0.01, B: 0.01, C: 0.03, D: 0.05, E: -0.02, F: 0.02}
  covariance: covariance.csv
  risk_aversion: 1
