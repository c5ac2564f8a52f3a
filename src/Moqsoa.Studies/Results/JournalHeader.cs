using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Results;

/// <summary>
/// The first line of a journal. <c>Problem</c> and <c>Algorithm</c> are the ids of the fingerprints that its
/// evaluations were made under. Release 1.0 wrote only those two.
/// </summary>
internal sealed record JournalHeader(string Problem, string Algorithm)
{
    /// <summary>The names of the numbers in each entry's design.</summary>
    public IReadOnlyList<string>? Variables { get; init; }

    /// <summary>The texts of each variable that is a choice, by its name. An entry holds a position in these.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>>? Choices { get; init; }

    /// <summary>The variables that are booleans, which a simulator can tell from the numbers 0 and 1.</summary>
    public IReadOnlyList<string>? Booleans { get; init; }

    /// <summary>The names of the numbers in each entry's outputs: the objectives, then the constraints.</summary>
    public IReadOnlyList<string>? Columns { get; init; }

    /// <summary>See <see cref="ISimulatedProblem.OutputOrder"/>.</summary>
    public IReadOnlyList<string>? OutputOrder { get; init; }

    /// <summary>If this stage began with a change to the study, the file that holds the study before it.</summary>
    public string? Continues { get; init; }

    public static JournalHeader Of(PlannedRun planned)
    {
        var shape = planned.Problem.Shape;
        return Of(shape) with
        {
            Problem = planned.Problem.Fingerprint.Id,
            Algorithm = planned.Algorithm.Fingerprint.Id,
            Columns = [.. planned.Problem.RunSettings.Encoding.Columns.SkipLast(shape.Variables.Count)],
            OutputOrder = planned.Problem.Simulator?.OutputOrder,
        };
    }

    /// <summary>A header that says only what the numbers of a design mean.</summary>
    public static JournalHeader Of(ProblemShape shape)
    {
        var choices = shape.Variables.Where(variable => variable.Choices is not null)
            .ToDictionary(variable => variable.Name, variable => variable.Choices!);
        var booleans = shape.Variables.Where(variable => variable.IsBoolean).Select(variable => variable.Name).ToList();
        return new JournalHeader(Problem: "", Algorithm: "")
        {
            Variables = [.. shape.Variables.Select(variable => variable.Name)],
            Choices = choices.Count > 0 ? choices : null,
            Booleans = booleans.Count > 0 ? booleans : null,
        };
    }

    /// <summary>The choices of the variable at a position of a design, or null.</summary>
    public IReadOnlyList<string>? ChoicesAt(int variable) =>
        Choices is not null && variable < Variables?.Count ? Choices.GetValueOrDefault(Variables[variable]) : null;

    public bool BelongsTo(PlannedRun planned) =>
        Problem == planned.Problem.Fingerprint.Id && Algorithm == planned.Algorithm.Fingerprint.Id;
}
