# MOQSOA against NSGA-II on three benchmarks. docs/pipeline.md explains every key.
name: quickstart
runs: 10
evaluations: 25000
snapshots: [1000, 2500, 5000, 10000, 17500]

problems: [zdt1, zdt3, dtlz2]

algorithms: [moqsoa, nsga2]

metrics: [igd, spacing, hypervolume]
