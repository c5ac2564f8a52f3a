# Tunes NSGA-II for short runs, and tests the winner on problems that it has not seen:
#   moqsoa tune samples/tuning/pipeline.yaml
name: tuning
evaluations: 5000
runs: 15                   # of each algorithm in the test

problems: [zdt1, zdt3, zdt4, dtlz2]

metrics: [igd-plus, hypervolume]

tune:
  algorithm: nsga2
  vary:
    population: { min: 10, max: 200 }
    initializer:           # every installed one
    selection.size: [1, 2, 4, 8]
    variation.sbx.eta:     # its declared range
    variation.polynomial.eta:
    variation.polynomial.probability: { min: 0.005, max: 0.5 }
  budget: 1500
  test: [zdt2, zdt6, dtlz7, wfg4]
