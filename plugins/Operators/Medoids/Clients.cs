using System.Numerics;

namespace Moqsoa.Operators;

/// <summary>
/// States the choice of a few members as a facility location problem. Each member is a client that wants a chosen one
/// nearby, which alone gives k-medoids. Each ray from the reference point is a client that wants to run far before it
/// leaves the dominated region, which alone gives the most hypervolume.
/// </summary>
internal sealed class Clients
{
    /// <summary>Both kinds of client are padded to a multiple of the widest vector, so that sums run in one order everywhere.</summary>
    private const int Padding = 16;

    private const double MostAreaOverMedian = 16;

    private readonly int width;
    private readonly int rayCount;
    private readonly float[] points;
    private readonly float[] areas;
    private readonly float[] inverseRays;
    private readonly float[] mostVolume;
    private float distanceWeight = 1;
    private float volumeWeight = 1;

    public Clients(Population members)
    {
        (Candidates, width) = (members.Count, members.Space.ObjectiveCount);
        FirstRay = (Candidates + Padding - 1) & -Padding;
        rayCount = width <= 3 ? 3_008 : 10_000;
        var scaled = new double[Candidates * width];
        Geometry.ScaleToUnit(members.AllObjectives, width, scaled);
        points = new float[FirstRay * width];
        for (var i = 0; i < scaled.Length; i++)
            points[i % width * FirstRay + i / width] = (float)scaled[i];
        areas = Areas(members, FirstRay);
        inverseRays = Rays.Inverses(rayCount, width);

        // While the most is still 0, a ray's cost is minus its volume.
        mostVolume = new float[rayCount];
        var (costs, most) = (new float[Count], new float[rayCount]);
        for (var member = 0; member < Candidates; member++)
        {
            CostsOf(member, costs);
            for (var ray = 0; ray < rayCount; ray += Vector<float>.Count)
                Vector.MaxNative(new Vector<float>(most, ray), -new Vector<float>(costs, FirstRay + ray)).CopyTo(most, ray);
        }

        mostVolume = most;
    }

    public int Candidates { get; }

    /// <summary>The members come first, then the rays.</summary>
    public int FirstRay { get; }

    public int Count => FirstRay + rayCount;

    /// <summary>Scales costs so that in <paramref name="present"/> the members' add up to 1 and the rays' to <paramref name="volume"/>.</summary>
    public void Balance(float[] present, double volume)
    {
        distanceWeight = (float)(1 / (present.Take(FirstRay).Sum(cost => (double)cost) + 1e-9));
        volumeWeight = (float)(volume / (present.Skip(FirstRay).Sum(cost => (double)cost) + 1e-9));
    }

    /// <summary>What each client pays if it is served by <paramref name="member"/>.</summary>
    public void CostsOf(int member, float[] costs)
    {
        Span<float> point = stackalloc float[width];
        for (var m = 0; m < width; m++)
            point[m] = points[m * FirstRay + member];
        for (var i = 0; i < FirstRay; i += Vector<float>.Count)
        {
            var sum = Vector<float>.Zero;
            for (var m = 0; m < point.Length; m++)
            {
                var step = Vector.LoadUnsafe(ref points[m * FirstRay + i]) - new Vector<float>(point[m]);
                sum += step * step;
            }

            (Vector.SquareRoot(sum) * Vector.LoadUnsafe(ref areas[i]) * distanceWeight).StoreUnsafe(ref costs[i]);
        }

        for (var ray = 0; ray < rayCount; ray += Vector<float>.Count)
        {
            var length = new Vector<float>(float.MaxValue);
            for (var m = 0; m < point.Length; m++)
                length = Vector.MinNative(length, Vector.LoadUnsafe(ref inverseRays[m * rayCount + ray]) * ((float)MedoidArchive.ReferencePoint - point[m]));
            var volume = length;
            for (var m = 1; m < point.Length; m++)
                volume *= length;
            ((Vector.LoadUnsafe(ref mostVolume[ray]) - volume) * volumeWeight).StoreUnsafe(ref costs[FirstRay + ray]);
        }
    }

    /// <summary>A member counts for the area around it, up to a limit, so that an easy and crowded part of the front does not take every place.</summary>
    private static float[] Areas(Population members, int length)
    {
        var cloud = new PointCloud();
        cloud.Load(members);
        double[] gaps = [.. Enumerable.Range(0, members.Count).Select(member => Math.Min(cloud.TwoNearest(member).Second, 1))];
        var limit = Math.Max(MostAreaOverMedian * gaps.Order().ElementAt(gaps.Length / 2), 1e-30);
        return [.. Enumerable.Range(0, length).Select(i => i < gaps.Length ? (float)Math.Min(gaps[i] / limit, 1) : 0)];
    }
}
