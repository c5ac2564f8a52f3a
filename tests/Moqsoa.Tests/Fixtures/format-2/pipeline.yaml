name: choices
runs: 2
evaluations: 12
problems:
  - name: frame
    use: command
    run: [python3, simulate.py]
    variables:
      grade: { choices: ["007", "=1+1", "oak, dry"] }
      braced: { type: boolean }
      route: { permutation: 4 }
      share: { min: 0, max: 1, count: 2, sum: 1 }
    minimize: [mass, sway]
algorithms:
  - { use: nsga2, population: 6 }
