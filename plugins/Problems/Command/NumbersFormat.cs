using System.Text.RegularExpressions;

namespace Moqsoa.Problems;

/// <summary>Numbers separated by spaces, as MOEA Framework's external problems write them.</summary>
/// <param name="written">The name of each number that the program writes.</param>
/// <param name="used">Those that the model uses.</param>
internal sealed partial class NumbersFormat(IReadOnlyList<string> written, IReadOnlyList<string> used) : IWireFormat
{
    private readonly int[] positions = [.. used.Select(name => written.ToList().IndexOf(name))];

    public string Expected => $"a line of {written.Count} numbers separated by spaces, with decimal points ({string.Join(' ', written)})";

    public string Question(string[] values) => string.Join(' ', values);

    public bool IsAnswer(string line) => Words(line).All(word => Numbers.TryParse(word, out _) || MeantAsNumber().IsMatch(word));

    public double[] Read(string answer)
    {
        var words = Words(answer);
        if (words.Length != written.Count)
            throw new FormatException($"The program answered '{Excerpt.Of(answer)}', but it must be {Expected}.");
        return [.. positions.Select(i => Numbers.TryParse(words[i], out var value) ? value : throw new FormatException(Excerpt.NotFinite(written[i], words[i])))];
    }

    private static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    // NaN and infinity as C, Java, R and .NET spell them, and numbers with commas: skipping those would end in a time-out.
    [GeneratedRegex(@"^[+-]?(nan(\(\w*\))?|na|inf(inity)?|∞|[0-9.]+(e[+-]?[0-9]+)?([,;][0-9.e+-]*)*)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MeantAsNumber();
}
