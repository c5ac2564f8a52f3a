namespace Moqsoa.Operators;

[Component("adaptive", "Gives each child to one of several variations, favouring those whose children survived lately.")]
public sealed class AdaptiveMix(AdaptiveMix.Settings settings) : IVariation
{
    private readonly Mixer mixer = new(settings.Of);
    private readonly double[] successes = new double[settings.Of.Count];
    private readonly double[] trials = new double[settings.Of.Count];
    private readonly double[] weights = new double[settings.Of.Count];
    private readonly Scratch<double> survived = new();

    public sealed record Settings(
        [Setting("The variations; an item that is a list applies each of its own in turn.", Default = "[[sbx, polynomial], [de, polynomial]]")] IReadOnlyList<IVariation> Of,
        [Setting("The share of the children that is split evenly, whatever the successes.", Min = 0, Max = 1)] double Floor = 0.2,
        [Setting("About how many of the latest children count.", Min = 1, Max = 1_000_000)] int Memory = 1000);

    public int MateCount => mixer.MateCount;

    public void Apply(Brood brood, IRun run)
    {
        // One average trial is added, so that an untried variation counts as average.
        var mean = (PortableMath.Sum(successes) + 1e-100) / (PortableMath.Sum(trials) + 1);
        for (var k = 0; k < weights.Length; k++)
            weights[k] = (successes[k] + mean) / (trials[k] + 1);
        var total = PortableMath.Sum(weights);
        for (var k = 0; k < weights.Length; k++)
            weights[k] = settings.Floor / weights.Length + (1 - settings.Floor) * weights[k] / total;
        mixer.Apply(brood, weights, run);
    }

    public void Learn(Population children, Population survivors)
    {
        var choices = mixer.Choices;
        if (children.Count != choices.Length || choices.IsEmpty)
            return;

        // Where the survival measures gains, a success counts by the root of its gain: plain counts would favour tiny steps.
        var (first, last) = (long.MaxValue, 0L);
        for (var child = 0; child < children.Count; child++)
            (first, last) = children.Serial(child) is > 0 and var serial ? (Math.Min(first, serial), Math.Max(last, serial)) : (first, last);
        var alive = survived.Filled((int)Math.Max(0, last - first + 1), 0);
        for (var i = 0; i < survivors.Count; i++)
        {
            if (survivors.Serial(i) is var serial && serial >= first && serial <= last)
                alive[(int)(serial - first)] = survivors.Gain(i) > 0 ? Math.Sqrt(survivors.Gain(i)) : 1;
        }

        var fading = (double)settings.Memory / (settings.Memory + children.Count);
        for (var k = 0; k < trials.Length; k++)
            (successes[k], trials[k]) = (successes[k] * fading, trials[k] * fading);
        for (var child = 0; child < children.Count; child++)
        {
            trials[choices[child]]++;
            successes[choices[child]] += children.Serial(child) > 0 ? alive[(int)(children.Serial(child) - first)] : 0;
        }

        mixer.Learn(children, survivors);
    }
}
