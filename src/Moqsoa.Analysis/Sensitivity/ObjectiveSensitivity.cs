using Moqsoa.Studies.Results;

namespace Moqsoa.Analysis.Sensitivity;

/// <summary>How far a model can be trusted. Only the first two come with shares.</summary>
internal enum FitQuality
{
    Good,
    Rough,
    Poor,

    /// <summary>The model predicts the designs, but they leave too much of the ranges unexplored.</summary>
    Unexplored,

    /// <summary>A variable that matters was only changed together with others.</summary>
    Confounded,
    TooFewDesigns,
    Constant,

    /// <summary>There are designs, but none with a value of this objective.</summary>
    NotStored,
}

/// <summary>How much each variable moves one objective.</summary>
/// <param name="Objective">The objective.</param>
/// <param name="Quality">How far its model can be trusted.</param>
/// <param name="Designs">How many designs the model was given, or could have been.</param>
internal sealed record ObjectiveSensitivity(ObjectiveInfo Objective, FitQuality Quality, int Designs)
{
    private const double MinRoughR2 = 0.7;
    private const double MinGoodR2 = 0.9;
    private const int MaxDesigns = 300;

    // The time to fit a model grows with the cube of its rows. So a small one is tried first, and kept if its R² is
    // so high that more rows could add little.
    private const int FirstDesigns = 120;
    private const double SufficientR2 = 0.97;

    /// <summary>NaN without a model.</summary>
    public double R2 { get; private init; } = double.NaN;

    public bool IsLogScaled { get; private init; }

    /// <summary>One for each variable that was varied, or none if the model cannot be trusted.</summary>
    public IReadOnlyList<Effect> Effects { get; private init; } = [];

    /// <summary>The variables that were only changed together, if that is why there are no effects.</summary>
    public IReadOnlyList<VariableInfo> Confounded { get; private init; } = [];

    public static int NeededDesigns(IEnumerable<VariableDomain> domains) =>
        Math.Max(12, domains.Sum(domain => domain.Width) + 5);

    /// <param name="objective">The objective.</param>
    /// <param name="all">Different designs with their values in the user's signs, NaN where there is none.</param>
    /// <param name="domains">The variables, in the order of their coordinates in the points.</param>
    /// <param name="isNoisy">Whether the same design may give another value next time.</param>
    public static ObjectiveSensitivity Of(
        ObjectiveInfo objective, TrainingSet all, IReadOnlyList<VariableDomain> domains, bool isNoisy)
    {
        var stored = all.Select([.. Enumerable.Range(0, all.Count).Where(i => double.IsFinite(all.Values[i]))]);
        var rows = stored.Spread(MaxDesigns);
        if (stored.Count == 0 && all.Count > 0)
            return new(objective, FitQuality.NotStored, 0);
        if (rows.Count < NeededDesigns(domains))
            return new(objective, FitQuality.TooFewDesigns, rows.Count);
        if (IsConstant(stored))
            return new(objective, FitQuality.Constant, stored.Count);

        // The objective moves only in a spot that the well-spread rows miss.
        if (IsConstant(rows))
            return new(objective, FitQuality.Poor, rows.Count);

        var first = rows.First(FirstDesigns);
        var model = new OutputModel(IsConstant(first) ? rows : first, isNoisy);
        var r2 = model.CrossValidatedR2();
        if (model.Count < rows.Count && !(r2 >= SufficientR2))
        {
            model = new OutputModel(rows, isNoisy);
            r2 = model.CrossValidatedR2();
        }

        var poor = new ObjectiveSensitivity(objective, FitQuality.Poor, model.Count)
        {
            R2 = r2,
            IsLogScaled = model.IsLogScaled,
        };
        return r2 >= MinRoughR2 ? poor.WithEffects(model, rows, domains) : poor;
    }

    private static bool IsConstant(TrainingSet rows) => rows.Values.Min() == rows.Values.Max();

    /// <summary>Cross-validation speaks only for where the designs lie, so they must also cover the ranges.</summary>
    private ObjectiveSensitivity WithEffects(OutputModel model, TrainingSet rows, IReadOnlyList<VariableDomain> domains)
    {
        var estimator = new TotalEffects(model, domains);
        Effect[] effects = [.. Enumerable.Range(0, domains.Count).Select(estimator.Of)];
        var collinear = Collinearity.Find(rows.Points, domains);
        if (collinear.Exists(j => !effects[j].IsNegligible))
            return this with { Quality = FitQuality.Confounded, Confounded = collinear.ConvertAll(VariableAt) };

        var certainty = estimator.Certainty();
        if (!(certainty >= MinRoughR2))
            return this with { Quality = FitQuality.Unexplored };
        var quality = Math.Min(R2, certainty) >= MinGoodR2 ? FitQuality.Good : FitQuality.Rough;
        return this with { Quality = quality, Effects = effects };

        VariableInfo VariableAt(int index) => domains[index].Variable;
    }
}
