# What each of MOQSOA's four operators contributes: all 16 combinations of each with a plain alternative.
# The report's table of effects has one row for each value.
name: ablation
runs: 10
evaluations: 10000

problems: [zdt1, zdt3, zdt6, dtlz2, uf1]

algorithms:
  - use: moqsoa
    vary:
      initializer: [obl, random]
      migration: [nonlinear, linear]
      quantum: [rotation-gate, none]
      archive: [grid, crowding]

metrics: [igd, spacing]
