namespace Moqsoa.Operators;

/// <summary>The survival of SMS-EMOA (Beume, Naujoks and Emmerich, 2007), for any number of children.</summary>
[Component("hypervolume", "Keeps whole Pareto fronts, and thins the last by least hypervolume contribution, which is sampled from five objectives on.")]
public sealed class HypervolumeSurvival(HypervolumeSurvival.Settings settings) : ISurvival
{
    private readonly FrontSorter sorter = new();
    private readonly Scratch<int> storage = new();
    private LeastContributors? contributors;
    private int size;

    public int Start(IRun run, int size) => this.size = size;

    public void Select(Population population, Population children, IRun run)
    {
        population.Add(children);
        var fronts = sorter.Sort(population);
        var (last, accepted) = sorter.LastFront(fronts, size);
        var chosen = storage.Take(population.Count);
        var (sure, end) = (0, accepted);
        for (var i = 0; i < fronts.Length; i++)
        {
            population.Standing(i) = fronts[i];
            if (fronts[i] <= last)
                chosen[fronts[i] < last ? sure++ : end++] = i;
        }

        contributors ??= new LeastContributors(run, settings.Reference);
        contributors.Thin(population, chosen[accepted..end], size - accepted);
        population.Keep(chosen[..Math.Min(size, end)]);
    }

    public sealed record Settings([Setting(LeastContributors.ReferenceSummary, Min = 1.001, Max = 100)] double Reference = LeastContributors.DefaultReference);
}
