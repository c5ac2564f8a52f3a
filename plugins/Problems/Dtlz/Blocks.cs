namespace Moqsoa.Problems;

/// <summary>DTLZ8 and DTLZ9 give each objective an equal block of consecutive variables.</summary>
internal static class Blocks
{
    public const string Summary = "The number of variables, a multiple of the objectives; by default ten for each.";

    public static int Variables(int? given, int objectives)
    {
        var variables = given ?? 10 * objectives;
        return variables % objectives == 0 ? variables : throw new SettingException(
            "variables",
            $"variables must be a multiple of the {objectives} objectives, such as {(variables / objectives + 1) * objectives}, but is {variables}.");
    }

    public static void Sum(ReadOnlySpan<double> values, Span<double> sums)
    {
        var length = values.Length / sums.Length;
        for (var m = 0; m < sums.Length; m++)
            sums[m] = PortableMath.Sum(values.Slice(m * length, length));
    }
}
