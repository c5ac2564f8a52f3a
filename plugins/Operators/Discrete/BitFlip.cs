namespace Moqsoa.Operators;

/// <summary>Bit-flip mutation.</summary>
[Component("bit-flip", "Flips some of the booleans.")]
public sealed class BitFlip(BitFlip.Settings settings) : ChoiceMutation(VariableKind.Boolean, settings.Probability)
{
    public sealed record Settings([Setting(ProbabilitySummary, Min = 0, Max = 1)] double? Probability = null);
}
