namespace Moqsoa.Problems;

/// <summary>
/// A problem with its real variables turned about the centre of their box. Each point is also scaled along its ray from
/// the centre, so that the box maps onto itself, one to one. So the front stays the same, wherever the optimum lies.
/// </summary>
[Component("rotated", "Any cheap problem with the same front, but turned so that no variable acts alone.")]
public sealed class Rotated : IProblem
{
    /// <summary>The time of an evaluation grows as the square of this, and that of the matrix as the cube.</summary>
    private const int MaxVariables = 500;

    private readonly IProblem inner;
    private readonly (int Index, double Centre, double Radius)[] axes;
    private readonly double[][] rotation;
    private readonly double[] point, turned, design;

    public Rotated(Settings settings)
    {
        inner = settings.Problem;
        if (inner.Shape.IsCostly)
        {
            throw new SettingException(
                "problem", "rotated takes no costly problem, since the results would not list the designs simulated.");
        }

        axes =
        [
            .. from item in Shape.Variables.Index()
               let variable = item.Item
               where !variable.IsInteger && variable.Values is null && variable.Min < variable.Max
               where variable.List?.Kind is null or ListKind.Independent
               select (item.Index, variable.Min / 2 + variable.Max / 2, variable.Max / 2 - variable.Min / 2),
        ];
        if (axes.Length is < 2 or > MaxVariables)
        {
            throw new SettingException(
                "problem", $"rotated turns 2 to {MaxVariables} real variables, and this problem has {axes.Length}.");
        }

        rotation = RandomRotation(axes.Length, new RandomSource((ulong)settings.Seed));
        (point, turned, design) = (new double[axes.Length], new double[axes.Length], new double[Shape.Variables.Count]);
    }

    public ProblemShape Shape => inner.Shape;

    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        for (var j = 0; j < axes.Length; j++)
            point[j] = (x[axes[j].Index] - axes[j].Centre) / axes[j].Radius;
        for (var j = 0; j < turned.Length; j++)
            turned[j] = Geometry.Dot(rotation[j], point);

        var scale = LargestMagnitude(point) / Math.Max(LargestMagnitude(turned), double.Epsilon);
        x.CopyTo(design);
        for (var j = 0; j < axes.Length; j++)
        {
            var (index, centre, radius) = axes[j];
            var variable = Shape.Variables[index];
            design[index] = Math.Clamp(centre + radius * scale * turned[j], variable.Min, variable.Max);
        }

        inner.Evaluate(design, objectives, constraints);
    }

    public PointSet? ReferenceFront() => inner.ReferenceFront();

    private static double LargestMagnitude(double[] values)
    {
        var largest = 0.0;
        foreach (var value in values)
            largest = Math.Max(largest, Math.Abs(value));
        return largest;
    }

    /// <summary>Gram-Schmidt on rows of normal numbers, which makes every orthogonal matrix equally likely.</summary>
    private static double[][] RandomRotation(int size, RandomSource random)
    {
        var rows = new double[size][];
        for (var i = 0; i < size; i++)
        {
            var row = rows[i] = new double[size];
            random.FillNormal(row);
            foreach (var earlier in rows.AsSpan(0, i))
            {
                var overlap = Geometry.Dot(row, earlier);
                for (var j = 0; j < size; j++)
                    row[j] -= overlap * earlier[j];
            }

            var length = Math.Sqrt(Geometry.Dot(row, row));
            foreach (ref var value in row.AsSpan())
                value /= length;
        }

        return rows;
    }

    public sealed record Settings(
        [Setting("The problem to turn.")] IProblem Problem,
        [Setting("Chooses the rotation, which is the same in every run.", Min = 0)] int Seed = 1);
}
