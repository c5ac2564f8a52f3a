using System.Numerics;

namespace Moqsoa.Operators;

[Component("decomposition", "One member for each Tchebycheff subproblem; a child takes the one it suits best of those it improves.")]
public sealed class Decomposition(Decomposition.Settings settings) : ISurvival
{
    private readonly Scratch<double> incumbents = new();
    private readonly Scratch<double> point = new();
    private readonly FrontSorter sorter = new();
    private Directions? directions;
    private double[] ideal = [];
    private double[] scale = [];
    private double idealViolation = double.PositiveInfinity;
    private int first;
    private int last;
    private long nextScaling;

    public sealed record Settings(
        double First = 0.3, double Last = 0.3, double Slant = 0.003, double Tolerance = 1e9, double Offset = 0.0, double Curve = 1, double Smooth = 0.95, double Power = 0.5, double All = 0.1, double Solo = 0.6, int Mode = 1, double Leak = 0, double Ramp = 0.001, bool Swap = true);

    public int Start(IRun run, int size)
    {
        var pace = 316 * PortableMath.Pow(run.Budget / 1e5, settings.Power) * size / 100;
        first = (int)Math.Clamp(settings.First * pace, 6, 10.0 * size);
        last = (int)Math.Clamp(settings.Last * pace, 6, first);
        directions = new Directions(first, run.Space.ObjectiveCount, settings.Slant);
        ideal = new double[run.Space.ObjectiveCount];
        scale = new double[run.Space.ObjectiveCount];
        return first;
    }

    public void Select(Population population, Population children, IRun run)
    {
        UpdateIdeal(children);
        if (population.Count == 0)
        {
            Rescale(children);
            Seat(population, children);
        }

        if (run.Evaluations >= nextScaling)
        {
            Rescale(population);
            if (settings.Swap)
                Reseat(population);
            nextScaling = run.Evaluations + population.Count;
        }

        var size = Math.Min(population.Count, (int)Math.Round(first * PortableMath.Pow((double)last / first, PortableMath.Pow(run.Progress, settings.Curve))));
        var toBeat = incumbents.Filled((size + Vector<double>.Count - 1) & -Vector<double>.Count, double.NaN);
        for (var i = 0; i < size; i++)
            toBeat[i] = ToBeat(population, i);
        for (var dropped = size; dropped < population.Count; dropped++)
            Offer(population, dropped, population, toBeat, size);
        population.Resize(size);
        var serial = serials.Take(size);
        for (var i = 0; i < size; i++)
            serial[i] = population.Serial(i);
        var open = Math.Clamp((run.Progress - settings.Solo * Math.Min(1, 9.0 / (run.Space.ObjectiveCount * run.Space.ObjectiveCount))) / settings.Ramp, settings.Leak, 1);
        for (var child = 0; child < children.Count; child++)
        {
            if (open < 1 && serial.IndexOf(children.ParentSerial(child)) is >= 0 and var seat && Succeed(children, child, population, seat, toBeat))
                continue;
            if (open == 1 || run.Random.NextDouble() < open)
                Offer(children, child, population, toBeat, size);
        }
    }

    private readonly Scratch<long> serials = new();

    private bool Succeed(Population children, int child, Population population, int seat, Span<double> toBeat)
    {
        var (old, now) = (toBeat[seat], children.Violation(child) > 0 ? double.PositiveInfinity : directions!.Value(Scaled(children.Objectives(child)), seat));
        var better = children.Violation(child) < population.Violation(seat) || (now < old && (settings.Mode == 1 || Dominance.Compare(children, child, population, seat) == Relation.Dominates));
        if (!better)
            return false;
        var gain = old == double.PositiveInfinity ? 1 : (old - now) / old;
        if (settings.Mode != 1 && old != double.PositiveInfinity)
            gain = 1 - PortableMath.Sum(Scaled(children.Objectives(child))) / PortableMath.Sum(Scaled(population.Objectives(seat)));
        toBeat[seat] = now;
        population.Set(seat, children, child);
        population.Gain(seat) = gain;
        return true;
    }

