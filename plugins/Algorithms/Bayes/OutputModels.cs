using System.Numerics;

namespace Moqsoa.Algorithms;

/// <summary>
/// A surrogate for each objective and constraint, and one for failure once an evaluation has failed. An output that is
/// a cheap formula is computed instead.
/// </summary>
internal sealed class OutputModels
{
    /// <summary>The training values of the failure model, which is read like a constraint.</summary>
    private const double Succeeded = -1, Failed = 1;

    /// <summary>A constraint that has held for this many designs has no model until it is first violated.</summary>
    private const int SafeEvaluations = 30;

    private readonly SearchSpace space;
    private readonly ModelInputs inputs;
    private readonly IEvaluationHistory history;
    private readonly ISurrogate[] surrogates;
    private readonly List<int> inUse = [];
    private readonly bool[] hasBeenViolated;
    private readonly bool hasFormulas;
    private readonly double[] formulaValues;
    private readonly Scratch<double> unitBuffer = new();
    private readonly Scratch<double> meanBuffer = new();
    private readonly Scratch<double> deviationBuffer = new();
    private readonly Scratch<double> chanceBuffer = new();
    private int count;

    public OutputModels(IModel model, IRun run)
    {
        (space, inputs, history) = (run.Space, new ModelInputs(run.Space), run.History);
        formulaValues = new double[space.ObjectiveCount + space.ConstraintCount];
        surrogates =
        [
            .. Enumerable.Range(0, formulaValues.Length).Select(output =>
                history.IsFormula(output) ? new Formula() : model.Create(inputs.Count, history.IsNoisy)),
            model.Create(inputs.Count, isNoisy: true),
        ];
        hasBeenViolated = new bool[formulaValues.Length];
        hasFormulas = surrogates.Any(surrogate => surrogate is Formula);
        Objectives = surrogates[..space.ObjectiveCount];
    }

    public IReadOnlyList<ISurrogate> Objectives { get; }

    /// <summary>The last predictions of the objectives: all points for the first, then all for the second.</summary>
    public ReadOnlySpan<double> Means => meanBuffer.Take(space.ObjectiveCount * count);

    /// <inheritdoc cref="Means"/>
    public ReadOnlySpan<double> Deviations => deviationBuffer.Take(space.ObjectiveCount * count);

    /// <summary>For each point of the last predictions, the logarithm of the chance that it is feasible.</summary>
    public Span<double> LogFeasibility => chanceBuffer.Take(count);

    private int FailureOutput => formulaValues.Length;

    /// <summary>Fits all models. <paramref name="usable"/> lists the members that worked, at least one.</summary>
    public void Fit(Population members, List<int> usable, bool tune)
    {
        inUse.Clear();
        var width = inputs.Count;
        var all = inputs.From(members.AllVariables);
        var points = new double[usable.Count * width];
        foreach (var (row, member) in usable.Index())
            all.AsSpan(member * width, width).CopyTo(points.AsSpan(row * width));
        for (var output = 0; output < FailureOutput; output++)
        {
            double[] values = [.. usable.Select(member => PenaltyValues.Output(members, member, output))];
            hasBeenViolated[output] |= values.Max() > 0;
            var isSafe = output >= space.ObjectiveCount && !hasBeenViolated[output] && values.Length >= SafeEvaluations;
            if (isSafe && !history.IsFormula(output))
                continue;
            surrogates[output].Fit(points, values, tune);
            inUse.Add(output);
        }

        if (usable.Count == members.Count)
            return;
        inUse.Add(FailureOutput);
        double[] outcomes = [.. Enumerable.Repeat(Failed, members.Count)];
        usable.ForEach(member => outcomes[member] = Succeeded);
        surrogates[FailureOutput].Fit(all, outcomes, tune);
    }

    public void Believe(ReadOnlySpan<double> point)
    {
        var unit = inputs.From(point);
        foreach (var output in inUse)
            surrogates[output].Believe(unit);
    }

    public void Predict(ReadOnlySpan<double> points)
    {
        count = points.Length / space.VariableCount;
        var unit = unitBuffer.Take(count * inputs.Count);
        inputs.From(points, unit);
        var means = meanBuffer.Take(surrogates.Length * count);
        var deviations = deviationBuffer.Take(means.Length);
        chanceBuffer.Filled(count, 0);
        if (hasFormulas)
            ComputeFormulas(points, means);
        foreach (var output in inUse)
        {
            var surrogate = surrogates[output];
            var ownMeans = means.Slice(output * count, count);
            var ownDeviations = deviations.Slice(output * count, count);
            surrogate.Predict(unit, ownMeans, ownDeviations);
            if (output >= space.ObjectiveCount)
                AddLogChanceBelow(surrogate.Warp(0), ownMeans, ownDeviations);
        }
    }

    /// <summary>The median of each objective for one point of the last predictions.</summary>
    public double[] PredictedObjectives(int point) =>
        [.. Objectives.Select((surrogate, m) => surrogate.Unwarp(Means[m * count + point]))];

    private void ComputeFormulas(ReadOnlySpan<double> points, Span<double> means)
    {
        for (var i = 0; i < count; i++)
        {
            history.ComputeFormulas(points.Slice(i * space.VariableCount, space.VariableCount), formulaValues);
            for (var output = 0; output < FailureOutput; output++)
            {
                var isFinite = double.IsFinite(formulaValues[output]);
                means[output * count + i] = isFinite ? formulaValues[output] : 0;
                if (!isFinite && surrogates[output] is Formula)
                    LogFeasibility[i] = double.NegativeInfinity;
            }
        }
    }

    private void AddLogChanceBelow(double limit, ReadOnlySpan<double> means, ReadOnlySpan<double> deviations)
    {
        Span<double> lanes = stackalloc double[Vector<double>.Count];
        var logChances = LogFeasibility;
        for (var first = 0; first < count; first += lanes.Length)
        {
            var used = Math.Min(lanes.Length, count - first);
            for (var lane = 0; lane < used; lane++)
                lanes[lane] = InDeviations(limit - means[first + lane], deviations[first + lane]);

            var logs = NormalDistribution.LogCdf(new Vector<double>(lanes));
            for (var lane = 0; lane < used; lane++)
                logChances[first + lane] += logs[lane];
        }
    }

    /// <summary>A margin below a limit, kept to a size whose square is finite.</summary>
    private static double InDeviations(double margin, double deviation)
    {
        const double certain = 40, hopeless = -1e100;
        if (deviation > 0)
            return Math.Clamp(margin / deviation, hopeless, certain);

        // An output without uncertainty holds exactly at its limit. Beyond it, nearer is still better.
        return margin >= 0 ? certain : Math.Max(1e6 * (margin - 1), hopeless);
    }

    /// <summary>Stands for an output that is computed. It leaves the means as they are.</summary>
    private sealed class Formula : ISurrogate
    {
        public void Fit(ReadOnlySpan<double> points, ReadOnlySpan<double> values, bool tune)
        {
        }

        public void Predict(ReadOnlySpan<double> points, Span<double> means, Span<double> deviations) =>
            deviations.Clear();
    }
}
