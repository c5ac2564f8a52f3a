# A cantilever of hollow square section carries 2 kN at its end: light against cheap, with a choice of material.
#   moqsoa run pipeline.yaml
#   moqsoa pick results/beam-material --where 'material != "titanium"'
name: beam-material
runs: 3
evaluations: 10000

problems:
  - name: cantilever
    use: formula
    data: { materials: materials.csv }
    variables:
      material: { choices: [steel, high-strength steel, aluminium, titanium, carbon fibre] }
      side:     { min: 40, max: 140, step: 5, unit: mm }
      wall:     { values: [1.5, 2, 2.5, 3, 4, 5, 6], unit: mm }
      tapered:  { type: boolean }   # saves a fifth of the material, but bends more and takes more work
    let:
      load: 2000
      length: 1500
      inertia: (side^4 - (side - 2 * wall)^4) / 12
      stress: load * length * side / 2 / inertia
      safety: materials.strength[material] / stress
      deflection: load * length^3 / (3 * materials.modulus[material] * inertia) * if(tapered, 1.2, 1)
    minimize:
      mass: (side^2 - (side - 2 * wall)^2) * length * materials.density[material] / 1e9 * if(tapered, 0.8, 1)
      cost: mass * materials.price[material] + if(tapered, 12, 0)
    constraints:
      - safety >= 2
      - deflection <= 15
      - side / wall <= 45   # or the wall would buckle
    units: { mass: kg, cost: €, deflection: mm }
