# The README's picture is figures/fronts-uf1.svg of this study.
name: picture
runs: 5
evaluations: 100000
problems: [uf1]
algorithms: [hybrid, moqsoa, nsga2]
metrics: [igd]
