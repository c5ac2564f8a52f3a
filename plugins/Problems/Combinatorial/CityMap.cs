namespace Moqsoa.Problems;

internal readonly record struct City(double X, double Y, double Z);

/// <summary>The distances between cities: a table of them, or coordinates where a table would be too large.</summary>
internal sealed class CityMap
{
    /// <summary>The table of this many cities takes 2 MB, so that it still fits a processor's cache.</summary>
    private const int MaxTabulated = 500;

    private readonly double[]? table;
    private readonly Func<int, int, double> distance;

    /// <param name="count">The number of cities.</param>
    /// <param name="table">The distances from the first city, then those from the second, and so on.</param>
    public CityMap(int count, double[] table)
    {
        (Count, this.table) = (count, table);
        distance = (from, to) => table[from * count + to];
    }

    public CityMap(City[] cities, Func<City, City, double> metric)
    {
        Count = cities.Length;
        distance = (from, to) => metric(cities[from], cities[to]);
        if (Count <= MaxTabulated)
            table = [.. cities.SelectMany(from => cities.Select(to => metric(from, to)))];
    }

    public int Count { get; }

    /// <summary>The length of a closed tour, whose cities are numbered from 1.</summary>
    public double TourLength(ReadOnlySpan<double> route)
    {
        var (length, from) = (0.0, (int)route[^1] - 1);
        foreach (var city in route)
        {
            var to = (int)city - 1;
            length += table is null ? distance(from, to) : table[from * Count + to];
            from = to;
        }

        return length;
    }
}
