namespace Moqsoa.Toolkit;

/// <summary>
/// Reference fronts: the shapes that benchmarks' true Pareto fronts are made of, sampled as PlatEMO 2.9 does.
/// </summary>
public static class ReferenceFronts
{
    /// <summary>The number of points asked of a front. Lattices and filters give somewhat fewer.</summary>
    public const int Size = 10_000;

    /// <summary>A curve, sampled at <paramref name="count"/> evenly spaced values from 0 to 1, both included.</summary>
    public static PointSet Curve(Func<double, double[]> point, int count = Size) =>
        PointSet.Of(point(0).Length, Enumerable.Range(0, count).Select(i => point((double)i / (count - 1))));

    /// <summary>
    /// The <see cref="Lattice"/> on the plane where the objectives add up to 1, as one new array per point.
    /// </summary>
    public static IEnumerable<double[]> Simplex(int objectives, int size = Size) =>
        Lattice.Create(size, objectives).Values.ToArray().Chunk(objectives);

    /// <summary>The <see cref="Simplex"/> as a set.</summary>
    public static PointSet Plane(int objectives) => Lattice.Create(Size, objectives);

    /// <summary>The <see cref="Simplex"/> with each point scaled to length 1.</summary>
    public static PointSet Sphere(int objectives) => PointSet.Of(objectives, Simplex(objectives).Select(ToUnitLength));

    /// <summary>Replaces each point with another, of any dimension. The function may change its argument.</summary>
    public static PointSet Map(PointSet points, Func<double[], double[]> map)
    {
        var mapped = Copies(points).Select(map).ToList();
        return PointSet.Of(mapped.Count > 0 ? mapped[0].Length : points.Dimension, mapped);
    }

    /// <summary>Multiplies each coordinate by a factor.</summary>
    public static PointSet Scale(PointSet points, double factor) =>
        new(points.Dimension, Array.ConvertAll(points.Values.ToArray(), value => factor * value));

    /// <summary>The points that meet a condition.</summary>
    public static PointSet Filter(PointSet points, Func<double[], bool> condition) =>
        PointSet.Of(points.Dimension, Copies(points).Where(condition));

    /// <summary>The points of all the pieces, in their order.</summary>
    public static PointSet Join(params PointSet[] pieces) =>
        PointSet.Of(pieces[0].Dimension, pieces.SelectMany(Copies));

    /// <summary>
    /// Moves each point away from the origin, in steps of 0.1%, until it meets a condition. A point is dropped once a
    /// coordinate exceeds <paramref name="limit"/>, or if it has no positive one.
    /// </summary>
    public static PointSet Push(PointSet points, Func<double[], bool> condition, double limit)
    {
        bool MoveUntilMet(double[] point)
        {
            var largest = point.Max();
            while (!condition(point))
            {
                for (var m = 0; m < point.Length; m++)
                    point[m] *= 1.001;
                largest *= 1.001;
                if (!(largest > 0 && largest <= limit))
                    return false;
            }

            return true;
        }

        // Filter tests copies and returns those same copies, so the result holds the moved points.
        return Filter(points, MoveUntilMet);
    }

    private static IEnumerable<double[]> Copies(PointSet points) =>
        Enumerable.Range(0, points.Count).Select(i => points[i].ToArray());

    private static double[] ToUnitLength(double[] point)
    {
        var length = Math.Sqrt(Geometry.Dot(point, point));
        return Array.ConvertAll(point, value => value / length);
    }
}
