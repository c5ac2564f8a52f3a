using System.Runtime.Intrinsics;

namespace Moqsoa.Algorithms;

/// <summary>MMOPSO's archive: the non-dominated solutions, copies included, from the least crowded to the most.</summary>
internal sealed class Elite(SearchSpace space, int size)
{
    private readonly int stride = size + Vector256<double>.Count;
    private readonly FrontSorter frontSorter = new();
    private readonly Crowding crowding = new();
    private readonly IndexSorter sorter = new();
    private readonly Scratch<int> positions = new();
    private readonly Scratch<double> offsetColumns = new();
    private readonly Scratch<double> squaredLengths = new();

    public Population Members { get; } = new(space);

    public IdealPoint Ideal { get; } = new(space.ObjectiveCount);

    public void Add(Population candidates)
    {
        Ideal.Add(candidates.AllObjectives);
        Members.Add(candidates);
        var front = Contenders.UpTo(frontSorter.Sort(Members.AllObjectives, space.ObjectiveCount, needed: 1), 0);
        var keys = crowding.Distances(Members, front);

        // No finite distance exceeds the number of objectives, and finite keys sort faster.
        foreach (ref var key in keys)
            key = -double.MinNative(key, space.ObjectiveCount + 1);
        var order = sorter.Order(keys)[..Math.Min(size, keys.Length)];
        foreach (ref var member in order)
            member = front[member];
        Members.Keep(order);
        LayOutOffsets();
    }

    /// <summary>The first member with the smallest PBI for a direction of length 1.</summary>
    public int BestFor(ReadOnlySpan<double> direction, double penalty)
    {
        var columns = offsetColumns.Take(stride * direction.Length);
        var squares = squaredLengths.Take(stride);
        var lowest = Vector256.Create(double.PositiveInfinity);
        var (best, members) = (Vector256<double>.Zero, Vector256<double>.Indices);
        for (var start = 0; start < Members.Count; start += Vector256<double>.Count)
        {
            var along = Vector256<double>.Zero;
            for (var m = 0; m < direction.Length; m++)
                along += Vector256.LoadUnsafe(ref columns[m * stride + start]) * direction[m];
            var value = Pbi.Of(along, Vector256.LoadUnsafe(ref squares[start]), penalty);
            best = Vector256.ConditionalSelect(Vector256.LessThan(value, lowest), members, best);
            lowest = Vector256.MinNative(lowest, value);
            members += Vector256.Create((double)Vector256<double>.Count);
        }

        var least = double.MinNative(double.MinNative(lowest[0], lowest[1]), double.MinNative(lowest[2], lowest[3]));
        best = Vector256.ConditionalSelect(Vector256.Equals(lowest, Vector256.Create(least)), best, Vector256.Create(Members.Count - 1.0));
        return (int)double.MinNative(double.MinNative(best[0], best[1]), double.MinNative(best[2], best[3]));
    }

    /// <summary>Starts one child from each member, with mates from the less crowded half.</summary>
    public void Mate(Brood brood, RandomSource random)
    {
        var everyone = positions.Take(size)[..Members.Count];
        for (var i = 0; i < everyone.Length; i++)
            everyone[i] = i;
        brood.Reset(Members, Members, everyone);
        foreach (var child in everyone)
        {
            foreach (ref var mate in brood.Mates(child))
                mate = random.NextIndex((Members.Count + 1) / 2);
        }
    }

    /// <summary>Places beyond the last member lie as far out as a failed one, so they are never the best.</summary>
    private void LayOutOffsets()
    {
        var width = space.ObjectiveCount;
        var offsets = Ideal.Offsets(Members.AllObjectives);
        var columns = offsetColumns.Filled(stride * width, Population.FailedObjective);
        var squares = squaredLengths.Filled(stride, double.MaxValue);
        for (var i = 0; i < Members.Count; i++)
        {
            var y = offsets.Slice(i * width, width);
            squares[i] = Geometry.Dot(y, y);
            for (var m = 0; m < width; m++)
                columns[m * stride + i] = y[m];
        }
    }
}
