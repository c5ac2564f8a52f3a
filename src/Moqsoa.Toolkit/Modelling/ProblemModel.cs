using System.Collections.Concurrent;
using System.Globalization;

namespace Moqsoa.Toolkit;

/// <summary>
/// A problem as a study states it: variables, and objectives and constraints that are formulas of those and of a
/// simulator's outputs. It is checked when built and compiled when first evaluated. Threads can share it.
/// </summary>
public sealed class ProblemModel
{
    /// <summary>A program that runs for long may read ever new versions of a table, which must not pile up.</summary>
    private const int MaxSharedModels = 64;

    private static readonly ConcurrentDictionary<string, ProblemModel> FormulaModels = new();

    private readonly Lazy<CompiledModel> lazyCode;
    private readonly Lazy<List<int[]>> outputsByColumn;
    private readonly IReadOnlyList<string> notes;
    private CompiledModel? code;

    private ProblemModel(
        IModelSettings settings,
        ModelDialect dialect,
        IReadOnlyList<DataFile> data,
        IEnumerable<SettingError> otherErrors,
        bool isCostly)
    {
        (var shape, Outputs, var expression, notes) = new ModelBuilder(settings, dialect, [.. otherErrors]).Build(data);
        Shape = shape with { IsCostly = isCostly };
        lazyCode = new Lazy<CompiledModel>(expression.Compile);
        outputsByColumn = new(() => OutputDependencies.Of(expression));
        NameComparer = dialect.Comparer;
    }

    /// <summary>The variables, objectives and constraints, with no name used twice.</summary>
    public ProblemShape Shape { get; }

    /// <summary>The simulator's outputs that the formulas use, in the order of first use.</summary>
    public IReadOnlyList<string> Outputs { get; }

    internal StringComparer NameComparer { get; }

    /// <summary>
    /// A model without a simulator. Equal settings share one, so that a study of many runs compiles it once.
    /// </summary>
    /// <exception cref="SettingException">All errors in the settings.</exception>
    public static ProblemModel OfFormulas(IModelSettings settings) => OfFormulas(settings, study: null);

    /// <summary>As <see cref="OfFormulas(IModelSettings)"/>, with the study that its tables are found in.</summary>
    public static ProblemModel OfFormulas(IModelSettings settings, IStudyContext? study)
    {
        var data = DataFile.Locate(settings.Data, study);
        if (FormulaModels.Count > MaxSharedModels)
            FormulaModels.Clear();
        var model = FormulaModels.GetOrAdd(
            CacheKey(settings, data), _ => new ProblemModel(settings, new ModelDialect([]), data, [], isCostly: false));
        return model.WithNotesTo(study);
    }

    /// <summary>A model whose formulas use the outputs of an external program.</summary>
    /// <param name="settings">The model.</param>
    /// <param name="outputs">The program's outputs, or null if every name without another meaning is one.</param>
    /// <param name="otherErrors">Errors in the component's other settings, to report together with the model's.</param>
    /// <exception cref="SettingException">All errors.</exception>
    public static ProblemModel OfProgram(
        IModelSettings settings, IReadOnlyList<string>? outputs, IEnumerable<SettingError> otherErrors) =>
        OfProgram(settings, outputs, otherErrors, study: null);

    /// <summary>A model of an external program, with the study that its tables are found in.</summary>
    public static ProblemModel OfProgram(
        IModelSettings settings,
        IReadOnlyList<string>? outputs,
        IEnumerable<SettingError> otherErrors,
        IStudyContext? study) =>
        OfSimulator(settings, new ModelDialect(outputs), otherErrors, study);

    /// <summary>Like a model of a program, but names ignore case and numbers take suffixes, as in SPICE.</summary>
    public static ProblemModel OfCircuit(
        IModelSettings settings, IReadOnlyList<string>? outputs, IEnumerable<SettingError> otherErrors) =>
        OfCircuit(settings, outputs, otherErrors, study: null);

    /// <summary>A model of a circuit, with the study that its tables are found in.</summary>
    public static ProblemModel OfCircuit(
        IModelSettings settings,
        IReadOnlyList<string>? outputs,
        IEnumerable<SettingError> otherErrors,
        IStudyContext? study) =>
        OfSimulator(settings, new ModelDialect(outputs, IsSpice: true), otherErrors, study);

