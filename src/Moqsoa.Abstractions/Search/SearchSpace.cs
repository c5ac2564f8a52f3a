using System.Numerics;
using System.Runtime.CompilerServices;

namespace Moqsoa;

/// <summary>
/// The search space (decision space), which is all that an algorithm knows of a problem: a box of real numbers, each
/// with a lower bound below its upper bound, and the numbers of objectives and constraints. The host maps the box to
/// the problem's variables, of whatever <see cref="VariableKind"/>, so that every point is a valid design. Objectives
/// are minimised, and a constraint is satisfied at 0 or below.
/// </summary>
public sealed class SearchSpace
{
    private readonly double[] lower;
    private readonly double[] upper;
    private readonly bool[] discrete;
    private readonly VariableKind[] kinds;
    private readonly int[][] variablesByKind;
    private readonly VariableGroup[] groups;

    internal SearchSpace(
        double[] lower,
        double[] upper,
        bool[] discrete,
        int objectives,
        int constraints,
        VariableKind[]? kinds = null,
        VariableGroup[]? groups = null)
    {
        this.kinds = kinds ?? new VariableKind[lower.Length];
        this.groups = groups ?? [];
        variablesByKind = new int[(int)VariableKind.Subset + 1][];
        for (var kind = 0; kind < variablesByKind.Length; kind++)
            variablesByKind[kind] = IndexesOf((VariableKind)kind);
        this.lower = lower;
        this.upper = upper;
        this.discrete = discrete;
        VariableCount = lower.Length;
        ObjectiveCount = objectives;
        ConstraintCount = constraints;
    }

    /// <summary>The number of decision variables, which is the dimension of the box.</summary>
    public int VariableCount { get; }

    /// <summary>The number of objectives, 1 or more.</summary>
    public int ObjectiveCount { get; }

    /// <summary>The number of constraints.</summary>
    public int ConstraintCount { get; }

    /// <summary>The lower bound of each variable.</summary>
    public ReadOnlySpan<double> Lower => lower;

    /// <summary>The upper bound of each variable.</summary>
    public ReadOnlySpan<double> Upper => upper;

    /// <summary>Whether every variable is a <see cref="VariableKind.Number"/>.</summary>
    public bool HasOnlyNumbers => Variables(VariableKind.Number).Length == VariableCount;

    /// <summary>The kinds of variable that it has.</summary>
    public IEnumerable<VariableKind> Kinds
    {
        get
        {
            for (var kind = 0; kind < variablesByKind.Length; kind++)
            {
                if (variablesByKind[kind].Length > 0)
                    yield return (VariableKind)kind;
            }
        }
    }

    /// <summary>The permutations, subsets and lists of shares.</summary>
    public ReadOnlySpan<VariableGroup> Groups => groups;

    /// <summary>The objectives that the user maximises, and that algorithms therefore see negated.</summary>
    internal IReadOnlyList<int> MaximizedObjectives { get; init; } = [];

    /// <summary>The middle of each constraint's limits and half their distance; NaN if it has only one.</summary>
    internal (double Middle, double HalfWidth)[] Bands { get; init; } = [];

    /// <summary>Rounds the variables outside groups for <see cref="Snap"/>. It is null if none is rounded.</summary>
    internal Action<Span<double>>? Rounding { get; init; }

    /// <summary>
    /// Converts a value of an objective from the user's sign, as a setting gives it, to the minimised form that a
    /// <see cref="Population"/> holds. A target of 5 for a maximised objective becomes -5. Units do not change.
    /// </summary>
    public double ToMinimized(int objective, double value) => MaximizedObjectives.Contains(objective) ? -value : value;

    /// <summary>What a variable means.</summary>
    public VariableKind Kind(int variable) => kinds[variable];

    /// <summary>The indexes of the variables of one kind, ascending.</summary>
    public ReadOnlySpan<int> Variables(VariableKind kind) => variablesByKind[(int)kind];

    /// <summary>The group that a share, or a variable of a permutation or subset, belongs to.</summary>
    public VariableGroup GroupOf(int variable)
    {
        foreach (var group in groups)
        {
            if (variable >= group.Start && variable < group.Start + group.Count)
                return group;
        }

        throw new ArgumentException($"The variable {variable} belongs to no group.", nameof(variable));
    }

    /// <summary>Whether any variable is of this kind.</summary>
    public bool Has(VariableKind kind) => !Variables(kind).IsEmpty;

    /// <summary>Whether the variable is rounded to a whole number before it is evaluated.</summary>
    public bool IsDiscrete(int variable) => discrete[variable];

    /// <summary>Whether a step of any size suits the variable: it is a number, or a share that is real.</summary>
    public bool IsOrdered(int variable) =>
        kinds[variable] == VariableKind.Number || (kinds[variable] == VariableKind.Share && !discrete[variable]);

    /// <summary>Whether a constraint has a lower and an upper limit, as an equality with a tolerance has.</summary>
    public bool IsTwoSided(int constraint) => constraint < Bands.Length && !double.IsNaN(Bands[constraint].Middle);

    /// <summary>Clamps a point to the bounds, which moves it to the nearest point in the box. NaN stays NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clamp(Span<double> x)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(x.Length, lower.Length);
        var j = 0;
        for (; j <= x.Length - Vector<double>.Count; j += Vector<double>.Count)
        {
            var value = Vector.LoadUnsafe(ref x[j]);
            var low = Vector.LoadUnsafe(ref lower[j]);
            var high = Vector.LoadUnsafe(ref upper[j]);
            value = Vector.ConditionalSelect(Vector.LessThan(value, low), low, value);
            Vector.ConditionalSelect(Vector.GreaterThan(value, high), high, value).StoreUnsafe(ref x[j]);
        }

        for (; j < x.Length; j++)
        {
            if (x[j] < lower[j])
                x[j] = lower[j];
            else if (x[j] > upper[j])
                x[j] = upper[j];
        }
    }

    /// <summary>
    /// Clamps a point, and rounds it as its evaluation would. Points that stand for the same design are then equal.
    /// </summary>
    public void Snap(Span<double> x)
    {
        Clamp(x);
        Rounding?.Invoke(x);
        foreach (var group in groups)
            group.Snap(x);
    }

    /// <summary>
    /// Fills <paramref name="x"/> with a uniformly random point of the box, whose <see cref="Groups"/> are snapped.
    /// </summary>
    public void Sample(Span<double> x, RandomSource random)
    {
        random.Fill(x);
        for (var j = 0; j < x.Length; j++)
            x[j] = lower[j] + x[j] * (upper[j] - lower[j]);
        SampleGroups(x, random);
    }

    /// <summary>Gives each of the <see cref="Groups"/> random valid values, and leaves the other variables.</summary>
    public void SampleGroups(Span<double> x, RandomSource random)
    {
        foreach (var group in groups)
            group.Sample(x, random);
    }

    private int[] IndexesOf(VariableKind kind)
    {
        var indexes = new List<int>();
        for (var j = 0; j < kinds.Length; j++)
        {
            if (kinds[j] == kind)
                indexes.Add(j);
        }

        return [.. indexes];
    }
}
