using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Moqsoa.Algorithms;

/// <summary>
/// Compares a child with members under their own weights. Weights and objectives are stored by column, so one vector
/// scores several neighbours, and nothing has to be brought up to date when the ideal point moves.
/// </summary>
internal sealed class Subproblems
{
    private readonly Population population;
    private readonly Aggregation aggregation;
    private readonly double penalty;
    private readonly int stride;
    private readonly double[] weights;
    private readonly double[] objectives;
    private readonly double[] worst;
    private readonly double[] scales;
    private readonly int[] beaten;
    private readonly IdealPoint ideal;
    private bool worstIsKnown;

    public Subproblems(PointSet lattice, Population population, Aggregation aggregation, double penalty)
    {
        (this.population, this.aggregation, this.penalty) = (population, aggregation, penalty);
        stride = lattice.Count + Vector256<double>.Count;
        weights = new double[stride * lattice.Dimension];
        objectives = new double[weights.Length];
        worst = new double[lattice.Dimension];
        scales = [.. Enumerable.Repeat(1.0, lattice.Dimension)];
        beaten = new int[lattice.Count];
        ideal = new IdealPoint(lattice.Dimension);
        ideal.Add(population.AllObjectives);

        var units = new UnitVectors(lattice);
        for (var j = 0; j < lattice.Count; j++)
        {
            Record(j);
            for (var m = 0; m < lattice.Dimension; m++)
            {
                weights[m * stride + j] = aggregation switch
                {
                    Aggregation.Pbi => units[j][m],
                    Aggregation.ModifiedTchebycheff => 1 / lattice[j][m],
                    _ => lattice[j][m],
                };
            }
        }
    }

    /// <summary>Updates the ideal point, and lists the members of the pool that the only child matches or beats.</summary>
    public Span<int> BeatenBy(Population children, Neighbourhood pool)
    {
        if (children.HasFailed(0))
            return [];
        var child = children.Objectives(0);
        ideal.Add(child);
        if (aggregation == Aggregation.NormalizedTchebycheff)
            Normalize();

        var count = 0;
        foreach (var (start, lanes) in pool.Blocks)
        {
            var wins = aggregation == Aggregation.Pbi ? WinsByPbi(child, start) : WinsByTchebycheff(child, start);
            for (var bits = wins & lanes; bits != 0; bits &= bits - 1)
                beaten[count++] = start + BitOperations.TrailingZeroCount(bits);
        }

        return beaten.AsSpan(0, count);
    }

    public void Replace(int member, Population children)
    {
        population.Set(member, children, 0);
        Record(member);
    }

    private void Record(int member)
    {
        var values = population.Objectives(member);
        for (var m = 0; m < values.Length; m++)
            objectives[m * stride + member] = values[m];
        worstIsKnown = false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint WinsByTchebycheff(ReadOnlySpan<double> child, int start)
    {
        var z = ideal.Values;
        var (ofChild, ofMembers) = (Vector256<double>.Zero, Vector256<double>.Zero);
        for (var m = 0; m < child.Length; m++, start += stride)
        {
            var weight = Vector256.LoadUnsafe(ref weights[start]);
            ofChild = Vector256.MaxNative(ofChild, weight * (child[m] - z[m]) * scales[m]);
            ofMembers = Vector256.MaxNative(ofMembers, weight * (Vector256.LoadUnsafe(ref objectives[start]) - Vector256.Create(z[m])) * scales[m]);
        }

        return Vector256.LessThanOrEqual(ofChild, ofMembers).ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint WinsByPbi(ReadOnlySpan<double> child, int start)
    {
        var z = ideal.Values;
        var (childAlong, childSquares) = (Vector256<double>.Zero, Vector256<double>.Zero);
        var (memberAlong, memberSquares) = (Vector256<double>.Zero, Vector256<double>.Zero);
        for (var m = 0; m < child.Length; m++, start += stride)
        {
            var weight = Vector256.LoadUnsafe(ref weights[start]);
            var ofChild = Vector256.Create(child[m] - z[m]);
            var ofMembers = Vector256.LoadUnsafe(ref objectives[start]) - Vector256.Create(z[m]);
            childAlong += weight * ofChild;
            childSquares += ofChild * ofChild;
            memberAlong += weight * ofMembers;
            memberSquares += ofMembers * ofMembers;
        }

        return Vector256.LessThanOrEqual(Pbi.Of(childAlong, childSquares, penalty), Pbi.Of(memberAlong, memberSquares, penalty)).ExtractMostSignificantBits();
    }

    /// <summary>An objective without a range counts for nothing.</summary>
    private void Normalize()
    {
        for (var m = 0; m < worst.Length; m++)
        {
            if (!worstIsKnown)
                worst[m] = LargestReal(objectives.AsSpan(m * stride, population.Count));
            var range = worst[m] - ideal.Values[m];
            scales[m] = range > 0 && double.IsNormal(range) ? 1 / range : 0;
        }

        worstIsKnown = true;
    }

    private static double LargestReal(ReadOnlySpan<double> values)
    {
        var largest = double.NegativeInfinity;
        foreach (var value in values)
        {
            if (value > largest && value != Population.FailedObjective)
                largest = value;
        }

        return largest;
    }
}
