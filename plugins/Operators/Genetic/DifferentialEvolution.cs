using System.Numerics;
using System.Runtime.InteropServices;

namespace Moqsoa.Operators;

[Component("de", "Differential evolution: adds a multiple of the difference between two mates.")]
public sealed class DifferentialEvolution(DifferentialEvolution.Settings settings) : IVariation
{
    private readonly Scratch<double> draws = new();

    public sealed record Settings(
        [Setting("The differential weight.", Min = 0, Max = 2)] double F = 0.5,
        [Setting("The chance that each variable changes.", Min = 0, Max = 1)] double Cr = 1,
        [Setting("Each child's weight is drawn evenly from within this distance of f.", Min = 0, Max = 1)] double Dither = 0,
        [Setting("Whether one variable, drawn at random, changes whatever cr says.")] bool AtLeastOne = false);

    public int MateCount => 2;

    public void Apply(Brood brood, IRun run)
    {
        for (var child = 0; child < brood.Children.Count; child++)
        {
            var weight = settings.Dither == 0 ? settings.F : settings.F + settings.Dither * (2 * run.Random.NextDouble() - 1);
            if (settings.Cr == 1)
                MoveAll(brood.Children.Variables(child), brood.Mate(child, 0), brood.Mate(child, 1), weight);
            else
                MoveSome(brood.Children.Variables(child), brood.Mate(child, 0), brood.Mate(child, 1), weight, run.Random);
        }
    }

    private static void MoveAll(Span<double> x, ReadOnlySpan<double> p, ReadOnlySpan<double> q, double weight)
    {
        var j = 0;
        for (; j <= x.Length - Vector<double>.Count; j += Vector<double>.Count)
        {
            var difference = Vector.LoadUnsafe(ref MemoryMarshal.GetReference(p), (nuint)j) - Vector.LoadUnsafe(ref MemoryMarshal.GetReference(q), (nuint)j);
            (Vector.LoadUnsafe(ref x[j]) + difference * weight).StoreUnsafe(ref x[j]);
        }

        for (; j < x.Length; j++)
            x[j] += (p[j] - q[j]) * weight;
    }

    private void MoveSome(Span<double> x, ReadOnlySpan<double> p, ReadOnlySpan<double> q, double weight, RandomSource random)
    {
        var u = draws.Take(x.Length);
        random.Fill(u);
        if (settings.AtLeastOne)
            u[random.NextIndex(u.Length)] = -1;
        for (var j = 0; j < x.Length; j++)
            x[j] += (p[j] - q[j]) * (weight * (settings.Cr > u[j] ? 1 : 0));
    }
}
