namespace Moqsoa.Hosting;

/// <summary>Bounds on a study, far above real use, that keep a slip from exhausting the machine. docs/pipeline.md lists them.</summary>
internal static class Limits
{
    public const int StudyBytes = 4 << 20;
    public const int Nesting = 64;
    public const int ExpandedValues = 500_000;
    public const int ComponentsInOne = 2_000;
    public const int VaryCombinations = 1_000;
    public const int Entries = 5_000;
    public const int TotalRuns = 1_000_000;
    public const long PopulationTimesVariables = 100_000_000;
    public const long Evaluations = 1_000_000_000_000;
    public const int Snapshots = 1_000;
    public const int Workers = 1_024;
}
