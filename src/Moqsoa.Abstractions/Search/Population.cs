using System.Runtime.CompilerServices;

namespace Moqsoa;

/// <summary>
/// Solutions in flat arrays, one row per member. It grows as needed and never shrinks its storage, so a loop that reuses
/// its populations allocates nothing once warm. A span is valid until members are next added or removed.
/// </summary>
public sealed class Population
{
    /// <summary>Every objective of a failed evaluation. It is finite, and so is its square, so arithmetic gives no NaN.</summary>
    public const double FailedObjective = 1e150;

    private readonly int variableCount;
    private readonly int objectiveCount;
    private readonly int constraintCount;
    private double[] variables = [];
    private double[] objectives = [];
    private double[] constraints = [];
    private double[] quantities = [];
    private MemberState[] states = [];
    private Population? spare;

    /// <summary>Makes a population of <paramref name="count"/> members that are not yet evaluated.</summary>
    public Population(SearchSpace space, int count = 0)
        : this(space, count, space.VariableCount)
    {
    }

    private Population(SearchSpace space, int count, int variableCount)
    {
        Space = space;
        this.variableCount = variableCount;
        objectiveCount = space.ObjectiveCount;
        constraintCount = space.ConstraintCount;
        Resize(count);
    }

    /// <summary>The space that the members live in.</summary>
    public SearchSpace Space { get; }

    /// <summary>The number of members.</summary>
    public int Count { get; private set; }

    /// <summary>The variables of all members, row after row.</summary>
    public Span<double> AllVariables => variables.AsSpan(0, Count * variableCount);

    /// <summary>The objectives of all members, row after row.</summary>
    public ReadOnlySpan<double> AllObjectives => WritableObjectives;

    internal Span<double> WritableObjectives => objectives.AsSpan(0, Count * objectiveCount);

    internal Span<double> WritableConstraints => constraints.AsSpan(0, Count * constraintCount);

    /// <summary>The constrained quantities in the problem's own units, which the results show.</summary>
    internal Span<double> Quantities => quantities.AsSpan(0, Count * constraintCount);

    internal Span<MemberState> States => states.AsSpan(0, Count);

    /// <summary>
    /// Makes an empty population that takes everything of its members but their variables. Ranking parents and children in
    /// one spares copying the long rows of those that lose.
    /// </summary>
    public static Population WithoutVariables(SearchSpace space) => new(space, 0, variableCount: 0);

    /// <summary>A member's position. After changing it, evaluate the member again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Variables(int member) => variables.AsSpan(Checked(member) * variableCount, variableCount);

    /// <summary>A member's objectives, all minimised.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Objectives(int member) => objectives.AsSpan(Checked(member) * objectiveCount, objectiveCount);

    /// <summary>A member's constraints, each of which holds at 0 or below.</summary>
    public ReadOnlySpan<double> Constraints(int member) => constraints.AsSpan(Checked(member) * constraintCount, constraintCount);

    /// <summary>The sum of a member's positive constraints: 0 if it is feasible, infinity if its evaluation failed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Violation(int member) => states[Checked(member)].Violation;

    /// <summary>Whether a member's evaluation failed, or fell beyond the budget.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasFailed(int member) => Violation(member) == double.PositiveInfinity;

    /// <summary>Which evaluation of the run, from 1, gave a member its values. Copies share it; 0 means none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Serial(int member) => states[Checked(member)].Serial;

    /// <summary>The <see cref="Serial"/> of the solution that a member was a copy of before it was changed and evaluated; 0 means none.</summary>
    public long ParentSerial(int member) => states[Checked(member)].ParentSerial;

    /// <summary>How a survival operator rated a member, for selection to read; smaller is better. Evaluation sets it to the violation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Standing(int member) => ref states[Checked(member)].Standing;

    /// <summary>How much better a member is than the one it replaced, from 0 to 1, where a survival operator measures that. Evaluation sets it to 0.</summary>
    public ref double Gain(int member) => ref states[Checked(member)].Gain;

