# MOEA/D with differential evolution and limited replacement (Li and Zhang, 2009).
use: moead
aggregation: tchebycheff
first-parent: own
delta: 0.9
replacements: 2
variation: [{ use: de, f: 0.5, cr: 1 }, polynomial]
