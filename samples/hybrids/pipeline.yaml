# Known algorithms and cross-breeds, all from shared operators and without a line of code.
name: hybrids
runs: 10
evaluations: 10000

problems: [zdt1, zdt4, dtlz2, uf1]

presets:
  genetic: [sbx, polynomial]
  differential: [{ use: de, cr: 0.3 }, polynomial]

algorithms:
  - { name: nsga2-style, use: compose }
  - { name: nsga3-style, use: compose, selection: random, survival: reference-directions }
  - { name: rvea-style, use: compose, selection: random, survival: angle-penalty }
  - { name: spea2-style, use: compose, survival: strength }
  - { name: sms-emoa-style, use: compose, selection: random, survival: hypervolume, offspring: 1 }

  - name: nsga2-seagull
    use: nsga2
    initializer: obl
    variation: [seagull, sbx, polynomial]

  - { name: moqsoa-de, use: moqsoa, variation: differential }
  - use: moqsoa
    vary:
      archive: [crowding, epsilon, hypervolume]

  - name: weighted-mix
    use: compose
    variation: { use: mix, of: [genetic, differential], weights: [3, 1] }
  - name: adaptive-mix
    use: compose
    initializer: latin-hypercube
    variation: { use: adaptive, of: [genetic, differential, [seagull, polynomial]] }

metrics: [igd, hypervolume]