    /// <summary>
    /// The variables of a model that is yet to be built, for checking a simulator's own files against them. One with
    /// an error is left out, and is reported when the model is built.
    /// </summary>
    /// <param name="settings">The model.</param>
    /// <param name="study">The study that its tables are found in.</param>
    /// <param name="isCircuit">Whether numbers take suffixes, as in SPICE.</param>
    public static IReadOnlyList<Variable> VariablesOf(IModelSettings settings, IStudyContext study, bool isCircuit)
    {
        var dialect = new ModelDialect([], isCircuit);
        var inputs = new ModelInputs(settings, dialect, new ModelScope(settings, dialect), errors: []);
        return inputs.Read(DataFile.Locate(settings.Data, study));
    }

    /// <summary>Evaluates a design, given the value of each of <see cref="Outputs"/>.</summary>
    /// <exception cref="EvaluationFailedException">An index is out of range for this design.</exception>
    public void Evaluate(
        ReadOnlySpan<double> x, ReadOnlySpan<double> outputs, Span<double> objectives, Span<double> constraints) =>
        (code ??= lazyCode.Value)(x, outputs, objectives, constraints);

    /// <summary>The value of each of <see cref="Outputs"/> for a design.</summary>
    /// <param name="x">The design.</param>
    /// <param name="simulator">Takes the variables as text that reads back exactly, with integers as integers.</param>
    /// <param name="retries">How often to try again after an <see cref="EvaluationFailedException"/>.</param>
    public double[] Simulate(ReadOnlySpan<double> x, Func<string[], double[]> simulator, int retries)
    {
        var values = Format(x);
        while (true)
        {
            try
            {
                return simulator(values);
            }
            catch (EvaluationFailedException) when (retries > 0)
            {
                retries--;
            }
        }
    }

    internal IReadOnlyList<int> OutputsUsedBy(int column) => outputsByColumn.Value[column];

    /// <summary>The variables as text that reads back exactly, with integers as integers and choices by name.</summary>
    internal string[] Format(ReadOnlySpan<double> x)
    {
        var values = new string[x.Length];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = Shape.Variables[i] switch
            {
                { Choices: { } choices } => choices[(int)x[i]],
                { IsInteger: true } => ((long)x[i]).ToString(CultureInfo.InvariantCulture),
                _ => x[i].ToString(CultureInfo.InvariantCulture),
            };
        }

        return values;
    }

    private static ProblemModel OfSimulator(
        IModelSettings settings, ModelDialect dialect, IEnumerable<SettingError> otherErrors, IStudyContext? study)
    {
        var data = DataFile.Locate(settings.Data, study);
        return new ProblemModel(settings, dialect, data, otherErrors, isCostly: true).WithNotesTo(study);
    }

    /// <summary>A text that is the same for two settings exactly when their contents are.</summary>
    private static string CacheKey(IModelSettings settings, List<DataFile> data)
    {
        return Join(
        [
            Join(settings.Variables.Select(entry => VariableKey(entry.Key, entry.Value))),
            Join(data.Select(file => file.Identity())),
            MapKey(settings.Let),
            MapKey(settings.Minimize),
            MapKey(settings.Maximize),
            MapKey(settings.Units),
            Join(settings.Constraints),
            settings.Tolerance?.ToString(CultureInfo.InvariantCulture) ?? "",
        ]);

        // A record's ToString does not show the items of a list, so the values are added separately.
        static string VariableKey(string name, VariableSettings variable) =>
            Join([name, variable.ToString(), Join(variable.Values), Join(variable.Choices)]);

        static string MapKey(IReadOnlyDictionary<string, string>? map) =>
            Join(map?.Select(entry => Join([entry.Key, entry.Value])));

        // With its length before each part, no two lists give the same text.
        static string Join(IEnumerable<string>? parts) =>
            parts is null ? "-" : string.Concat(parts.Select(part => $"{part.Length}:{part}"));
    }

    private ProblemModel WithNotesTo(IStudyContext? study)
    {
        foreach (var note in notes)
            study?.Warn(note);
        return this;
    }
}
