namespace Moqsoa.Problems;

/// <summary>How a design reaches the program, and how its answer comes back.</summary>
public enum Protocol
{
    /// <summary>A line with a JSON object each way, to a program that keeps running.</summary>
    Json,

    /// <summary>A line of numbers each way, to a program that keeps running.</summary>
    Numbers,

    /// <summary>A JSON object each way, to a program that is started for each design.</summary>
    Once,
}

[Component("command", "Your own problem, evaluated by a program in any language.")]
public sealed class CommandProblem : IProblem, IDisposable
{
    private readonly ProblemModel model;
    private readonly Conversation conversation;
    private readonly int retries;

    public CommandProblem(Settings settings, IStudyContext study)
    {
        model = ProblemModel.OfProgram(settings, settings.Outputs, [.. Check(settings, study), .. study.UseFiles("files", settings.Files)]);
        if (model.Outputs.Count == 0)
            throw new SettingException("run", "no objective or constraint uses an output of this program. For arithmetic alone, use 'formula'.");
        foreach (var argument in settings.Run.Where(argument => NamesStudyFile(argument, study)))
            study.UseFile(argument);

        IWireFormat format = settings.Protocol == Protocol.Numbers
            ? new NumbersFormat(settings.Outputs ?? model.Outputs, model.Outputs)
            : new JsonFormat([.. settings.Variables.Keys], model.Outputs);
        conversation = new Conversation(settings, format, study);
        retries = settings.Retries;
    }

    public sealed record Settings(
        [Setting("The program and its arguments, as a list. It runs in the study's folder, and no shell reads it.")] IReadOnlyList<string> Run,
        [Setting(IModelSettings.VariablesSummary)] IReadOnlyDictionary<string, VariableSettings> Variables,
        [Setting("How long one evaluation may take, with the program's start.", Default = "60s", Min = 0.01, Max = 2_000_000)] TimeSpan Timeout,
        [Setting(IModelSettings.LetSummary)] IReadOnlyDictionary<string, string>? Let = null,
        [Setting(IModelSettings.MinimizeSummary)] IReadOnlyDictionary<string, string>? Minimize = null,
        [Setting(IModelSettings.MaximizeSummary)] IReadOnlyDictionary<string, string>? Maximize = null,
        [Setting(IModelSettings.ConstraintsSummary)] IReadOnlyList<string>? Constraints = null,
        [Setting(IModelSettings.ToleranceSummary, Min = 0)] double? Tolerance = null,
        [Setting(IModelSettings.UnitsSummary)] IReadOnlyDictionary<string, string>? Units = null,
        [Setting("Lines of JSON or of numbers to a program that keeps running, or JSON to one started for each design.")] Protocol Protocol = Protocol.Json,
        [Setting("The program's outputs, in the order that it writes them. Unless given, the names that the formulas use.")] IReadOnlyList<string>? Outputs = null,
        [Setting("How often to try a failed evaluation again.", Min = 0, Max = 100)] int Retries = 0,
        [Setting("Further files that the program reads. Results are not reused once one has changed.")] IReadOnlyList<string>? Files = null) : IModelSettings;

    public ProblemShape Shape => model.Shape;

    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        model.Evaluate(x, model.Simulate(x, conversation.Ask, retries), objectives, constraints);

    public void Dispose() => conversation.Dispose();

    private static IEnumerable<SettingError> Check(Settings settings, IStudyContext study)
    {
        if (settings.Run is [] or ["", ..] || settings.Run.Any(argument => argument.Contains('\0', StringComparison.Ordinal)))
            yield return new(["run"], "'run' needs a program and its arguments, as in [python3, simulate.py].");
        else if (settings.Run is [var line] && line.Contains(' ', StringComparison.Ordinal) && !File.Exists(Path.Combine(study.Folder, line)))
            yield return new(["run"], $"'run' is a list of arguments, not a shell line. Write [{string.Join(", ", line.Split(' ', StringSplitOptions.RemoveEmptyEntries))}].");
        if (settings is { Protocol: Protocol.Numbers, Let.Count: > 0, Outputs: null })
            yield return new(["protocol"], "with 'let', the order of the program's numbers is unclear. List their names under 'outputs'.");
        if (settings.Outputs?.CountBy(name => name).FirstOrDefault(entry => entry.Value > 1).Key is { } repeated)
            yield return new(["outputs"], $"'{repeated}' is listed twice.");
    }

    // An absolute path elsewhere, such as an interpreter's, is part of the machine rather than of the study.
    private static bool NamesStudyFile(string argument, IStudyContext study) =>
        File.Exists(Path.Combine(study.Folder, argument))
        && (!Path.IsPathRooted(argument) || argument.StartsWith(Path.TrimEndingDirectorySeparator(study.Folder) + Path.DirectorySeparatorChar, StringComparison.Ordinal));
}
