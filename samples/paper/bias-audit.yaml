# Which algorithms profit from where a benchmark hides its optimum? Each problem is run as it is, and then with
# the optimum moved off the bounds and the centre. The front stays the same, so the scores can be compared.
name: bias-audit
runs: 30
evaluations: 100000

problems:
  # The optimum lies on the lower bound.
  - zdt1
  - { use: shifted, name: zdt1-shifted, problem: zdt1 }
  - zdt2
  - { use: shifted, name: zdt2-shifted, problem: zdt2 }
  - zdt3
  - { use: shifted, name: zdt3-shifted, problem: zdt3 }
  - zdt6
  - { use: shifted, name: zdt6-shifted, problem: zdt6 }
  - dtlz6
  - { use: shifted, name: dtlz6-shifted, problem: dtlz6 }
  - dtlz7
  - { use: shifted, name: dtlz7-shifted, problem: dtlz7 }
  # The optimum lies at the centre.
  - zdt4
  - { use: shifted, name: zdt4-shifted, problem: zdt4 }
  - dtlz1
  - { use: shifted, name: dtlz1-shifted, problem: dtlz1 }
  - dtlz2
  - { use: shifted, name: dtlz2-shifted, problem: dtlz2 }

algorithms: [nsga2, moead, mmopso, immoea, rvea, lmea, moqsoa-printed, moqsoa]

metrics: [igd]
compare: { against: moqsoa }
