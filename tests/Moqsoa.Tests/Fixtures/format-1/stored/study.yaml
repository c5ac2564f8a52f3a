# The study with every default filled in. Running it gives the same results.
name: every-key
directory: ../inputs
seed: 7
runs: 3
evaluations: 200
time-limit: 3600s
snapshots: [100]
plugins: [.]
published: published.csv
problems:
  - name: zdt1
    use: zdt1
    variables: 3
    objectives: 2
    reference: zdt1.csv
  - name: beam
    use: formula
    variables:
      width:
        min: 0.1
        max: 2
        type: real
        scale: log
        values: null
        series: null
        unit: m
      ribs:
        min: 1
        max: 12
        type: integer
        scale: linear
        values: null
        series: null
        unit: null
      gauge:
        min: null
        max: null
        type: real
        scale: linear
        values: [0.5, 0.8, 1.2]
        series: null
        unit: null
    let: {area: width * gauge * ribs}
    minimize: {cost: 3.1 * area + ribs^2}
    maximize: {stiffness: sqrt(area) * width}
    constraints: [area <= 9]
    tolerance: null
    units: null
    evaluations: 120
    time-limit: 1800s
    snapshots: [60]
    start: start.csv
    give-up-after: 50
  - name: impossible
    use: formula
    variables:
      x:
        min: 0
        max: 1
        type: real
        scale: linear
        values: null
        series: null
        unit: null
    let: null
    minimize: {near: x, far: 1 - x}
    maximize: null
    constraints: [x >= 2]
    tolerance: null
    units: null
algorithms:
  - name: genetic
    use: nsga2
    initializer: random
    selection: {use: tournament, size: 2}
    variation:
      - {use: sbx, eta: 30, probability: 1}
      - {use: polynomial, eta: 20, probability: null}
    survival: rank-crowding
    population: 6
  - name: moqsoa migration.fc=1
    use: moqsoa
    initializer: obl
    leader: {use: grid-rank, divisions: null}
    quantum: {use: rotation-gate, angle: 11, epsilon: 0.01}
    migration: {use: nonlinear, fc: 1}
    attack: {use: spiral, u: 1, v: 1}
    variation:
      - {use: sbx, eta: 20, probability: 1}
      - {use: polynomial, eta: 20, probability: null}
    archive: {use: grid, size: null, divisions: null}
    population: 6
    flying: 0.25
  - name: moqsoa migration.fc=2
    use: moqsoa
    initializer: obl
    leader: {use: grid-rank, divisions: null}
    quantum: {use: rotation-gate, angle: 11, epsilon: 0.01}
    migration: {use: nonlinear, fc: 2}
    attack: {use: spiral, u: 1, v: 1}
    variation:
      - {use: sbx, eta: 20, probability: 1}
      - {use: polynomial, eta: 20, probability: null}
    archive: {use: grid, size: null, divisions: null}
    population: 6
    flying: 0.25
metrics:
  - {name: igd, use: igd}
  - {name: volume, use: hypervolume, method: auto, samples: 150000}
  - {name: spacing, use: spacing}
compare: {against: genetic, test: signed-rank, correction: none, alpha: 0.1}
