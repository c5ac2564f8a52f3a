namespace Moqsoa.Operators;

/// <summary>
/// Where one part of a front is easier than the rest, its children would take every seat before the hard parts have had
/// a chance. So at first each member only competes with its own children.
/// </summary>
[Component("decomposition", "One member per Tchebycheff subproblem. Members first improve alone; then a child takes the seat that suits it best.")]
public sealed class Decomposition(Decomposition.Settings settings) : ISurvival
{
    /// <summary>Paced sizes are multiples of this, so that a generation divides evenly among the usual numbers of workers.</summary>
    private const int SizeStep = 8;

    /// <summary>With fewer evaluations than this for each variable of each member, the solo phase is cut in proportion.</summary>
    private const double SoloEffort = 30;

    private const double NoSoloGenerations = 300;
    private const double FullSoloGenerations = 1_000;
    private const int GenerationsBetweenDeals = 10;

    private readonly Scratch<long> serials = new();
    private Seats? seats;
    private double soloEnd;
    private long nextDeal;
    private bool isSolo = true;

    public sealed record Settings(
        [Setting("The share of the budget in which a child can only replace its own parent; less below 1000 generations, with many variables, or above three objectives.", Min = 0, Max = 1)] double Solo = 0.5,
        [Setting("The budget at which it keeps about the size asked for. The size follows the square root of the budget; by default it is fixed.", Min = 1)] long? Pace = null);

    public int Start(IRun run, int size)
    {
        var objectives = run.Space.ObjectiveCount;
        if (settings.Pace is { } pace)
        {
            var paced = Math.Clamp(size * Math.Sqrt((double)run.Budget / pace), Math.Min(size, Math.Max(2 * SizeStep, 4 * objectives)), Math.Max(size, Math.Min(4.0 * size, 1_000)));
            size = paced < SizeStep ? (int)paced : (int)Math.Round(paced / SizeStep) * SizeStep;
        }

        // Members converge slowly on their own, which only a long run repays; and many objectives spread them out anyway.
        var generations = (double)run.Budget / size;
        var affordable = Math.Min((generations - NoSoloGenerations) / (FullSoloGenerations - NoSoloGenerations), generations / (SoloEffort * run.Space.VariableCount));
        soloEnd = settings.Solo * Math.Clamp(affordable, 0, 1) * Math.Min(1, 9.0 / (objectives * objectives));
        seats = new Seats(run.Space, size);
        return size;
    }

    public void Select(Population population, Population children, IRun run)
    {
        var seats = this.seats ?? throw new InvalidOperationException("A survival must be started before it is used.");
        var isFirst = population.Count == 0;
        if (isFirst)
            population.Add(children);
        seats.Observe(population, children);

        // Members drift while they are on their own, so seats are dealt again now and then, and a last time when that ends.
        if (isSolo && (run.Evaluations >= nextDeal || run.Progress >= soloEnd))
        {
            seats.Assign(population);
            nextDeal = run.Evaluations + (long)GenerationsBetweenDeals * population.Count;
            isSolo = run.Progress < soloEnd;
        }

        if (isFirst)
            return;
        if (isSolo)
            ReplaceParents(population, children, seats);
        else
            seats.Offer(population, children);
    }

    private void ReplaceParents(Population population, Population children, Seats seats)
    {
        var parents = serials.Take(population.Count);
        for (var i = 0; i < parents.Length; i++)
            parents[i] = population.Serial(i);
        for (var child = 0; child < children.Count; child++)
        {
            if (parents.IndexOf(children.ParentSerial(child)) is >= 0 and var seat)
                seats.Challenge(population, seat, children, child);
        }
    }
}
