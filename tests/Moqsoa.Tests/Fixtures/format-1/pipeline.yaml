# Every key of a study. A later version adds its new keys here, and must still accept all the old ones.
name: every-key
seed: 7
runs: 3
evaluations: 200
time-limit: 1h
snapshots: [100]
directory: inputs
plugins: [.]
published: published.csv

x-small: &small { population: 6 }

presets:
  gentle: [{ use: sbx, eta: 30 }, polynomial]

problems:
  - { use: zdt1, variables: 3, reference: zdt1.csv, known: known.csv, noisy: false, asynchronous: false }
  - name: beam
    use: formula
    variables:
      width: { min: 0.1, max: 2, scale: log, unit: m }
      ribs: { min: 1, max: 12, type: integer }
      gauge: { values: [0.5, 0.8, 1.2] }
    let: { area: width * gauge * ribs }
    minimize: { cost: 3.1 * area + ribs^2 }
    maximize: { stiffness: sqrt(area) * width }
    constraints: [area <= 9]
    evaluations: 120
    time-limit: 30m
    snapshots: [60]
    start: start.csv
    give-up-after: 50
  - name: impossible
    use: formula
    data: { materials: materials.csv }
    variables:
      x: { min: 0, max: 1 }
      material: { choices: [steel, oak] }
      heated: { type: boolean }
      pitch: { min: 0, max: 5, step: 0.25 }
      share: { min: 0, max: 1, count: 3, sum: 1 }
      route: { permutation: 4 }
      sites: { choose: 2, of: 5 }
    let:
      mass: materials.density[material] * sum(i in 1..3, share[i] * route[i])
    minimize: { near: x, far: 1 - x }
    constraints: [x >= 2]

algorithms:
  - { <<: *small, use: nsga2, name: genetic, variation: gentle }
  - <<: *small
    use: moqsoa
    vary: { migration.fc: [1, 2] }

metrics: [igd, { use: hypervolume, name: volume }, spacing]
observers: []
compare: { against: genetic, test: signed-rank, correction: none, alpha: 0.1 }

tune:
  algorithm: genetic
  name: tuned
  vary:
    population: { min: 4, max: 16, scale: log }
    initializer: [random, obl]
  metric: igd
  budget: 20
  alpha: 0.1
  test: [{ use: zdt2, variables: 3 }]
