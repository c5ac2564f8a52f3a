# Tables 3 (IGD) and 4 (spacing) of the MOQSOA paper: 5,040 runs.
# Its Figures 4 to 7 are the report's fronts for zdt4, dtlz5, zdt3 and dtlz2.
name: tables-3-4
runs: 30
evaluations: 100000 # the paper's 1000 iterations of 100 members
snapshots: [2500, 5000, 10000, 20000, 35000, 50000, 75000] # for the convergence curves

# The paper gives no numbers of variables; the defaults are those of PlatEMO 2.9, which it used.
# It lists three objectives for DTLZ9, but its values fit the default of two.
problems:
  [zdt1, zdt2, zdt3, zdt4, zdt6,
   dtlz1, dtlz2, dtlz3, dtlz4, dtlz5, dtlz6, dtlz7, dtlz8, dtlz9,
   uf1, uf2, uf3, uf4, uf5, uf6, uf7, uf8, uf9, uf10]

# The baselines keep PlatEMO's defaults, which fit the paper's results better than its Table 2 does.
# mmopso stands for the MOPSO column, which mopso misses by far: see as-printed.yaml.
algorithms: [nsga2, moead, mmopso, immoea, rvea, lmea, moqsoa]

metrics: [igd, spacing]
compare: { against: moqsoa, test: signed-rank, correction: none, alpha: 0.05 }
published: published/tables-3-4.csv
