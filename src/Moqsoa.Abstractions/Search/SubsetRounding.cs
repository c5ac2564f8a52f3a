namespace Moqsoa;

/// <summary>Makes different whole numbers from 1 to a largest one, in ascending order.</summary>
internal static class SubsetRounding
{
    /// <summary>Equal numbers are pushed upward, and back down where that would pass the largest.</summary>
    public static void Round(Span<double> members, double largest)
    {
        members.Sort();
        var previous = 0.0;
        foreach (ref var member in members)
            previous = member = double.MaxNumber(Math.Round(member), previous + 1);
        var limit = largest;
        for (var i = members.Length - 1; i >= 0 && members[i] > limit; i--)
            members[i] = limit--;
    }

    /// <summary>Draws each subset with the same chance, by Floyd's method, in no particular order.</summary>
    public static void Sample(Span<double> members, int largest, RandomSource random)
    {
        for (var i = 0; i < members.Length; i++)
        {
            var top = largest - members.Length + 1 + i;
            double drawn = 1 + random.NextIndex(top);
            members[i] = members[..i].Contains(drawn) ? top : drawn;
        }
    }
}
