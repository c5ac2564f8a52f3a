using System.Runtime.CompilerServices;

namespace Moqsoa.Algorithms;

/// <summary>
/// A variation whose children are each the best of many candidates. All of a child's candidates come from its own first
/// parent, so that it also suits algorithms in which each child belongs to a subproblem or a particle.
/// </summary>
internal sealed class ScreenedVariation(IVariation variation, SurrogateScreening.Settings settings) : IVariation
{
    /// <summary>An algorithm that breeds one child at a time would otherwise have the models fitted for each.</summary>
    private const int EvaluationsBetweenFits = 8;

    /// <summary>The key is a brood's children, since an asynchronous run has several broods under way.</summary>
    private readonly ConditionalWeakTable<Population, Unscreened> unscreenedByBrood = [];
    private readonly ScreeningCredit credit = new();
    private Unscreened? latest;
    private Infill? infill;
    private Brood? candidates;

    public int MateCount => variation.MateCount;

    public void Apply(Brood brood, IRun run)
    {
        unscreenedByBrood.Remove(brood.Children);
        latest = null;
        if (!UsesModels(run) || !Update(brood, run))
        {
            variation.Apply(brood, run);
            return;
        }

        var chosen = new Population(run.Space);
        var share = (1 - settings.Unscreened) * credit.Factor;
        List<int> screened = [], others = [];
        for (var child = 0; child < brood.Children.Count; child++)
        {
            var isScreened = child < run.Budget - run.Evaluations && run.Random.NextDouble() < share;
            (isScreened ? screened : others).Add(child);
            if (isScreened)
                AddBestCandidate(brood, child, chosen, run);
        }

        latest = new Unscreened(new Brood(run.Space, variation.MateCount), [.. others], brood.Children.Count);
        unscreenedByBrood.Add(brood.Children, latest);
        latest.Part.ResetToPart(brood, latest.Positions);
        if (others.Count > 0)
            variation.Apply(latest.Part, run);
        foreach (var (index, child) in others.Index())
            brood.Children.Set(child, latest.Part.Children, index);
        foreach (var (index, child) in screened.Index())
            brood.Children.Set(child, chosen, index);
    }

    /// <summary>An adaptive variation learns only from the children that are as it made them.</summary>
    public void Learn(Population children, Population survivors)
    {
        var unscreened = unscreenedByBrood.TryGetValue(children, out var own) ? own : latest;
        if (unscreened is null)
            variation.Learn(children, survivors);
        if (unscreened?.BroodSize != children.Count)
            return;

        credit.Record(children, unscreened.Positions, survivors);
        unscreened.Part.Children.Gather(children, unscreened.Positions);
        if (unscreened.Positions.Length > 0)
            variation.Learn(unscreened.Part.Children, survivors);
    }

    private bool UsesModels(IRun run) =>
        run.Evaluations < settings.Until && ModelUse.Pays(run, settings.CheapBudget) && !ModelUse.HasEqualities(run);

    private bool Update(Brood brood, IRun run)
    {
        if (infill is null)
        {
            infill = new Infill(settings.Model, settings.Acquisition, settings.Training, run);
            infill.Observations.Follow();
            infill.Observations.AddUnrecorded(brood.Parents);
            infill.Observations.AddUnrecorded(brood.Elite);
        }

        return infill.Update(EvaluationsBetweenFits);
    }

    private void AddBestCandidate(Brood brood, int child, Population chosen, IRun run)
    {
        candidates ??= new Brood(run.Space, variation.MateCount);
        candidates.ResetToPart(brood, [.. Enumerable.Repeat(child, settings.Candidates)]);

        // With the same mates, the candidates of differential evolution would all lie on one line.
        for (var candidate = settings.Candidates / 4; candidate < settings.Candidates; candidate++)
        {
            foreach (ref var mate in candidates.Mates(candidate))
                mate = run.Random.NextIndex(brood.Parents.Count);
        }

        variation.Apply(candidates, run);
        var design = new double[run.Space.VariableCount];
        var best = infill!.Choose(candidates.Children.AllVariables, settings.Refine, design);
        infill.Believe(design);
        chosen.Add(candidates.Children, best);
        design.CopyTo(chosen.Variables(chosen.Count - 1));
    }

    /// <summary>The children of a brood that were not screened, as a brood of their own, and their places.</summary>
    private sealed record Unscreened(Brood Part, int[] Positions, int BroodSize);
}
