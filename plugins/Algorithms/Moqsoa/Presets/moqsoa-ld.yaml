# MOQSOA with linear migration, as in Table 6 of the paper.
use: moqsoa
migration: linear
