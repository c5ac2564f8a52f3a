using System.Numerics;

namespace Moqsoa.Toolkit;

/// <summary>
/// Duplicate elimination: remembers the designs of a run, and mutates a child that would repeat one until it is new.
/// </summary>
internal sealed class RepeatFilter(IRun run)
{
    /// <summary>The first attempts each change one variable of the child. Later ones add up their changes.</summary>
    private const int NearAttempts = 8, Attempts = 40;

    /// <summary>After this many <see cref="failures"/> few designs can be left, so a child gets one attempt.</summary>
    private const int MaxFailures = 40;

    /// <summary>The table takes at most 32 MB. A long run forgets its designs each time that it is half full.</summary>
    private const int MaxSlots = 1 << 22;

    /// <summary>The standard deviation of a step in a number, as a share of its range.</summary>
    private const double StepDeviation = 0.05;

    private readonly SearchSpace space = run.Space;
    private readonly UsualOperators usual = new();
    private readonly double[] original = new double[run.Space.VariableCount];
    private readonly double[] snapped = new double[run.Space.VariableCount];

    /// <summary>A hash table with linear probing, in which 0 is an empty slot.</summary>
    private readonly ulong[] keys =
        new ulong[BitOperations.RoundUpToPowerOf2((uint)Math.Min(3.0 * run.Budget, MaxSlots))];
    private int keyCount;

    /// <summary>The children in a row that could not be made new, as when every design has been tried.</summary>
    private int failures;

    /// <summary>Among numbers of which some are real, repeats are too rare to be worth looking for.</summary>
    public static bool IsUseful(SearchSpace space) =>
        !space.HasOnlyNumbers || Enumerable.Range(0, space.VariableCount).All(space.IsDiscrete);

    public void Remember(Population members)
    {
        for (var member = 0; member < members.Count; member++)
            TryAdd(members.Variables(member));
    }

    public void MakeNew(Population children)
    {
        for (var child = 0; child < children.Count; child++)
        {
            var x = children.Variables(child);
            if (TryAdd(x))
                continue;
            var attempts = failures < MaxFailures ? Attempts : 1;
            failures = TryMakeNew(x, attempts) ? 0 : failures + 1;
        }
    }

    private bool TryMakeNew(Span<double> x, int attempts)
    {
        x.CopyTo(original);
        for (var attempt = 0; attempt < attempts; attempt++)
        {
            if (attempt < NearAttempts)
                original.CopyTo(x);
            Change(x, run.Random.NextIndex(x.Length));
            if (TryAdd(x))
                return true;
        }

        original.CopyTo(x);
        return false;
    }

    private void Change(Span<double> x, int j)
    {
        if (space.Kind(j) != VariableKind.Number)
        {
            usual.Change(space, x, j, run.Random);
            return;
        }

        var step = StepDeviation * (space.Upper[j] - space.Lower[j]) * run.Random.NextNormal();
        if (space.IsDiscrete(j) && Math.Abs(step) < 1)
            step = Math.CopySign(1, step);
        x[j] = Math.Clamp(x[j] + step, space.Lower[j], space.Upper[j]);
    }

    /// <summary>Remembers a design, and returns whether it was new.</summary>
    private bool TryAdd(ReadOnlySpan<double> x)
    {
        if (2 * keyCount >= keys.Length)
        {
            Array.Clear(keys);
            keyCount = 0;
        }

        x.CopyTo(snapped);
        space.Snap(snapped);
        var key = PointKey.Of(snapped) | 1;
        var slot = (int)(key >> 32) & (keys.Length - 1);
        for (; keys[slot] != 0; slot = (slot + 1) & (keys.Length - 1))
        {
            if (keys[slot] == key)
                return false;
        }

        keys[slot] = key;
        keyCount++;
        return true;
    }
}
