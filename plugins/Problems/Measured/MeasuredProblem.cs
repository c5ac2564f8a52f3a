namespace Moqsoa.Problems;

/// <summary>A problem whose outputs a person measures, and writes into the table that <c>known</c> names.</summary>
[Component("measured", "Your own problem, evaluated by experiments whose results you add to the table 'known'.")]
public sealed class MeasuredProblem : SimulatedProblem, IMeasuredProblem
{
    public MeasuredProblem(Settings settings, IStudyContext study)
    {
        Model = ProblemModel.OfProgram(settings, outputs: null, otherErrors: [], study);
        if (Outputs.Count == 0)
        {
            throw new SettingException(
                settings.Minimize is null ? "maximize" : "minimize",
                "no objective or constraint uses a measured output. For arithmetic alone, use 'formula'.");
        }
    }

    public sealed record Settings(
        [Setting(IModelSettings.VariablesSummary)] IReadOnlyDictionary<string, VariableSettings> Variables,
        [Setting(IModelSettings.LetSummary)] IReadOnlyDictionary<string, string>? Let = null,
        [Setting(IModelSettings.MinimizeSummary)] IReadOnlyDictionary<string, string>? Minimize = null,
        [Setting(IModelSettings.MaximizeSummary)] IReadOnlyDictionary<string, string>? Maximize = null,
        [Setting(IModelSettings.ConstraintsSummary)] IReadOnlyList<string>? Constraints = null,
        [Setting(IModelSettings.ToleranceSummary, Min = 0)] double? Tolerance = null,
        [Setting(IModelSettings.UnitsSummary)] IReadOnlyDictionary<string, string>? Units = null,
        [Setting(IModelSettings.DataSummary)] IReadOnlyDictionary<string, string>? Data = null) : IModelSettings;

    protected override ProblemModel Model { get; }

    protected override int Retries => 0;

    protected override SimulatorOutputs RunSimulator(string[] values) =>
        throw new InputException("a measured problem has no program that could evaluate a design.");
}
