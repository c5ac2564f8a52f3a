namespace Moqsoa.Problems;

/// <summary>A problem whose objectives and constraints are formulas in the pipeline file.</summary>
[Component("formula", "Your own problem, written as arithmetic.")]
public sealed class FormulaProblem(FormulaProblem.Settings settings, IStudyContext study) : IProblem
{
    private readonly ProblemModel model = ProblemModel.OfFormulas(settings, study);

    public sealed record Settings(
        [Setting(IModelSettings.VariablesSummary)] IReadOnlyDictionary<string, VariableSettings> Variables,
        [Setting(IModelSettings.LetSummary)] IReadOnlyDictionary<string, string>? Let = null,
        [Setting(IModelSettings.MinimizeSummary)] IReadOnlyDictionary<string, string>? Minimize = null,
        [Setting(IModelSettings.MaximizeSummary)] IReadOnlyDictionary<string, string>? Maximize = null,
        [Setting(IModelSettings.ConstraintsSummary)] IReadOnlyList<string>? Constraints = null,
        [Setting(IModelSettings.ToleranceSummary, Min = 0)] double? Tolerance = null,
        [Setting(IModelSettings.UnitsSummary)] IReadOnlyDictionary<string, string>? Units = null,
        [Setting(IModelSettings.DataSummary)] IReadOnlyDictionary<string, string>? Data = null) : IModelSettings;

    public ProblemShape Shape => model.Shape;

    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        model.Evaluate(x, [], objectives, constraints);
}
