namespace Moqsoa.Problems;

/// <summary>The shapes of Huband et al., table 10. Each turns M - 1 positions in [0, 1] into a point with M coordinates.</summary>
internal static class Shapes
{
    public static void Linear(ReadOnlySpan<double> positions, Span<double> point) => Nest(positions, point, static x => (x, 1 - x));

    public static void Concave(ReadOnlySpan<double> positions, Span<double> point) =>
        Nest(positions, point, static x => (PortableMath.Sin(Math.PI / 2 * x), PortableMath.Cos(Math.PI / 2 * x)));

    public static void Convex(ReadOnlySpan<double> positions, Span<double> point) =>
        Nest(positions, point, static x => (ConvexRadius(x), 1 - PortableMath.Sin(Math.PI / 2 * x)));

    /// <summary>The last coordinate of WFG1: five convex and concave stretches.</summary>
    public static double Mixed(double x) => Transformations.Unit(1 - x + PortableMath.Sin(10 * Math.PI * x) / (10 * Math.PI));

    /// <summary>The last coordinate of WFG2: waves, of which only a part is optimal.</summary>
    public static double Disconnected(double x)
    {
        var cosine = PortableMath.Cos(5 * Math.PI * x);
        return 1 - x * cosine * cosine;
    }

    /// <summary>
    /// Where the rays of the lattice meet a convex shape whose last coordinate is <paramref name="last"/> of the first
    /// position. A ray that passes between two pieces of the front gives no point.
    /// </summary>
    public static IEnumerable<double[]> ConvexFront(int objectives, Func<double, double> last)
    {
        const int Steps = 100_000;
        var profile = new List<(int Step, double Radius, double Height)>();
        for (var step = 0; step <= Steps; step++)
        {
            var x = (double)step / Steps;
            if (step == 0 || last(x) < profile[^1].Height)
                profile.Add((step, ConvexRadius(x), last(x)));
        }

        var leans = profile.ConvertAll(place => place.Radius / (place.Radius + place.Height));
        foreach (var weights in ReferenceFronts.Simplex(objectives))
        {
            // The lattice's floor of 1e-6 would, through the square root, pull in the corners by a percent.
            var ray = Array.ConvertAll(weights, weight => weight > 1e-6 ? weight : 0);

            // (r (1 - cos a), r (1 - sin a)) = (p, q) has r = p + q + sqrt(2 p q).
            var radius = ray[..^1].Aggregate((inner, next) => inner + next + Math.Sqrt(2 * inner * next));
            var found = leans.BinarySearch(radius / (radius + ray[^1]));
            var index = Math.Min(found < 0 ? ~found : found, profile.Count - 1);
            if (index > 0 && profile[index].Step - profile[index - 1].Step > 1)
                continue;
            var scale = radius > 0 ? profile[index].Radius / radius : 0;
            yield return [.. ray[..^1].Select(weight => weight * scale), profile[index].Height];
        }
    }

    private static double ConvexRadius(double x) => 1 - PortableMath.Cos(Math.PI / 2 * x);

    /// <summary>Each position splits what is left between one coordinate, from the last down, and all before it.</summary>
    private static void Nest(ReadOnlySpan<double> positions, Span<double> point, Func<double, (double Inner, double Own)> split)
    {
        var radius = 1.0;
        for (var i = 0; i < positions.Length; i++)
        {
            var (inner, own) = split(positions[i]);
            point[positions.Length - i] = radius * own;
            radius *= inner;
        }

        point[0] = radius;
    }
}
