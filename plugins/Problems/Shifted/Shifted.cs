using System.Reflection;

namespace Moqsoa.Problems;

/// <summary>
/// An algorithm that drifts to the bounds or to the centre of the box finds the optimum of ZDT and DTLZ for free. This
/// wrapper gives each distance variable an optimum of its own, between 0.2 and 0.8 of its range.
/// </summary>
[Component("shifted", "A ZDT or DTLZ1-7 problem with the same front, but its optimum moved off the bounds and the centre.")]
public sealed class Shifted : IBatchProblem
{
    private readonly IKnownOptimum inner;
    private readonly Bend[] bends;
    private readonly int first;
    private readonly int objectiveCount;
    private readonly int constraintCount;
    private readonly Scratch<double> storage = new();

    public Shifted(Settings settings)
    {
        inner = settings.Problem as IKnownOptimum ?? throw new SettingException(
            "problem",
            $"shifted cannot move the optimum of {NameOf(settings.Problem)}. It takes zdt1 to zdt4, zdt6, dtlz1 to dtlz7, or a problem that implements {nameof(IKnownOptimum)}.");
        (first, objectiveCount, constraintCount) = (inner.FirstDistanceVariable, Shape.Objectives.Count, Shape.Constraints.Count);
        bends = [.. Shape.Variables.Select((variable, index) => Bend.Of(variable, index + 1, inner.OptimalShare)).Skip(first)];
    }

    public ProblemShape Shape => inner.Shape;

    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        inner.Evaluate(Unshift(x), objectives, constraints);

    public void Evaluate(int count, ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        var rows = Unshift(x);
        if (inner is IBatchProblem batch)
        {
            batch.Evaluate(count, rows, objectives, constraints);
            return;
        }

        var width = first + bends.Length;
        for (var i = 0; i < count; i++)
            inner.Evaluate(rows.Slice(i * width, width), objectives.Slice(i * objectiveCount, objectiveCount), constraints.Slice(i * constraintCount, constraintCount));
    }

    public PointSet? ReferenceFront() => inner.ReferenceFront();

    private static string NameOf(IProblem problem) => problem.GetType().GetCustomAttribute<ComponentAttribute>()?.Name ?? problem.GetType().Name;

    private Span<double> Unshift(ReadOnlySpan<double> x)
    {
        var rows = storage.Take(x.Length);
        x.CopyTo(rows);
        for (var start = first; start < rows.Length; start += first + bends.Length)
        {
            var distance = rows.Slice(start, bends.Length);
            for (var j = 0; j < distance.Length; j++)
                distance[j] = bends[j].Apply(distance[j]);
        }

        return rows;
    }

    public sealed record Settings([Setting("The benchmark to shift.")] IProblem Problem);

    /// <summary>Two straight pieces that meet where the new optimum maps to the old one.</summary>
    private readonly record struct Bend(double NewOptimum, double OldOptimum, double SlopeBelow, double SlopeAbove)
    {
        /// <summary>An optimum on a bound folds the range, so that both ends map to the far bound.</summary>
        public static Bend Of(Variable variable, int number, double oldShare)
        {
            // Multiples of the golden ratio spread evenly and never repeat.
            var share = 0.2 + 0.6 * (0.618034 * number % 1);
            var (low, high) = oldShare switch { 0 => (1, 1), 1 => (0, 0), _ => (0, 1) };
            var range = variable.Max - variable.Min;
            return new Bend(variable.Min + share * range, variable.Min + oldShare * range, (oldShare - low) / share, (high - oldShare) / (1 - share));
        }

        public double Apply(double x) =>
            OldOptimum + double.MinNative(x - NewOptimum, 0) * SlopeBelow + double.MaxNative(x - NewOptimum, 0) * SlopeAbove;
    }
}
