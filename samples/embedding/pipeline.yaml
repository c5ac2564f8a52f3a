name: embedded
runs: 5
evaluations: 5000
problems: [zdt1]
algorithms: [moqsoa, nsga2]
metrics: [igd]
