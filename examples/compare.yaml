# wfalearn compare examples/compare.yaml -o results
targets:
  - paper.json
  - divergent.json
  - name: dense
    random: {states: [3, 4], letters: 2, weights: integer 0 9, count: 3}
  - name: sparse
    random: {states: 3, letters: 2, weights: integer 0 9, missing: 0.5, count: 3}

learners:
  - column-closed
  - van-heerdt
  - hybrid
  - name: both-guards
    closure: rows-and-columns
    refinement: maler-pnueli
  - auto

seeds: [1]

budget:
  max-states: 50
  max-queries: 20000
  timeout: 20s
