namespace Moqsoa.Operators;

/// <summary>Uniform crossover that keeps a sum.</summary>
[Component("share-crossover", "Makes about half of the transfers that would turn a list of shares into the mate's.")]
public sealed class ShareCrossover(ShareCrossover.Settings settings)
    : GroupCrossover(VariableKind.Share, settings.Probability)
{
    private readonly ShareOperators shares = new();

    public sealed record Settings([Setting(ProbabilitySummary, Min = 0, Max = 1)] double Probability = 1);

    protected override void Cross(
        VariableGroup group, Span<double> x, ReadOnlySpan<double> mate, RandomSource random) =>
        shares.Cross(group, x, mate, random);
}
