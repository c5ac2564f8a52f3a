namespace Moqsoa.Problems;

/// <summary>A problem whose designs are evaluated by an external program, over its streams or through files.</summary>
[Component("command", "Your own problem, evaluated by a program in any language.")]
public sealed class CommandProblem : SimulatedProblem, IProvisionalAnswers, IDisposable
{
    private readonly IProgram program;

    public CommandProblem(Settings settings, IStudyContext study)
    {
        List<SettingError> errors = [.. Validate(settings, study), .. study.UseFiles("files", settings.Files)];
        var plan = settings.Protocol == Protocol.Files ? new SolverPlan(settings, study, errors) : null;
        var declaredOutputs = plan is null ? settings.Outputs : plan.Outputs.DeclaredNames;
        Model = ProblemModel.OfProgram(settings, declaredOutputs, errors, study);
        if (Outputs.Count == 0)
        {
            throw new SettingException(
                "run",
                "no objective or constraint uses an output of this program. For arithmetic alone, use 'formula'.");
        }

        Retries = settings.Retries;
        OutputOrder = settings.Protocol == Protocol.Numbers ? settings.Outputs ?? Outputs : null;
        program = plan is null
            ? CreateStreamProgram(settings, study)
            : new FilesProgram(plan, Outputs, settings.Timeout, study);
    }

    public event EventHandler? EarlierAnswersConfirmed;

    public sealed record Settings(
        [Setting("The program and its arguments, as a list. It runs in the study's folder, or in the design's "
            + "with 'protocol: files', and no shell reads it.")]
        IReadOnlyList<string> Run,
        [Setting(IModelSettings.VariablesSummary)] IReadOnlyDictionary<string, VariableSettings> Variables,
        [Setting(
            "How long one evaluation may take, with the program's start.",
            Default = "60s", Min = 0.01, Max = 2_000_000)]
        TimeSpan Timeout,
        [Setting(IModelSettings.LetSummary)] IReadOnlyDictionary<string, string>? Let = null,
        [Setting(IModelSettings.MinimizeSummary)] IReadOnlyDictionary<string, string>? Minimize = null,
        [Setting(IModelSettings.MaximizeSummary)] IReadOnlyDictionary<string, string>? Maximize = null,
        [Setting(IModelSettings.ConstraintsSummary)] IReadOnlyList<string>? Constraints = null,
        [Setting(IModelSettings.ToleranceSummary, Min = 0)] double? Tolerance = null,
        [Setting(IModelSettings.UnitsSummary)] IReadOnlyDictionary<string, string>? Units = null,
        [Setting("Lines of JSON or of numbers to a program that keeps running, "
            + "or JSON or files to one started for each design.")]
        Protocol Protocol = Protocol.Json,
        [Setting("The program's outputs, in the order that it writes them. "
            + "Unless given, the names that the formulas use.")]
        IReadOnlyList<string>? Outputs = null,
        [Setting("How often to try a failed evaluation again.", Min = 0, Max = 100)] int Retries = 0,
        [Setting("Further files that the program reads. Results are not reused once one has changed.")]
        IReadOnlyList<string>? Files = null,
        [Setting("With 'protocol: files', each input deck and its template, in which {{name}} is a variable's value.")]
        IReadOnlyDictionary<string, string>? Templates = null,
        [Setting("With 'protocol: files', where each output is found. Unless given, in JSON on standard output.")]
        IReadOnlyDictionary<string, ReadSettings>? Read = null,
        [Setting(IModelSettings.DataSummary)] IReadOnlyDictionary<string, string>? Data = null) : IModelSettings;

    public bool AreAnswersProvisional => program is NumbersProgram;

    public override IReadOnlyList<string>? OutputOrder { get; }

    // These settings may change without making stored outputs invalid. 'outputs' is one, since OutputOrder guards
    // its order. 'variables' is not if choices are sent by position: reordering them would change the answers.
    public override IReadOnlyCollection<string> RatingSettings =>
        [.. base.RatingSettings.Where(key => key != "variables" || !SendsPositions), "outputs"];

    protected override ProblemModel Model { get; }

    protected override int Retries { get; }

    private bool SendsPositions =>
        program is NumbersProgram && Shape.Variables.Any(variable => variable.Choices is not null);

    public override SimulatorOutputs Simulate(ReadOnlySpan<double> x)
    {
        if (program is not NumbersProgram numbers)
            return base.Simulate(x);

        numbers.BeginCall(() => EarlierAnswersConfirmed?.Invoke(this, EventArgs.Empty));
        try
        {
            return base.Simulate(x);
        }
        finally
        {
            numbers.EndCall();
        }
    }

    public void ConfirmAnswers() => (program as NumbersProgram)?.ConfirmAnswers();

    public void Dispose() => program.Dispose();

    protected override SimulatorOutputs RunSimulator(string[] values) => program.Evaluate(values);

    private ExternalProgram CreateStreamProgram(Settings settings, IStudyContext study)
    {
        // A script that is named among the arguments is part of the study: results are not reused once it has changed.
        var arguments = settings.Run.Skip(study.UseProgram(settings.Run[0]) is null ? 0 : 1);
        foreach (var argument in arguments.Where(study.OwnsFile))
            study.UseFile(argument);
        settings = settings with { Run = [.. settings.Run.Select(argument => RunArgument.Native(argument, study))] };

        var json = new JsonFormat(Shape.Variables, Outputs);
        return settings.Protocol switch
        {
            Protocol.Numbers =>
                new NumbersProgram(settings, new NumbersFormat(Shape.Variables, OutputOrder!, Outputs), study),
            Protocol.Once => new OnceProgram(settings, json, study),
            _ => new JsonProgram(settings, json, study),
        };
    }

    private static IEnumerable<SettingError> Validate(Settings settings, IStudyContext study)
    {
        var hasNullCharacter = settings.Run.Any(argument => argument.Contains('\0', StringComparison.Ordinal));
        if (settings.Run is [] or ["", ..] || hasNullCharacter)
        {
            yield return new(["run"], "'run' needs a program and its arguments, as in [python3, simulate.py].");
        }
        else if (settings.Run is [var line] && IsShellLine(line, study))
        {
            var arguments = string.Join(", ", line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
            yield return new(["run"], $"'run' is a list of arguments, not a shell line. Write [{arguments}].");
        }

        if (settings is { Protocol: Protocol.Numbers, Let.Count: > 0, Outputs: null })
        {
            yield return new(
                ["protocol"],
                "with 'let', the order of the program's numbers is unclear. List their names under 'outputs'.");
        }

        if (settings is { Protocol: not Protocol.Files, Templates: not null })
            yield return new(["templates"], "'templates' needs 'protocol: files'.");
        if (settings is { Protocol: not Protocol.Files, Read: not null })
            yield return new(["read"], "'read' needs 'protocol: files'.");

        var repeated = settings.Outputs?.CountBy(name => name).FirstOrDefault(entry => entry.Value > 1).Key;
        if (repeated is not null)
            yield return new(["outputs"], $"'{repeated}' is listed twice.");
    }

    private static bool IsShellLine(string argument, IStudyContext study) =>
        argument.Contains(' ', StringComparison.Ordinal)
        && !File.Exists(StudyPath.Combine(study.Folder, argument))
        && !study.HasProgram(argument);
}