    /// <summary>Drops members from the end, or adds some whose variables the caller must fill.</summary>
    public void Resize(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        Reserve(count);
        if (count > Count)
            states.AsSpan(Count, count - Count).Clear();
        Count = count;
    }

    /// <summary>Removes all members.</summary>
    public void Clear() => Count = 0;

    /// <summary>Appends a copy of one member of <paramref name="source"/>.</summary>
    public void Add(Population source, int member)
    {
        source.Checked(member);
        Reserve(Count + 1);
        Set(Count++, source, member);
    }

    /// <summary>Appends a copy of every member of <paramref name="source"/>.</summary>
    public void Add(Population source)
    {
        var added = source.Count;
        Reserve(Count + added);
        source.AllVariables[..(added * variableCount)].CopyTo(variables.AsSpan(Count * variableCount));
        source.AllObjectives.CopyTo(objectives.AsSpan(Count * objectiveCount));
        source.WritableConstraints.CopyTo(constraints.AsSpan(Count * constraintCount));
        source.Quantities.CopyTo(quantities.AsSpan(Count * constraintCount));
        source.States.CopyTo(states.AsSpan(Count));
        Count += added;
    }

    /// <summary>Replaces the member at <paramref name="index"/> with a copy of one member of <paramref name="source"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int index, Population source, int member)
    {
        states[Checked(index)] = source.states[source.Checked(member)];
        Rows.Copy(source.variables, member, variables, index, variableCount);
        Rows.Copy(source.objectives, member, objectives, index, objectiveCount);
        if (constraintCount > 0)
        {
            Rows.Copy(source.constraints, member, constraints, index, constraintCount);
            Rows.Copy(source.quantities, member, quantities, index, constraintCount);
        }
    }

    /// <summary>Replaces all members with copies of the listed members of another population.</summary>
    public void Gather(Population source, ReadOnlySpan<int> members)
    {
        if (ReferenceEquals(source, this))
        {
            Keep(members);
            return;
        }

        Reserve(members.Length);
        Count = members.Length;
        for (var i = 0; i < members.Length; i++)
            Set(i, source, members[i]);
    }

    /// <summary>Keeps only the listed members, in the order listed.</summary>
    public void Keep(ReadOnlySpan<int> members)
    {
        // Where no member moves back, nothing is overwritten before it is read, and large rows need no second home.
        if (MoveOnlyForward(members))
        {
            for (var i = 0; i < members.Length; i++)
            {
                if (members[i] != i)
                    Set(i, this, members[i]);
            }

            Count = members.Length;
            return;
        }

        spare ??= new Population(Space, 0, variableCount);
        spare.Reserve(states.Length);
        spare.Gather(this, members);
        (variables, spare.variables) = (spare.variables, variables);
        (objectives, spare.objectives) = (spare.objectives, objectives);
        (constraints, spare.constraints) = (spare.constraints, constraints);
        (quantities, spare.quantities) = (spare.quantities, quantities);
        (states, spare.states) = (spare.states, states);
        Count = members.Length;
    }

    /// <summary>Removes a member by moving the last one into its place.</summary>
    public void SwapRemove(int member)
    {
        Set(member, this, Count - 1);
        Count--;
    }

    private bool MoveOnlyForward(ReadOnlySpan<int> members)
    {
        for (var i = 0; i < members.Length; i++)
        {
            if (Checked(members[i]) < i)
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Checked(int member)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)member, (uint)Count, nameof(member));
        return member;
    }

    private void Reserve(int count)
    {
        if (count <= states.Length)
            return;
        var capacity = Math.Max(count, 2 * states.Length);
        Array.Resize(ref variables, checked(capacity * variableCount));
        Array.Resize(ref objectives, checked(capacity * objectiveCount));
        Array.Resize(ref constraints, checked(capacity * constraintCount));
        Array.Resize(ref quantities, checked(capacity * constraintCount));
        Array.Resize(ref states, capacity);
    }
}
