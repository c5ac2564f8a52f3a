using System.Globalization;
using System.Text.RegularExpressions;

namespace Moqsoa.Problems;

/// <summary>
/// Reads the format of Zitzler and Thiele's knapsack instances. Below a title, each knapsack has its capacity, and then
/// each item's weight and profit, on lines such as "weight: +94".
/// </summary>
internal static partial class ZitzlerThieleFile
{
    public static bool Recognizes(string text) => Title().IsMatch(text);

    /// <exception cref="InputException">The text is not what its title announces.</exception>
    public static KnapsackItems Parse(string text, string file)
    {
        var title = Title().Match(text);
        var knapsacks = int.Parse(title.Groups["knapsacks"].Value, CultureInfo.InvariantCulture);
        var count = int.Parse(title.Groups["items"].Value, CultureInfo.InvariantCulture);
        var lines = new Queue<(int Number, string Text)>(
            from line in text.Split('\n').Index()
            where !Heading().IsMatch(line.Item) && !Title().IsMatch(line.Item)
            select (line.Index + 1, line.Item.Trim()));

        List<double> capacities = [];
        List<double[]> weights = [], profits = [];
        for (var k = 0; k < knapsacks; k++)
        {
            capacities.Add(Next("capacity"));
            weights.Add(new double[count]);
            profits.Add(new double[count]);
            for (var item = 0; item < count; item++)
                (weights[k][item], profits[k][item]) = (Next("weight"), Next("profit"));
        }

        if (lines.TryPeek(out var extra))
            throw new InputException($"{file}:{extra.Number}: this is past the items that the title announces.");
        return new(ItemColumn.Numbered("weight", weights), ItemColumn.Numbered("profit", profits), [.. capacities]);

        double Next(string key)
        {
            if (!lines.TryDequeue(out var line))
                throw new InputException($"{file}: it ends before the {count} items of each of {knapsacks} knapsacks.");
            if (line.Text.Split(':', StringSplitOptions.TrimEntries) is [var found, var number]
                && found.Equals(key, StringComparison.OrdinalIgnoreCase)
                && Numbers.TryParse(number, out var value)
                && double.IsFinite(value))
            {
                return value;
            }

            throw new InputException($"{file}:{line.Number}: a line such as '{key}: +42' must come here.");
        }
    }

    [GeneratedRegex(
        @"\A\s*knapsack problem specification \((?<knapsacks>[1-9][0-9]?) knapsacks?, (?<items>[0-9]{1,7}) items?\)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Title();

    [GeneratedRegex(@"\A\s*(?:=*|(?:knapsack|item) [0-9]+:)\s*\z", RegexOptions.IgnoreCase)]
    private static partial Regex Heading();
}
