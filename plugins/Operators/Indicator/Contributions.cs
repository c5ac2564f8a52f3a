namespace Moqsoa.Operators;

/// <summary>The volume that each point of one front alone dominates, as points are removed.</summary>
internal interface IContributions
{
    /// <summary>Starts on a front, whose rows ascend in their last objective.</summary>
    void Load(ReadOnlySpan<double> rows);

    double Of(int point);

    void Remove(int point);
}

/// <summary>With two objectives, a point's share is the rectangle between its neighbours.</summary>
internal sealed class PlaneContributions(double reference) : IContributions
{
    private readonly List<Link> chain = [];

    public void Load(ReadOnlySpan<double> rows)
    {
        chain.Clear();
        chain.Add(new Link(reference, 0, 0, 1));
        for (var i = 0; i < rows.Length; i += 2)
            chain.Add(new Link(rows[i], rows[i + 1], chain.Count - 1, chain.Count + 1));
        chain.Add(new Link(0, reference, chain.Count - 1, 0));
    }

    public double Of(int point)
    {
        var link = chain[point + 1];
        return Math.Max(0, chain[link.Previous].X - link.X) * (chain[link.Next].Y - link.Y);
    }

    public void Remove(int point)
    {
        var (_, _, previous, next) = chain[point + 1];
        chain[previous] = chain[previous] with { Next = next };
        chain[next] = chain[next] with { Previous = previous };
    }

    private readonly record struct Link(double X, double Y, int Previous, int Next);
}

internal sealed class ExactContributions(int objectives, double reference) : IContributions
{
    private readonly Hypervolume hypervolume = new();
    private readonly Scratch<double> storage = new();
    private readonly double[] corner = [.. Enumerable.Repeat(reference, objectives)];
    private int length;

    public void Load(ReadOnlySpan<double> rows) => rows.CopyTo(storage.Take(length = rows.Length));

    public double Of(int point) => hypervolume.Contribution(storage.Take(length), corner, point);

    /// <summary>A point that touches the reference has no volume.</summary>
    public void Remove(int point) => storage.Take(length)[point * objectives] = reference;
}
