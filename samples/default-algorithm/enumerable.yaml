# A mixed problem of 4 * 8 * 5 * 24 * 20 = 76,800 designs. Enumeration gives a front of 24 points.
name: hybrid-enumerable
seed: 7
runs: 10
problems:
  - name: mixed
    use: formula
    variables:
      material: { choices: [steel, oak, pvc, glass] }
      extra:    { type: boolean, count: 3 }
      pitch:    { min: 0, max: 1, step: 0.25 }
      order:    { permutation: 4 }
      sites:    { choose: 3, of: 6 }
    let:
      grade: if(material == "steel", 3, if(material == "oak", 1, if(material == "pvc", 4, 2)))
      travel: sum(i in 1..3, abs(order[i] - order[i + 1]) * (i + extra[i]))
    minimize:
      cost: 4 * grade + sum(i in 1..3, (i + 1) * extra[i]) + 8 * pitch + travel + sum(s in sites, mod(5 * s, 7))
      loss: 60 / grade - sum(i in 1..3, extra[i] * sites[i]) + 16 * (pitch - 0.75)^2 + sum(i in 1..4, mod(i * order[i], 5))
    constraints:
      - sites[3] - sites[1] >= order[1]