    private void Reseat(Population population)
    {
        var spare = spareMember ??= new Population(population.Space, 1);
        var toBeat = incumbents.Filled((population.Count + Vector<double>.Count - 1) & -Vector<double>.Count, double.NaN);
        for (var i = 0; i < population.Count; i++)
            toBeat[i] = ToBeat(population, i);
        for (var i = 0; i < population.Count; i++)
        {
            if (population.Violation(i) > 0)
                continue;
            var j = directions!.BestImproved(Scaled(population.Objectives(i)), toBeat, 1e9);
            if (j < 0 || j == i)
                continue;
            var (a, b) = (directions.Value(Scaled(population.Objectives(i)), j), directions.Value(Scaled(population.Objectives(j)), i));
            if (a * b >= toBeat[i] * toBeat[j])
                continue;
            spare.Set(0, population, i);
            population.Set(i, population, j);
            population.Set(j, spare, 0);
            (toBeat[j], toBeat[i]) = (a, b);
        }
    }

    private Population? spareMember;

    private double ToBeat(Population population, int i) => population.Violation(i) > 0 ? double.PositiveInfinity : directions!.Value(Scaled(population.Objectives(i)), i);

    private void Offer(Population source, int member, Population population, Span<double> toBeat, int size)
    {
        if (source.Violation(member) > 0)
        {
            var worst = 0;
            for (var i = 1; i < size; i++)
                worst = population.Violation(i) > population.Violation(worst) ? i : worst;
            if (source.Violation(member) < population.Violation(worst))
                population.Set(worst, source, member);
            return;
        }

        var y = Scaled(source.Objectives(member));
        var place = y.Length == 1 ? (int)(source.Serial(member) % size) is var seat && directions!.Value(y, seat) < toBeat[seat] ? seat : -1 : directions!.BestImproved(y, toBeat, settings.Tolerance);
        if (place < 0 || source.Objectives(member).SequenceEqual(population.Objectives(place)))
            return;
        for (var i = 0; i < size; i++)
        {
            if (population.AllObjectives[i * y.Length] == source.Objectives(member)[0] && population.Violation(i) == 0 && source.Objectives(member).SequenceEqual(population.Objectives(i)))
                return;
        }

        var (old, now) = (toBeat[place], directions.Value(y, place));
        toBeat[place] = now;
        population.Set(place, source, member);
        population.Standing(place) = 0;
        population.Gain(place) = old == double.PositiveInfinity ? 1 : (old - now) / old;
    }

    private void Seat(Population population, Population children)
    {
        var taken = new bool[children.Count];
        for (var i = 0; i < Math.Min(first, children.Count); i++)
        {
            var (best, bestKey) = (-1, (double.PositiveInfinity, double.PositiveInfinity));
            for (var child = 0; child < children.Count; child++)
            {
                var key = (children.Violation(child), directions!.Value(Scaled(children.Objectives(child)), i));
                if (!taken[child] && (best < 0 || key.CompareTo(bestKey) < 0))
                    (best, bestKey) = (child, key);
            }

            taken[best] = true;
            population.Add(children, best);
        }
    }

    private void UpdateIdeal(Population children)
    {
        for (var child = 0; child < children.Count; child++)
        {
            var violation = children.Violation(child);
            if (violation > idealViolation)
                continue;
            var objectives = children.Objectives(child);
            for (var m = 0; m < ideal.Length; m++)
                ideal[m] = violation < idealViolation ? objectives[m] : Math.Min(ideal[m], objectives[m]);
            idealViolation = violation;
        }
    }

    private void Rescale(Population members)
    {
        var fronts = sorter.Sort(members);
        for (var i = 0; i < members.Count; i++)
            members.Standing(i) = fronts[i];
        for (var m = 0; m < scale.Length; m++)
        {
            var (ofBest, ofAll) = (0.0, 0.0);
            for (var i = 0; i < members.Count; i++)
            {
                var span = members.HasFailed(i) ? 0 : members.Objectives(i)[m] - ideal[m];
                (ofBest, ofAll) = (fronts[i] == 0 ? Math.Max(ofBest, span) : ofBest, Math.Max(ofAll, span));
            }

            var range = Math.Max(ofBest, ofAll * settings.All);
            if (range > 1e-300)
                scale[m] = scale[m] == 0 ? 1 / range : PortableMath.Pow(scale[m], settings.Smooth) * PortableMath.Pow(1 / range, 1 - settings.Smooth);
        }
    }

    private Span<double> Scaled(ReadOnlySpan<double> objectives)
    {
        var y = point.Take(objectives.Length);
        var sum = 0.0;
        for (var m = 0; m < y.Length; m++)
            sum += y[m] = (objectives[m] - ideal[m]) * scale[m] + settings.Offset;
        for (var m = 0; m < y.Length; m++)
            y[m] += settings.Slant * sum;
        return y;
    }
}
