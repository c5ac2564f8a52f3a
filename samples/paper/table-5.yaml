# Table 5 of the MOQSOA paper: with and without the quantum leader.
# mosoa lacks the gate and migrates linearly; no-gate and moqsoa-ld each make one of those changes alone.
name: table-5
runs: 30
evaluations: 100000

problems: [zdt1, zdt2, zdt3, zdt6, dtlz4, dtlz6, uf6]
algorithms: [mosoa, { use: moqsoa, name: no-gate, quantum: none }, moqsoa-ld, moqsoa]

metrics: [igd, spacing]
compare: { against: moqsoa, test: signed-rank, correction: none, alpha: 0.05 }
published: published/table-5.csv
