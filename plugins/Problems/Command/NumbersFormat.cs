using System.Globalization;
using System.Text.RegularExpressions;

namespace Moqsoa.Problems;

/// <summary>Numbers separated by spaces, as MOEA Framework's external problems write them.</summary>
/// <param name="variables">The variables. A choice is sent as its position among its texts, from 0.</param>
/// <param name="allOutputs">The name of each number that the program writes, in order.</param>
/// <param name="usedOutputs">The names of those that the model uses.</param>
internal sealed partial class NumbersFormat(
    IReadOnlyList<Variable> variables, IReadOnlyList<string> allOutputs, IReadOnlyList<string> usedOutputs)
    : IWireFormat
{
    public IReadOnlyList<string> UsedOutputs => usedOutputs;

    public string AnswerDescription =>
        $"a line of {allOutputs.Count} numbers separated by spaces, "
        + $"with decimal points ({string.Join(' ', allOutputs)})";

    public string FormatRequest(string[] values) => string.Join(' ', variables.Zip(values, ToNumber));

    public bool IsAnswer(string line) =>
        SplitWords(line).All(word => Numbers.TryParse(word, out _) || NumberLikePattern().IsMatch(word));

    /// <summary>Whether a line has a word for each output.</summary>
    public bool HasAllOutputs(string line) => SplitWords(line).Length == allOutputs.Count;

    public Answer ParseAnswer(string text)
    {
        if (!HasAllOutputs(text))
        {
            throw new FormatException(
                $"The program answered '{Excerpt.Of(text)}', but it must be {AnswerDescription}.");
        }

        var answer = new Answer();
        foreach (var (name, word) in allOutputs.Zip(SplitWords(text)))
            answer.Add(name, word);
        if (usedOutputs.FirstOrDefault(name => !Answer.IsNumeric(answer.Texts[name])) is { } malformed)
            throw new FormatException(Excerpt.NotFiniteMessage(malformed, answer.Texts[malformed]));
        return answer;
    }

    private static string ToNumber(Variable variable, string value) => variable.Choices is { } choices
        ? choices.TakeWhile(choice => choice != value).Count().ToString(CultureInfo.InvariantCulture)
        : value;

    private static string[] SplitWords(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    // Matches NaN and infinity as C, Java, R and .NET spell them, and numbers with commas, such as "0,5". A line of
    // these is a wrong answer. If it were skipped as a log message, the user would see only a time-out.
    [GeneratedRegex(
        @"^[+-]?(nan(\(\w*\))?|na|inf(inity)?|∞|[0-9.]+(e[+-]?[0-9]+)?([,;][0-9.e+-]*)*)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NumberLikePattern();
}
