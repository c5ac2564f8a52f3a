namespace Moqsoa;

/// <summary>The options of <see cref="Optimizer.RunStudyAsync"/>, which are those of <c>moqsoa run</c>.</summary>
public sealed record StudyOptions
{
    /// <summary>The results folder; <c>results/NAME</c> by default.</summary>
    public string? Out { get; init; }

    /// <summary>How many runs, or costly evaluations, are done in parallel; one per core by default.</summary>
    public int Workers { get; init; } = Environment.ProcessorCount;

    /// <summary>Overrides of the file's keys, each as KEY=VALUE.</summary>
    public IReadOnlyList<string> Set { get; init; } = [];

    /// <summary>Whether to discard the results that the folder holds.</summary>
    public bool Fresh { get; init; }

    /// <summary>Whether to go on from all that each costly run has paid for, under the study as it is now.</summary>
    public bool Continue { get; init; }

    /// <summary>Whether to fetch the plugin packages that the study names, from the user's NuGet sources.</summary>
    public bool Restore { get; init; }

    /// <summary>Called as an <see cref="IRunObserver"/> is, with the front so far and its hypervolume.</summary>
    public Action<RunView>? Observer { get; init; }
}
