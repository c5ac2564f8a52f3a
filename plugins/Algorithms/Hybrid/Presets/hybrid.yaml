# The default: decomposition, an adaptive mix of moves, and a result chosen from a large archive.
use: compose
initializer: latin-hypercube
selection: neighbours
variation:
  use: adaptive
  of:
    - [sbx, polynomial]
    - { use: de, f: 0.6, dither: 0.4 }
    - { use: de, f: 0.6, dither: 0.4, cr: 0.1, at-least-one: true }
    - gaussian
survival: decomposition
archive: medoids
offspring: 48
