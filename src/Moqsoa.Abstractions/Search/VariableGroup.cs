using System.Buffers;

namespace Moqsoa;

/// <summary>
/// Coordinates of a <see cref="SearchSpace"/> that only mean something together: a permutation, a subset, or shares
/// with a fixed sum. Its methods take whole points, and touch only its own coordinates.
/// </summary>
public sealed class VariableGroup
{
    internal VariableGroup(VariableKind kind, int start, int count, double min, double max)
    {
        (Kind, Start, Count) = (kind, start, count);
        (Min, Max) = (min, max);
    }

    /// <summary>A share, permutation or subset.</summary>
    public VariableKind Kind { get; }

    /// <summary>The index of its first coordinate.</summary>
    public int Start { get; }

    /// <summary>The number of its coordinates, which follow each other.</summary>
    public int Count { get; }

    /// <summary>The least value of each coordinate, once it is snapped.</summary>
    public double Min { get; }

    /// <summary>The largest value of each coordinate, once it is snapped.</summary>
    public double Max { get; }

    /// <summary>What shares add up to; otherwise 0.</summary>
    public double Sum { get; internal init; }

    /// <summary>Whether its snapped coordinates are whole numbers. Only shares can be other than that.</summary>
    public bool IsDiscrete { get; internal init; } = true;

    /// <summary>Its own coordinates of a point.</summary>
    public Span<double> Of(Span<double> point) => point.Slice(Start, Count);

    /// <summary>
    /// Moves its coordinates to the valid ones that they stand for: shares with their sum, a subset's members in
    /// ascending order, or each item's place in a permutation, from 1. Valid ones stay as they are.
    /// </summary>
    public void Snap(Span<double> point) => SnapOwn(Of(point));

    /// <summary>Gives the items of a permutation in their order, each counted from 0.</summary>
    public void ReadOrder(ReadOnlySpan<double> point, Span<int> order)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(order.Length, Count);
        RandomKeys.Order(point.Slice(Start, Count), order);
    }

    /// <summary>The inverse of <see cref="ReadOrder"/>.</summary>
    public void WriteOrder(ReadOnlySpan<int> order, Span<double> point)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(order.Length, Count);
        RandomKeys.Write(order, Of(point));
    }

    internal void SnapOwn(Span<double> own)
    {
        if (Kind == VariableKind.Permutation)
            SnapKeys(own);
        else if (Kind == VariableKind.Subset)
            SubsetRounding.Round(own, Max);
        else if (IsDiscrete)
            ShareScaling.ToWholeNumbers(own, Min, Max, Sum);
        else
            ShareScaling.ToSum(own, Min, Max, Sum);
    }

    /// <summary>Each permutation and subset is as likely, and shares are about uniform.</summary>
    internal void Sample(Span<double> point, RandomSource random)
    {
        var own = Of(point);
        if (Kind == VariableKind.Subset)
            SubsetRounding.Sample(own, (int)Max, random);
        else if (Kind == VariableKind.Share)
            ShareScaling.Sample(own, Min, Max, Sum, random);
        else
            random.Fill(own);
        SnapOwn(own);
    }

    private static void SnapKeys(Span<double> keys)
    {
        var buffer = ArrayPool<int>.Shared.Rent(keys.Length);
        var order = buffer.AsSpan(0, keys.Length);
        RandomKeys.Order(keys, order);
        RandomKeys.Write(order, keys);
        ArrayPool<int>.Shared.Return(buffer);
    }
}
