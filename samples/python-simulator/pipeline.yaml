# A heat sink, simulated by a Python script that needs no packages: cool against light.
#   moqsoa run pipeline.yaml
#   moqsoa pick results/heat-sink --where "temperature <= 60"
name: heat-sink
evaluations: 5000

problems:
  - name: heat-sink
    use: command
    run: [python3, simulate.py]
    timeout: 10s
    variables:
      fins:      { min: 5, max: 50, type: integer }
      height:    { min: 10, max: 60, unit: mm }
      thickness: { values: [0.4, 0.5, 0.8, 1, 1.5], unit: mm }
      air_speed: { min: 0.5, max: 10, scale: log, unit: m/s }
    minimize: [temperature, mass]
    constraints:
      - temperature <= 95
      - fan_power <= 0.3
      - reynolds <= 2300   # the script's model holds for laminar flow only
    units: { temperature: °C, mass: g, fan_power: W }
