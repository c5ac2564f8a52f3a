namespace Moqsoa.Problems;

/// <summary>Reads the distances between cities from a TSPLIB 95 file of the type TSP or ATSP.</summary>
internal sealed class TsplibFile(TsplibText text)
{
    /// <summary>A table of distances for this many cities takes 200 MB.</summary>
    private const int MaxExplicitCities = 5_000;

    private static readonly string[] SupportedSections =
        ["NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION", "DISPLAY_DATA_SECTION", "TOUR_SECTION"];

    /// <summary>
    /// Whether each EDGE_WEIGHT_FORMAT lists the entry in a row and column. Going down the columns of one triangle of a
    /// symmetric table is going along the rows of the other.
    /// </summary>
    private static readonly Dictionary<string, Func<int, int, bool>> Formats = new()
    {
        ["FULL_MATRIX"] = (_, _) => true,
        ["UPPER_ROW"] = (row, column) => column > row,
        ["LOWER_COL"] = (row, column) => column > row,
        ["LOWER_ROW"] = (row, column) => column < row,
        ["UPPER_COL"] = (row, column) => column < row,
        ["UPPER_DIAG_ROW"] = (row, column) => column >= row,
        ["LOWER_DIAG_COL"] = (row, column) => column >= row,
        ["LOWER_DIAG_ROW"] = (row, column) => column <= row,
        ["UPPER_DIAG_COL"] = (row, column) => column <= row,
    };

    /// <exception cref="InputException">The text is malformed, or uses an unsupported feature.</exception>
    public static CityMap Parse(string text, string file) => new TsplibFile(new TsplibText(text, file)).ToMap();

    private CityMap ToMap()
    {
        if (text.Has("TYPE") && text.Value("TYPE") is not ("TSP" or "ATSP"))
            throw text.ErrorAt("TYPE", $"the TYPE must be TSP or ATSP, but is {text.Value("TYPE")}.");
        if (text.Sections.Except(SupportedSections).FirstOrDefault() is { } other)
            throw text.ErrorAt(other, $"a {other} is not supported.");

        var type = text.Value("EDGE_WEIGHT_TYPE");
        if (type == "EXPLICIT")
            return ReadTable(CityCount(MaxExplicitCities));
        if (TsplibDistances.ByType.TryGetValue(type, out var distance))
            return new CityMap(ReadCities(CityCount(Tsp.MaxCities), distance.Dimension), distance.Metric);
        throw text.ErrorAt(
            "EDGE_WEIGHT_TYPE", $"{type} is none of EXPLICIT, {string.Join(", ", TsplibDistances.ByType.Keys)}.");
    }

    private int CityCount(int most) =>
        Numbers.TryParse(text.Value("DIMENSION"), out var count) && IsWholeBetween(count, Tsp.MinCities, most)
            ? (int)count
            : throw text.ErrorAt("DIMENSION", $"the DIMENSION must be a whole number from {Tsp.MinCities} to {most}.");

    private City[] ReadCities(int count, int dimension)
    {
        var cities = new City?[count];
        foreach (var (line, numbers) in text.Rows("NODE_COORD_SECTION"))
        {
            if (numbers.Length != 1 + dimension)
                throw text.ErrorAt(line, $"a city needs its number and {dimension} coordinates.");
            if (!IsWholeBetween(numbers[0], 1, count))
                throw text.ErrorAt(line, $"a city's number must be from 1 to the DIMENSION, {count}.");
            ref var city = ref cities[(int)numbers[0] - 1];
            if (city is not null)
                throw text.ErrorAt(line, $"city {(int)numbers[0]} comes twice.");
            city = new City(numbers[1], numbers[2], dimension == 3 ? numbers[3] : 0);
        }

        var missing = Array.IndexOf(cities, null);
        return missing < 0
            ? [.. cities.OfType<City>()]
            : throw text.ErrorAt("NODE_COORD_SECTION", $"city {missing + 1} of {count} is missing.");
    }

    private CityMap ReadTable(int count)
    {
        var format = text.Value("EDGE_WEIGHT_FORMAT");
        if (!Formats.TryGetValue(format, out var isListed))
            throw text.ErrorAt("EDGE_WEIGHT_FORMAT", $"{format} is none of {string.Join(", ", Formats.Keys)}.");

        double[] listed = [.. text.Rows("EDGE_WEIGHT_SECTION").SelectMany(row => row.Numbers)];
        var cells = Enumerable.Range(0, count * count).Where(cell => isListed(cell / count, cell % count));
        var needed = cells.Count();
        if (needed != listed.Length)
        {
            throw text.ErrorAt(
                "EDGE_WEIGHT_SECTION", $"a {format} of {count} cities has {needed} distances, not {listed.Length}.");
        }

        var table = new double[count * count];
        foreach (var (k, cell) in cells.Index())
        {
            var (row, column) = Math.DivRem(cell, count);
            table[row * count + column] = listed[k];
            if (format != "FULL_MATRIX")
                table[column * count + row] = listed[k];
        }

        return new CityMap(count, table);
    }

    private static bool IsWholeBetween(double number, int least, int most) =>
        double.IsInteger(number) && number >= least && number <= most;
}
