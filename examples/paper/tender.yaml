# Receive 2 A and 4 B, for all the C that we hold and as little D as will do.
holdings: {C: 10, D: 100}
floors: {A: 2, B: 4}
utility:
  kind: linear
  prices: {A: 0, B: 0, C: 0, D: 1}
