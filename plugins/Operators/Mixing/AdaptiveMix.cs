namespace Moqsoa.Operators;

/// <summary>
/// Adaptive operator selection by probability matching. Above a floor, each variation's share of the children is in
/// proportion to its recent success rate.
/// </summary>
[Component(
    "adaptive",
    "Gives each child to one of several variations, favouring those whose children survived lately.")]
public sealed class AdaptiveMix(AdaptiveMix.Settings settings) : IVariation
{
    private readonly Scratch<double> creditBuffer = new();

    /// <summary>It mixes only the variations that suit the space, which the first brood shows.</summary>
    private Mixer? mixer;
    private double[] successes = [], trials = [], weights = [];

    public sealed record Settings(
        [Setting(
            "The variations; an item that is a list applies each of its own in turn.",
            Default = "[[sbx, polynomial], [de, polynomial]]")]
        IReadOnlyList<IVariation> Of,
        [Setting("The share of the children that is split evenly, whatever the successes.", Min = 0, Max = 1)]
        double Floor = 0.2,
        [Setting("About how many of the latest children count.", Min = 1, Max = 1_000_000)] int Memory = 1000);

    public int MateCount { get; } = Mixer.MateCountOf(settings.Of);

    public bool Changes(VariableKind kind) => settings.Of.Any(variation => variation.Changes(kind));

    public bool Suits(SearchSpace space) => settings.Of.Any(variation => variation.Suits(space));

    public void Apply(Brood brood, IRun run)
    {
        mixer ??= Start(run.Space);

        // Each success rate includes one extra trial at the mean rate, so that an untried variation counts as average.
        var meanRate = (PortableMath.Sum(successes) + 1e-100) / (PortableMath.Sum(trials) + 1);
        for (var k = 0; k < weights.Length; k++)
            weights[k] = (successes[k] + meanRate) / (trials[k] + 1);
        var total = PortableMath.Sum(weights);
        for (var k = 0; k < weights.Length; k++)
            weights[k] = settings.Floor / weights.Length + (1 - settings.Floor) * weights[k] / total;
        mixer.Apply(brood, weights, run);
    }

    public void Learn(Population children, Population survivors)
    {
        if (mixer is null || mixer.Choices(children) is not [_, ..] choices)
            return;

        var credits = Credits(children, survivors, out var firstSerial);
        var decay = (double)settings.Memory / (settings.Memory + children.Count);
        for (var k = 0; k < trials.Length; k++)
        {
            successes[k] *= decay;
            trials[k] *= decay;
        }

        for (var child = 0; child < children.Count; child++)
        {
            var serial = children.Serial(child);
            trials[choices[child]]++;
            successes[choices[child]] += serial > 0 ? credits[(int)(serial - firstSerial)] : 0;
        }

        mixer.Learn(children, survivors);
    }

    /// <summary>Takes the variations that suit the space, or all of them if none does.</summary>
    private Mixer Start(SearchSpace space)
    {
        IReadOnlyList<IVariation> used = [.. settings.Of.Where(variation => variation.Suits(space))];
        used = used.Count > 0 ? used : settings.Of;
        (successes, trials, weights) = (new double[used.Count], new double[used.Count], new double[used.Count]);
        return new Mixer(used);
    }

    /// <summary>
    /// Credit assignment: gives each child's credit at its serial number minus <paramref name="firstSerial"/>. A child
    /// gets 1 if it survived and 0 if not. Where the survival measures gains, a survivor gets the square root of its
    /// gain instead, because plain counts would favour tiny steps.
    /// </summary>
    private Span<double> Credits(Population children, Population survivors, out long firstSerial)
    {
        // A child that was not evaluated has the serial number 0.
        var first = long.MaxValue;
        var last = 0L;
        for (var child = 0; child < children.Count; child++)
        {
            var serial = children.Serial(child);
            if (serial > 0)
            {
                first = Math.Min(first, serial);
                last = Math.Max(last, serial);
            }
        }

        var credits = creditBuffer.Filled((int)Math.Max(0, last - first + 1), 0);
        for (var i = 0; i < survivors.Count; i++)
        {
            var serial = survivors.Serial(i);
            if (serial >= first && serial <= last)
                credits[(int)(serial - first)] = survivors.Gain(i) > 0 ? Math.Sqrt(survivors.Gain(i)) : 1;
        }

        firstSerial = first;
        return credits;
    }
}
