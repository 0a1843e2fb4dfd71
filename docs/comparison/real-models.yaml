# Max-plus against real models of max-plus targets like the authors', to one accepted error.
targets:
  - name: normal
    random: {states: [3, 5, 8], letters: 3, weights: normal 0 1, count: 5}
learners:
  - {name: max-plus table, algorithm: column-closed}
  - {name: max-plus fit, algorithm: fit}
  - {name: real table, semiring: real}
defaults: {tolerance: 0.1, accept-rmse: 0.316, max-length: 20}
budget: {max-states: 300, max-queries: 500000, timeout: 20s}
