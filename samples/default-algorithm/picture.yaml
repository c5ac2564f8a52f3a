# The README's picture is figures/fronts-knapsack.svg of this study.
name: picture
seed: 7
runs: 5
evaluations: 50000
problems: [{ use: knapsack, weight: objective, seed: 21 }]
algorithms: [hybrid, ibea, nsga2]
metrics: [hypervolume]
