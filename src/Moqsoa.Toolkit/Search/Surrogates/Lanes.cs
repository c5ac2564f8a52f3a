using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Moqsoa.Toolkit;

/// <summary>
/// Four SIMD vectors that act as one. The surrogates' kernels give each lane a point or a right-hand side of its own
/// and never add across lanes, so their results do not depend on the processor's vector width.
/// </summary>
internal struct Lanes
{
    public Vector<double> A;
    public Vector<double> B;
    public Vector<double> C;
    public Vector<double> D;

    public static int Count => 4 * Vector<double>.Count;

    /// <summary>The lanes of one row, as numbers that can be read and written.</summary>
    public static Span<double> Numbers(Span<Lanes> rows, int row) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<Lanes, double>(ref rows[row]), Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(in Lanes values, double factor)
    {
        var factors = new Vector<double>(factor);
        A += values.A * factors;
        B += values.B * factors;
        C += values.C * factors;
        D += values.D * factors;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddProduct(in Lanes values, in Lanes factors)
    {
        A += values.A * factors.A;
        B += values.B * factors.B;
        C += values.C * factors.C;
        D += values.D * factors.D;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Lanes Minus(double value)
    {
        var values = new Vector<double>(value);
        return new Lanes { A = A - values, B = B - values, C = C - values, D = D - values };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Lanes Minus(in Lanes other) =>
        new() { A = A - other.A, B = B - other.B, C = C - other.C, D = D - other.D };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Lanes Times(double factor) =>
        new() { A = A * factor, B = B * factor, C = C * factor, D = D * factor };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Lanes Times(in Lanes other) =>
        new() { A = A * other.A, B = B * other.B, C = C * other.C, D = D * other.D };
}
