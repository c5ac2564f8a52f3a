# Two bars from supports 5 m apart hold 100 kN, 4 m along: light against lightly stressed.
# Wherever the bars' areas allow, volume times stress is 400 on the front.
#   moqsoa run pipeline.yaml
#   moqsoa pick results/two-bar-truss
name: two-bar-truss
runs: 3
evaluations: 10000

problems:
  - name: truss
    use: formula
    variables:
      long_area:  { min: 1e-5, max: 0.01, scale: log, unit: m² }
      short_area: { min: 1e-5, max: 0.01, scale: log, unit: m² }
      drop:       { min: 1, max: 3, unit: m }
    let:
      long_bar: hypot(4, drop)
      short_bar: hypot(1, drop)
    minimize:
      volume: long_area * long_bar + short_area * short_bar
      stress: max(20 * long_bar / (drop * long_area), 80 * short_bar / (drop * short_area))
    constraints: [stress <= 1e5]
    units: { volume: m³, stress: kPa }
