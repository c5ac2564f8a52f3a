using System.Numerics;
using System.Runtime.CompilerServices;

namespace Moqsoa.Metrics;

/// <summary>Four vectors used as one, so that the processor has four independent chains to work on.</summary>
internal readonly struct Quad(Vector<float> a, Vector<float> b, Vector<float> c, Vector<float> d)
{
    public const int Vectors = 4;

    private readonly Vector<float> a = a, b = b, c = c, d = d;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quad(float value)
        : this(new(value), new(value), new(value), new(value))
    {
    }

    public static int Lanes => Vectors * Vector<float>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad operator +(Quad x, Quad y) => new(x.a + y.a, x.b + y.b, x.c + y.c, x.d + y.d);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad operator *(Quad x, Quad y) => new(x.a * y.a, x.b * y.b, x.c * y.c, x.d * y.d);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Min(Quad x, Quad y) =>
        new(Vector.MinNative(x.a, y.a), Vector.MinNative(x.b, y.b), Vector.MinNative(x.c, y.c), Vector.MinNative(x.d, y.d));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quad Max(Quad x, Quad y) =>
        new(Vector.MaxNative(x.a, y.a), Vector.MaxNative(x.b, y.b), Vector.MaxNative(x.c, y.c), Vector.MaxNative(x.d, y.d));
}
