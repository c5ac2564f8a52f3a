namespace Moqsoa.Toolkit;

/// <summary>
/// Steady-state selection of SMS-EMOA (Beume, Naujoks and Emmerich, 2007). Each child in turn joins the population, and
/// the member of the worst front with the least hypervolume contribution leaves. Fronts and contributions are updated
/// rather than computed anew. Contributions are sampled from five objectives on. Fitness is the number of the front.
/// </summary>
/// <param name="reference">The reference point in every objective, where the worst front spans 0 to 1.</param>
public sealed class SMetricSelection(double reference) : ISurvival
{
    private readonly IncrementalFronts fronts = new();
    private LeastContributor leastContributor = null!;
    private int populationSize;

    /// <inheritdoc/>
    public int Start(IRun run, int size)
    {
        leastContributor = new LeastContributor(run, reference);
        return populationSize = size;
    }

    /// <inheritdoc/>
    public void Select(Population population, Population children, IRun run)
    {
        if (!fronts.Describes(population))
        {
            fronts.Rebuild(population);
            leastContributor.Forget();
        }

        for (var child = 0; child < children.Count; child++)
        {
            fronts.Add(population, children, child);
            while (population.Count > populationSize)
            {
                var member = leastContributor.Find(population, fronts.WorstFront());
                leastContributor.SwapRemove(member, population.Count);
                fronts.RemoveFromWorstFront(population, member);
            }
        }

        var frontOfEach = fronts.FrontOfEach;
        for (var i = 0; i < frontOfEach.Length; i++)
            population.Standing(i) = frontOfEach[i];
    }
}
