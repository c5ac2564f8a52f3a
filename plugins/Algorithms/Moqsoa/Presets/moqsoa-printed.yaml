# MOQSOA as the paper prints it: every agent flies in every generation.
use: moqsoa
flying: 1
