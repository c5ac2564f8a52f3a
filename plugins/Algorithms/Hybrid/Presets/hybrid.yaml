# The default: an adaptive mix of moves with an archive.
use: compose
initializer: latin-hypercube
variation: adaptive
archive: grid
