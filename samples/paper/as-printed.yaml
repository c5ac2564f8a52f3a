# The two algorithms that tables-3-4.yaml does not take by the letter of the paper, here taken by the letter.
name: as-printed
runs: 30
evaluations: 100000

problems:
  [zdt1, zdt2, zdt3, zdt4, zdt6,
   dtlz1, dtlz2, dtlz3, dtlz4, dtlz5, dtlz6, dtlz7, dtlz8, dtlz9,
   uf1, uf2, uf3, uf4, uf5, uf6, uf7, uf8, uf9, uf10]

algorithms:
  - moqsoa-printed # every agent flies in every generation
  - mopso # PlatEMO's MOPSO with its own settings
  - { use: mopso, name: mopso-table-2, divisions: 10, inertia: 0.5, c1: 1, c2: 2 }
  - moqsoa

metrics: [igd]
compare: { against: moqsoa, test: signed-rank, correction: none, alpha: 0.05 }
published: published/as-printed.csv
