# SPEA2 from a plugin that knows only the published packages. In this folder:
#   dotnet build -c Release
#   moqsoa run pipeline.yaml
name: spea2-plugin
runs: 5
evaluations: 10000
plugins: [bin/Release/net10.0]

problems: [zdt1, dtlz2]
algorithms:
  - nsga2
  - spea2-sample
metrics: [igd, spacing]
