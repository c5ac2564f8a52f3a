# Twelve jobs pass through cutting, welding and painting, all in one order: finish early, or keep the due dates.
#   moqsoa run pipeline.yaml
#   moqsoa pick results/flow-shop
name: flow-shop
runs: 3
evaluations: 10000

problems:
  - name: workshop
    use: formula
    data: { jobs: jobs.csv }
    variables:
      order: { permutation: count(jobs) }
    let:
      n: count(jobs)
    # The job at place p ends after the longest chain of work that leads to it:
    # cutting up to some place a, welding from there up to b, and painting from there up to p.
    minimize:
      makespan: >
        max(a in 1..n, b in a..n,
          sum(k in 1..a, jobs.cut[order[k]])
          + sum(k in a..b, jobs.weld[order[k]])
          + sum(k in b..n, jobs.paint[order[k]]))
      tardiness: >
        sum(p in 1..n, max(0, -jobs.due[order[p]] + max(a in 1..p, b in a..p,
          sum(k in 1..a, jobs.cut[order[k]])
          + sum(k in a..b, jobs.weld[order[k]])
          + sum(k in b..p, jobs.paint[order[k]]))))
    units: { makespan: h, tardiness: h }
