using System.Numerics;
using System.Runtime.CompilerServices;

namespace Moqsoa.Problems;

/// <summary>The sines of one angle plus each of many fixed phases. By the angle-addition formula, all of them cost one sine and one cosine.</summary>
internal sealed class Waves(double[] phases)
{
    private readonly double[] sines = Array.ConvertAll(phases, PortableMath.Sin);
    private readonly double[] cosines = Array.ConvertAll(phases, PortableMath.Cos);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Moment At(double angle, double amplitude) =>
        new(sines, cosines, PortableMath.Sin(new Vector<double>(angle)) * amplitude, PortableMath.Cos(new Vector<double>(angle)) * amplitude);

    public readonly struct Moment(double[] sines, double[] cosines, Vector<double> sine, Vector<double> cosine)
    {
        /// <summary>The values for one vector of phases, starting at <paramref name="index"/>.</summary>
        public Vector<double> this[int index]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => sine * Tails.At(cosines, index) + cosine * Tails.At(sines, index);
        }
    }
}
