# yaml-language-server: $schema=moqsoa.schema.json
runs: 5                    # of each algorithm on each problem
evaluations: 10000         # in each run
snapshots: [1000, 2500, 5000]

problems:                  # moqsoa list problem
  - zdt1
  - { use: dtlz2, objectives: 3 }
  # A problem of your own:
  # - name: can
  #   use: formula
  #   variables:
  #     radius: { min: 1, max: 10 }
  #     height: { min: 1, max: 20 }
  #   minimize: { area: 2 * pi * radius * (radius + height) }
  #   maximize: { volume: pi * radius^2 * height }
  #   constraints: [height <= 4 * radius]

algorithms:                # moqsoa list algorithm; moqsoa describe moqsoa
  - hybrid
  - moqsoa
  - { use: nsga2, population: 100 }

metrics: [igd, hypervolume]
