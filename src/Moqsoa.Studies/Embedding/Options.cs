using Moqsoa.Studies.Planning;

namespace Moqsoa;

/// <summary>The options of <c>moqsoa run</c>.</summary>
public sealed record StudyOptions
{
    /// <summary>The results folder; <c>results/NAME</c> by default.</summary>
    public string? Out { get; init; }

    /// <summary>Runs, or costly evaluations, at once; one per core by default.</summary>
    public int Workers { get; init; } = Environment.ProcessorCount;

    /// <summary>Changes to the file, each as KEY=VALUE.</summary>
    public IReadOnlyList<string> Set { get; init; } = [];

    /// <summary>Whether to discard the results that the folder holds.</summary>
    public bool Fresh { get; init; }
}

/// <summary>How to optimise one function.</summary>
public sealed record OptimizationOptions
{
    /// <summary>A name, or YAML as in a pipeline file: <c>"{ use: nsga2, population: 50 }"</c>.</summary>
    public string Algorithm { get; init; } = StudyReader.DefaultAlgorithm;

    /// <summary>The budget.</summary>
    public long Evaluations { get; init; } = 10_000;

    /// <summary>The same seed gives the same result.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>Ends the run early after this long. <c>hybrid</c> paces itself by the evaluations, so keep those near what there is time for.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Above 1, the function is called from that many threads at once, which pays if a call takes 0.1 ms or more.</summary>
    public int Workers { get; init; } = 1;
}
