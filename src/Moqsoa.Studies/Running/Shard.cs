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

    /// <summary>
    /// Runs are dealt like cards. Each round starts a golden section further on, a step that no number of algorithms
    /// falls in with, so no shard gets all runs of a slow one.
    /// </summary>
    public static Shard Of(int position, int count)
    {
        var start = ((long)unchecked((uint)(position / count) * 0x9E3779B9) * count) >> 32;
        return new Shard((int)((position + start) % count) + 1, count);
    }

    public bool Has(int position) => Of(position, Count) == this;
}
