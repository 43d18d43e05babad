# The pool's own prices. The sweep varies the first from half to twice this.
utility:
  kind: linear
  prices: {A: 6, B: 2, C: 3, D: 1.2, E: 0.8571428571428571, F: 1}
