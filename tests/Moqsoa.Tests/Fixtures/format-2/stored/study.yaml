# The study with every default filled in. Running it gives the same results.
# null means not given: the value is derived, as its component describes, or unused.
name: choices
directory: ..
seed: 1
runs: 2
evaluations: 12
problems:
  - name: frame
    use: command
    run: [python3, simulate.py]
    variables:
      grade:
        min: null
        max: null
        type: real
        scale: linear
        values: null
        series: null
        unit: null
        step: null
        choices: ["007", "=1+1", "oak, dry"]
        count: null
        sum: null
        permutation: null
        choose: null
        of: null
      braced:
        min: null
        max: null
        type: boolean
        scale: linear
        values: null
        series: null
        unit: null
        step: null
        choices: null
        count: null
        sum: null
        permutation: null
        choose: null
        of: null
      route:
        min: null
        max: null
        type: real
        scale: linear
        values: null
        series: null
        unit: null
        step: null
        choices: null
        count: null
        sum: null
        permutation: 4
        choose: null
        of: null
      share:
        min: 0
        max: 1
        type: real
        scale: linear
        values: null
        series: null
        unit: null
        step: null
        choices: null
        count: 2
        sum: 1
        permutation: null
        choose: null
        of: null
    timeout: 60s
    let: null
    minimize: [mass, sway]
    maximize: null
    constraints: null
    tolerance: null
    units: null
    protocol: json
    outputs: null
    retries: 0
    files: null
    templates: null
    read: null
    data: null
algorithms:
  - name: nsga2
    use: nsga2
    initializer: random
    selection: {use: tournament, size: 2}
    variation:
      - {use: sbx, eta: 20, probability: 1, others: usual}
      - {use: polynomial, eta: 20, probability: null, others: usual}
    survival: rank-crowding
    population: 6
metrics: [{name: hypervolume, use: hypervolume, method: auto, samples: 150000}]
compare: {against: nsga2, test: rank-sum, correction: holm, alpha: 0.05}
