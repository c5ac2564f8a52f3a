namespace Moqsoa.Analysis.Sensitivity;

/// <summary>What an output does as a variable grows. A negligible effect has <c>Neither</c>.</summary>
internal enum Direction
{
    Neither,
    Rises,
    Falls,

    /// <summary>The variable is a choice, which cannot grow.</summary>
    Unordered,
}

/// <summary>A variable's total-effect Sobol index, from 0 to 1, and the direction of the effect.</summary>
internal sealed record Effect(double Share, Direction Direction)
{
    public bool IsNegligible => Share < 0.01;
}

/// <summary>
/// Estimates total-effect Sobol indices by Jansen's formula (1999): half the mean squared change in the output when one
/// variable is drawn anew, divided by the output's variance.
/// </summary>
internal sealed class TotalEffects
{
    private const int Samples = 4096;
    private const int ScreeningSamples = 256;

    /// <summary>An effect has a direction if this much of the change in short steps goes one way.</summary>
    private const double MinOneWayShare = 0.95;

    private readonly OutputModel model;
    private readonly IReadOnlyList<VariableDomain> domains;

    /// <summary>The first coordinate of each variable.</summary>
    private readonly int[] starts;
    private readonly int dimension;
    private readonly RandomSource random = new(1);
    private readonly double[] points;
    private readonly double[] values;
    private readonly double variance;

    public TotalEffects(OutputModel model, IReadOnlyList<VariableDomain> domains)
    {
        (this.model, this.domains) = (model, domains);
        starts = [.. domains.Select((_, variable) => domains.Take(variable).Sum(domain => domain.Width))];
        dimension = domains.Sum(domain => domain.Width);
        points = new double[Samples * dimension];
        for (var i = 0; i < Samples; i++)
        {
            for (var variable = 0; variable < domains.Count; variable++)
                domains[variable].Draw(random, CoordinatesOf(points, i, variable));
        }

        values = model.Predict(points);
        variance = Moments.Variance(values);
    }

    /// <summary>The model's <see cref="OutputModel.Certainty"/> over the variables' ranges.</summary>
    public double Certainty() => model.Certainty(points.AsSpan(0, 2 * ScreeningSamples * dimension));

    /// <summary>An estimate's error is in proportion to the share, so only large shares need all samples.</summary>
    public Effect Of(int variable)
    {
        var share = Share(variable, ScreeningSamples);
        var needed = (int)Math.Min(Samples, 3 * Samples * share);
        if (needed > ScreeningSamples)
            share = Share(variable, needed);

        var effect = new Effect(share, Direction.Neither);
        return effect.IsNegligible ? effect : effect with { Direction = DirectionOf(variable) };
    }

    private double Share(int variable, int samples)
    {
        var changes = Changes(variable, samples, coordinates => domains[variable].Draw(random, coordinates));
        return Math.Min(1, changes.Average(change => change * change) / 2 / variance);
    }

    /// <summary>The steps are short, since long ones would make one period of a sine look like a fall.</summary>
    private Direction DirectionOf(int variable)
    {
        if (domains[variable] is not NumberDomain domain)
            return Direction.Unordered;
        var changes = Changes(variable, ScreeningSamples, own => own[0] = domain.Neighbour(own[0]));
        var (rises, falls) = (changes.Sum(change => Math.Max(0, change)), changes.Sum(change => Math.Max(0, -change)));
        if (Math.Max(rises, falls) <= MinOneWayShare * (rises + falls))
            return Direction.Neither;
        return rises > falls ? Direction.Rises : Direction.Falls;
    }

    /// <summary>At each of the first points, the change from the variable's lower to its higher value.</summary>
    private double[] Changes(int variable, int samples, Action<Span<double>> move)
    {
        var moved = points[..(samples * dimension)];
        for (var i = 0; i < samples; i++)
            move(CoordinatesOf(moved, i, variable));
        var changes = model.Predict(moved);
        for (int i = 0, at = starts[variable]; i < samples; i++, at += dimension)
            changes[i] = moved[at] > points[at] ? changes[i] - values[i] : values[i] - changes[i];
        return changes;
    }

    private Span<double> CoordinatesOf(double[] rows, int row, int variable) =>
        rows.AsSpan(row * dimension + starts[variable], domains[variable].Width);
}
