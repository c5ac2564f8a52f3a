# How to split savings among eight kinds of asset: risk against return. The figures are invented.
#   moqsoa run pipeline.yaml
#   moqsoa pick results/portfolio --where "risk <= 8"
name: portfolio
runs: 3
evaluations: 20000

problems:
  - name: savings
    use: formula
    data: { assets: assets.csv, covariance: covariance.csv }
    variables:
      share: { min: 0, max: 0.4, count: count(assets), sum: 1 }
    let:
      n: count(assets)
      fees: sum(i in 1..n, share[i] * assets.fee[i])
    minimize:
      risk: sqrt(sum(i in 1..n, j in 1..n, share[i] * share[j] * covariance[i, j]))
    maximize:
      gain: sum(i in 1..n, share[i] * assets.gain[i])
    constraints: [fees <= 0.5]
    units: { risk: "%", gain: "%", fees: "%" }
