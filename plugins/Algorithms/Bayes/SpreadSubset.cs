namespace Moqsoa.Algorithms;

/// <summary>Farthest-point sampling: a subset of rows that grows by the row farthest from all that it has.</summary>
internal sealed class SpreadSubset(double[] rows, int width)
{
    /// <summary>The distance that marks a row as chosen.</summary>
    private const double ChosenMark = -1;

    private readonly double[] distances = [.. Enumerable.Repeat(double.PositiveInfinity, rows.Length / width)];

    public List<int> Chosen { get; } = [];

    public void Add(int row)
    {
        if (distances[row] == ChosenMark)
            return;
        Chosen.Add(row);
        distances[row] = ChosenMark;
        var point = rows.AsSpan(row * width, width);
        for (var i = 0; i < distances.Length; i++)
            distances[i] = Math.Min(distances[i], Geometry.SquaredDistance(point, rows.AsSpan(i * width, width)));
    }

    /// <summary>Adds rows from among the candidates, until it has <paramref name="upTo"/> or all of them.</summary>
    public void AddFarthest(List<int> candidates, int upTo)
    {
        while (Chosen.Count < upTo)
        {
            var farthest = candidates[0];
            foreach (var candidate in candidates)
                farthest = distances[candidate] > distances[farthest] ? candidate : farthest;
            if (distances[farthest] == ChosenMark)
                return;
            Add(farthest);
        }
    }
}
