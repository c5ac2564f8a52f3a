# hybrid and five rivals on selections and tours, with instances that played no part in tuning.
name: hybrid-kinds
seed: 7
runs: 10
evaluations: 50000
problems:
  - { name: weight-and-profit, use: knapsack, weight: objective, seed: 21 }
  - { name: two-knapsacks, use: knapsack, seed: 21 }
  - { name: two-maps, use: tsp, seed: 21 }
  - { name: three-maps, use: tsp, cities: 40, objectives: 3, seed: 21 }

algorithms: [hybrid, age-moea2, ibea, moead, nsga2, spea2]
metrics: [hypervolume]
