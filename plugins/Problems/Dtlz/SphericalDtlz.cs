using System.Numerics;

namespace Moqsoa.Problems;

/// <summary>DTLZ2 to DTLZ6, whose objectives are a point given by M - 1 angles on a sphere of radius 1 + g.</summary>
public abstract class SphericalDtlz(SphericalDtlz.Settings settings)
    : Dtlz(settings.Objectives, settings.Variables ?? settings.Objectives + 9), IBatchProblem
{
    private readonly Scratch<double> sineStorage = new();
    private readonly Scratch<double> cosineStorage = new();

    public sealed override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        Evaluate(1, x, objectives, constraints);

    public void Evaluate(int count, ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        var (width, angles) = (VariableCount, FirstDistanceVariable);
        var sines = sineStorage.Take(count * angles);
        var cosines = cosineStorage.Take(sines.Length);
        for (var row = 0; row < count; row++)
        {
            var design = x.Slice(row * width, width);
            var g = Distance(design[angles..]);
            objectives[row * (angles + 1)] = 1 + g;
            Turns(design[..angles], g, sines.Slice(row * angles, angles));
        }

        SinesAndCosines(sines, cosines);
        for (var row = 0; row < count; row++)
        {
            var point = objectives.Slice(row * (angles + 1), angles + 1);
            var radius = point[0];
            for (var i = 0; i < angles; i++)
            {
                point[angles - i] = radius * sines[row * angles + i];
                radius *= cosines[row * angles + i];
            }

            point[0] = radius;
        }
    }

    public override PointSet ReferenceFront() => ReferenceFronts.Sphere(Shape.Objectives.Count);

    /// <summary>The g of the definition, from the distance variables.</summary>
    protected virtual double Distance(ReadOnlySpan<double> distance) => Bowl(distance);

    /// <summary>Writes each angle as a share of a quarter turn.</summary>
    protected virtual void Turns(ReadOnlySpan<double> position, double g, Span<double> turns)
    {
        for (var i = 0; i < position.Length; i++)
            turns[i] = position[i];
    }

    /// <summary>Replaces the turns with their sines.</summary>
    private static void SinesAndCosines(Span<double> turns, Span<double> cosines)
    {
        var i = 0;
        for (; i <= turns.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            var angle = Vector.LoadUnsafe(ref turns[i]) * (Math.PI / 2);
            PortableMath.Sin(angle).StoreUnsafe(ref turns[i]);
            PortableMath.Cos(angle).StoreUnsafe(ref cosines[i]);
        }

        for (; i < turns.Length; i++)
            (turns[i], cosines[i]) = (PortableMath.Sin(turns[i] * (Math.PI / 2)), PortableMath.Cos(turns[i] * (Math.PI / 2)));
    }

    public sealed record Settings(
        [Setting("The number of variables; by default 9 more than the objectives.", Min = 2, Max = MostVariables)] int? Variables = null,
        [Setting("The number of objectives.", Min = 2, Max = MostObjectives)] int Objectives = 3);
}

[Component("dtlz2", "Spherical front, any number of objectives.")]
public sealed class Dtlz2(SphericalDtlz.Settings settings) : SphericalDtlz(settings);

[Component("dtlz3", "Spherical front behind many local ones, any number of objectives.")]
public sealed class Dtlz3(SphericalDtlz.Settings settings) : SphericalDtlz(settings)
{
    protected override double Distance(ReadOnlySpan<double> distance) => Rastrigin(distance);
}

[Component("dtlz4", "Spherical front where solutions crowd at the edges, any number of objectives.")]
public sealed class Dtlz4(SphericalDtlz.Settings settings) : SphericalDtlz(settings)
{
    protected override void Turns(ReadOnlySpan<double> position, double g, Span<double> turns)
    {
        for (var i = 0; i < position.Length; i++)
            turns[i] = Fifth(Fifth(position[i] * position[i] * (position[i] * position[i])));
    }

    private static double Fifth(double value) => value * value * (value * value) * value;
}
