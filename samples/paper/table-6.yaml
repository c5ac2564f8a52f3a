# Table 6 of the MOQSOA paper: linear against nonlinear migration, after 200, 500 and 1000 iterations.
name: table-6
runs: 30
evaluations: 100000
snapshots: [20000, 50000] # the third column is the end of the run

# The table labels its second row ZDT2, but the text and the values are those of ZDT3.
problems: [zdt1, zdt3, dtlz6]
algorithms: [moqsoa-ld, moqsoa]

metrics: [igd]
compare: { against: moqsoa, test: signed-rank, correction: none, alpha: 0.05 }
published: published/table-6.csv
