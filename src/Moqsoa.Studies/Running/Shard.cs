using System.Globalization;

namespace Moqsoa.Studies.Running;

/// <summary>One of <c>Count</c> shares of a study; <c>Number</c> counts from 1.</summary>
internal readonly record struct Shard(int Number, int Count)
{
    /// <summary>Null unless the text is I/N with I from 1 to N.</summary>
    public static Shard? Parse(string text) =>
        text.Split('/') is [var first, var second] && int.TryParse(first, CultureInfo.InvariantCulture, out var number)
        && int.TryParse(second, CultureInfo.InvariantCulture, out var count) && number >= 1 && number <= count
            ? new Shard(number, count)
            : null;

    /// <summary>Runs are dealt like cards, each round starting one shard later, so that no shard gets all runs of a slow algorithm.</summary>
    public bool Has(int position) => (position + position / Count) % Count == Number - 1;
}
