# MOQSOA with linear migration and no quantum gate, as in Table 5 of the paper.
use: moqsoa
migration: linear
quantum: none
