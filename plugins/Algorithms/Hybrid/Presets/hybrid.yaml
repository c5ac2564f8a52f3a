# The default: models where evaluations are precious, decomposition, an adaptive mix of moves, and a large archive.
use: compose
initializer: { use: bayes, cheap-budget: 5000, whole-front: true }
selection: neighbours
variation:
  use: adaptive
  floor: 0.3
  of: # Only those that suit the problem's variables are used.
    - [sbx, polynomial]
    - { use: de, f: 0.5, dither: 0.4, others: unchanged }
    - { use: de, f: 0.6, dither: 0.4, cr: 0.1, at-least-one: true, others: unchanged }
    - { use: gaussian, smallest: 0.1, largest: 2, others: unchanged }
    - parabolic
    - covariance
    - { use: block, least-variables: 50 }
    - uniform
    - bit-flip
    - redraw
    - trade
    - edge
    - cycle
    - inversion
    - { use: inversion, guided: true }
    - { use: insertion, longest: 3 }
    - { use: insertion, longest: 3, guided: true }
    - swap
    - { use: swap, guided: true }
    - subset-crossover
    - exchange
    - { use: exchange, guided: true }
    - share-crossover
    - transfer
    - additive
    - { use: additive, order: neighbours }
    - { use: additive, order: successors }
    - { use: additive, order: places }
screening: { use: surrogate, cheap-budget: 5000 }
survival: { use: decomposition, pace: 100000, opening: 0.1, gain-over-parent: true }
constraints:
  use: coevolution
  survival: { use: decomposition, pace: 100000, solo: 0 }
  start: 0.1
  least-budget: 6000
avoid-repeats: true
repair: newton
restart: stagnation
archive: medoids
