using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;

namespace Moqsoa.Analysis.Sensitivity;

/// <summary>A global sensitivity analysis of a costly problem, from models of its stored evaluations.</summary>
internal sealed record ProblemSensitivity(ProblemInfo Problem)
{
    public const int MaxVariables = 100;

    /// <summary>The variables that are not fixed. A choice among more than two counts once for each text.</summary>
    public int FreeVariables =>
        Problem.Variables.Where(IsFree).Sum(variable => variable.Choices?.Count is > 2 and var count ? count : 1);

    /// <summary>The lists whose items cannot vary one at a time, as the indices assume that all variables do.</summary>
    public IReadOnlyList<string> TiedLists =>
    [
        .. Problem.Variables.Where(variable => IsFree(variable) && variable.List is { Kind: not ListKind.Independent })
            .Select(variable => variable.List!.Name)
            .Distinct(),
    ];

    /// <summary>The variables that differ between designs, in the order of each objective's effects.</summary>
    public IReadOnlyList<VariableDomain> Varied { get; private init; } = [];

    /// <summary>The variables that are not fixed, yet have one value in all designs.</summary>
    public IReadOnlyList<VariableInfo> Unvaried { get; private init; } = [];

    /// <summary>Empty if nothing was analysed, as while the study runs, or with too many or tied variables.</summary>
    public IReadOnlyList<ObjectiveSensitivity> Objectives { get; private init; } = [];

    /// <summary>Null unless the problem is costly. While the study is running, nothing is read or modelled.</summary>
    public static ProblemSensitivity? Of(StudyResults results, ProblemResults problem, bool isRunning)
    {
        var stored = new StoredObservations(results.Folder, results.Manifest, problem.Info);
        var empty = new ProblemSensitivity(problem.Info);
        if (!stored.Exist)
            return null;
        if (isRunning || empty.FreeVariables > MaxVariables || empty.TiedLists.Count > 0)
            return empty;

        var info = problem.Info;
        var given = info.Reference == ReferenceKind.File ? results.Folder.ReadReference(info.Name) : null;
        var sample = ObservationSample.Of(stored.Read(), problem, given is null ? null : info.Flip(given));
        return Of(info, sample, stored.AreNoisy);
    }

    private static ProblemSensitivity Of(ProblemInfo problem, List<Observation> sample, bool isNoisy)
    {
        var free = (
            from variable in problem.Variables.Index()
            where IsFree(variable.Item)
            let tried = sample.Select(row => row.Design[variable.Index]).ToArray()
            select (Domain: VariableDomain.Of(variable.Item, tried), Tried: tried)).ToList();
        var varied = free.FindAll(variable => variable.Domain.WasVaried);
        var domains = varied.ConvertAll(variable => variable.Domain);

        double[] Point(int row) => [.. varied.SelectMany(variable => variable.Domain.Coordinates(variable.Tried[row]))];
        double[][] points = [.. Enumerable.Range(0, sample.Count).Select(Point)];

        ObjectiveSensitivity Analyze(ObjectiveInfo objective, int index)
        {
            var rows = new TrainingSet(points, [.. sample.Select(row => row.Objectives[index])]);
            return ObjectiveSensitivity.Of(objective, rows, domains, isNoisy);
        }

        return new ProblemSensitivity(problem)
        {
            Varied = domains,
            Unvaried = [.. free.Where(item => !item.Domain.WasVaried).Select(item => item.Domain.Variable)],
            Objectives = [.. problem.Objectives.Select(Analyze)],
        };
    }

    private static bool IsFree(VariableInfo variable) => variable.Min < variable.Max;
}
