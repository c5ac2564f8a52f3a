using System.Text.RegularExpressions;

namespace Moqsoa.Problems;

/// <summary>A TSPLIB file split into its lines of "KEY : value", and its sections of numbers.</summary>
internal sealed partial class TsplibText
{
    private readonly string file;
    private readonly Dictionary<string, Entry> entries = [];

    public TsplibText(string text, string file)
    {
        this.file = file;
        List<(int, double[])>? rows = null;
        foreach (var (index, line) in text.Split('\n', StringSplitOptions.TrimEntries).Index())
        {
            if (line.Equals("EOF", StringComparison.OrdinalIgnoreCase))
                break;
            if (line is "" or ['#', ..])
                continue;
            if (KeyLine().Match(line) is { Success: true } match)
                rows = AddEntry(match, index + 1);
            else if (rows is not null)
                rows.Add((index + 1, ReadNumbers(line, index + 1)));
            else
                throw ErrorAt(index + 1, "this is no TSPLIB line such as 'DIMENSION: 52' or 'NODE_COORD_SECTION'.");
        }
    }

    public IEnumerable<string> Sections => entries.Keys.Where(IsSection);

    public bool Has(string key) => entries.ContainsKey(key);

    /// <summary>The first word of a key's value, in capitals.</summary>
    public string Value(string key) => Find(key).Value;

    public IEnumerable<(int Line, double[] Numbers)> Rows(string section) => Find(section).Rows;

    public InputException ErrorAt(string key, string cause) => ErrorAt(Find(key).Line, cause);

    public InputException ErrorAt(int line, string cause) => new($"{file}:{line}: {cause}");

    private static bool IsSection(string key) => key.EndsWith("_SECTION", StringComparison.Ordinal);

    private Entry Find(string key) =>
        entries.GetValueOrDefault(key) ?? throw new InputException($"{file}: a TSPLIB file needs its {key}.");

    /// <summary>Returns the list for the rows that follow, if the entry begins a section.</summary>
    private List<(int, double[])>? AddEntry(Match match, int line)
    {
        var key = match.Groups["key"].Value.ToUpperInvariant();
        var entry = new Entry(line, match.Groups["value"].Value.ToUpperInvariant(), []);
        if (!entries.TryAdd(key, entry) && key != "COMMENT")
            throw ErrorAt(line, $"{key} comes twice.");
        return IsSection(key) ? entry.Rows : null;
    }

    private double[] ReadNumbers(string text, int line) => Array.ConvertAll(
        text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
        word => Numbers.TryParse(word, out var number) && double.IsFinite(number)
            ? number
            : throw ErrorAt(line, $"'{word}' is not a number."));

    [GeneratedRegex(@"\A(?<key>[A-Za-z_]+)\s*(?:\z|:\s*(?<value>\S*))")]
    private static partial Regex KeyLine();

    private sealed record Entry(int Line, string Value, List<(int Line, double[] Numbers)> Rows);
}
