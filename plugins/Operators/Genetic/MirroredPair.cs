namespace Moqsoa.Operators;

/// <summary>Two opposite steps from one parent, and the second differences f(x + s) + f(x - s) - 2 f(x).</summary>
internal sealed class MirroredPair(SearchSpace space, int width)
{
    private int childrenRecorded;

    /// <summary>The standard normal numbers behind the first step.</summary>
    public double[] Normals { get; } = new double[width];

    /// <summary>One for each objective.</summary>
    public double[] Differences { get; } = new double[space.ObjectiveCount];

    /// <summary>It is not finite if any of the three evaluations failed.</summary>
    public double ViolationDifference { get; private set; }

    public void Start(Population parents, int parent, RandomSource random)
    {
        random.FillNormal(Normals);
        Array.Clear(Differences);
        (ViolationDifference, childrenRecorded) = (0, 0);
        Accumulate(parents, parent, -2);
    }

    /// <summary>Takes the values of one child. Returns whether the differences are now complete.</summary>
    public bool Record(Population children, int child)
    {
        Accumulate(children, child, 1);
        return ++childrenRecorded == 2;
    }

    private void Accumulate(Population members, int member, double weight)
    {
        for (var m = 0; m < Differences.Length; m++)
            Differences[m] += weight * members.Objectives(member)[m];
        ViolationDifference += weight * members.Violation(member);
    }
}
