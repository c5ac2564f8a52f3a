namespace Moqsoa.Toolkit;

/// <summary>
/// Finds the member of a front with the least hypervolume contribution, where the front changes little from one call to
/// the next. Each objective is scaled to the front's range.
/// </summary>
/// <remarks>
/// While that range stays the same, a removal can only raise the other contributions, and a newcomer lowers only those
/// of its neighbours. For all others the last value is a lower bound, so few need to be measured again.
/// </remarks>
internal sealed class LeastContributor(IRun run, double reference)
{
    /// <summary>Stands for the bound of a member that was not in the last front measured.</summary>
    private const double Newcomer = -1;

    private readonly int width = run.Space.ObjectiveCount;
    private readonly IContributions contributions = IContributions.For(run, reference);
    private readonly FrontSorter sorter = new();
    private readonly Scratch<double> rowBuffer = new();
    private readonly Scratch<double> frontBoundBuffer = new();
    private readonly Scratch<bool> isMeasuredBuffer = new();
    private readonly Scratch<double> overlapBuffer = new();
    private readonly Scratch<int> otherBuffer = new();

    /// <summary>The lower bound of each member, by its position in the population.</summary>
    private readonly Scratch<double> boundBuffer = new();

    /// <summary>The minima and then the maxima of the last front measured.</summary>
    private readonly double[] lastRange = [.. Enumerable.Repeat(double.NaN, 2 * run.Space.ObjectiveCount)];

    /// <summary>Drops all bounds.</summary>
    public void Forget() => Array.Fill(lastRange, double.NaN);

    /// <summary>Follows a <see cref="Population.SwapRemove"/> from a population of that many members.</summary>
    public void SwapRemove(int member, int memberCount)
    {
        var bounds = boundBuffer.Take(memberCount);
        bounds[member] = bounds[^1];
        bounds[^1] = Newcomer;
    }

    /// <summary>The least contributor of a front whose members ascend in their last objective.</summary>
    public int Find(Population population, ReadOnlySpan<int> front)
    {
        if (front.Length == 1)
            return front[0];

        var rows = Contenders.Objectives(population, front, rowBuffer);
        if (width == 2)
            return front[LeastOfTwoObjectives(rows)];

        var isSameRange = UpdateRange(rows);
        Geometry.ScaleToUnit(rows, width, rows);
        contributions.Load(rows);
        var boundOfMember = boundBuffer.Take(population.Count);
        var bounds = frontBoundBuffer.Take(front.Length);
        for (var k = 0; k < front.Length; k++)
            bounds[k] = isSameRange ? boundOfMember[front[k]] : 0;
        for (var k = 0; k < front.Length; k++)
        {
            if (bounds[k] == Newcomer)
                ResetBoundsAround(k, rows, bounds);
        }

        var least = MeasureUntilLeastIsKnown(bounds);
        boundOfMember.Fill(Newcomer);
        for (var k = 0; k < front.Length; k++)
            boundOfMember[front[k]] = bounds[k];
        return front[least];
    }

    /// <summary>
    /// With two objectives a contribution is the rectangle between two neighbours, so measuring all of them costs less
    /// than keeping bounds.
    /// </summary>
    private int LeastOfTwoObjectives(Span<double> rows)
    {
        Geometry.ScaleToUnit(rows, width, rows);
        var (least, smallest) = (0, double.PositiveInfinity);
        var previousX = reference;
        for (var i = 0; i < rows.Length; i += 2)
        {
            var nextY = i + 2 < rows.Length ? rows[i + 3] : reference;
            var area = (previousX - rows[i]) * (nextY - rows[i + 1]);
            if (area < smallest)
                (least, smallest) = (i / 2, area);
            previousX = rows[i];
        }

        return least;
    }

    /// <summary>Records the range of the rows, and says whether it is the same as last time.</summary>
    private bool UpdateRange(ReadOnlySpan<double> rows)
    {
        Span<double> range = stackalloc double[2 * width];
        Geometry.Bounds(rows, range[..width], range[width..]);
        var isSame = range.SequenceEqual(lastRange);
        range.CopyTo(lastRange);
        return isSame;
    }

    /// <summary>
    /// Sets to 0 the bounds of a newcomer and of the points whose contributions it may have lowered. The newcomer and
    /// another point both dominate the box that starts at their coordinate-wise maximum. If a third point's maximum
    /// with the newcomer dominates that corner, the box was already shared, and the other point loses nothing.
    /// </summary>
    private void ResetBoundsAround(int newcomer, ReadOnlySpan<double> rows, Span<double> bounds)
    {
        var overlaps = overlapBuffer.Take(rows.Length);
        var others = otherBuffer.Take(bounds.Length);
        var count = 0;
        for (var k = 0; k < bounds.Length; k++)
        {
            if (bounds[k] == Newcomer)
                continue;
            for (var m = 0; m < width; m++)
                overlaps[count * width + m] = double.MaxNative(rows[k * width + m], rows[newcomer * width + m]);
            others[count++] = k;
        }

        var fronts = sorter.Sort(overlaps[..(count * width)], width, needed: 1);
        for (var i = 0; i < count; i++)
        {
            if (fronts[i] == 0)
                bounds[others[i]] = 0;
        }

        bounds[newcomer] = 0;
    }

    private int MeasureUntilLeastIsKnown(Span<double> bounds)
    {
        var isMeasured = isMeasuredBuffer.Filled(bounds.Length, false);
        while (true)
        {
            var (least, smallest) = (0, bounds[0]);
            for (var k = 1; k < bounds.Length; k++)
            {
                if (bounds[k] < smallest)
                    (least, smallest) = (k, bounds[k]);
            }

            if (isMeasured[least])
                return least;
            bounds[least] = contributions.Of(least);
            isMeasured[least] = true;
        }
    }
}
