# dotnet build
# moqsoa check --plugin plugins
# moqsoa run pipeline.yaml --fresh
name: "component-name"
runs: 5
evaluations: 10000

#if (role == "problem")
problems:
  - { use: "component-name", variables: 10 }
#else
problems: [zdt1, zdt2]
#endif

algorithms:
  - nsga2
#if (role == "algorithm")
  - { use: "component-name", population: 100 }
#elseif (role == "operator")
  - name: "nsga2-component-name"
    use: nsga2
    variation: [sbx, { use: "component-name", step: 0.1 }]
#else
  - moqsoa
#endif

#if (role == "metric")
metrics: [igd, "component-name"]
#else
metrics: [igd, hypervolume]
#endif
