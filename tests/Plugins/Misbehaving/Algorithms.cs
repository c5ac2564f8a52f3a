using Moqsoa;

namespace Misbehaving;

/// <summary>A correct random search. Each subclass overrides one step to break one rule of the contract.</summary>
public abstract class Search : IAlgorithm
{
    public void Run(IRun run)
    {
        var members = new Population(run.Space, 10);
        do
        {
            for (var i = 0; i < members.Count; i++)
                run.Space.Sample(members.Variables(i), RandomOf(run));
            Evaluate(members, run);
        }
        while (run.Continue(members) && !GivesUp);
    }

    protected virtual bool GivesUp => false;

    protected virtual RandomSource RandomOf(IRun run) => run.Random;

    protected virtual void Evaluate(Population members, IRun run) => run.Evaluate(members);
}

[Component("throws", "Throws.")]
public sealed class Throws : Search
{
    protected override void Evaluate(Population members, IRun run) =>
        throw new InvalidOperationException("The gearbox is stuck.");
}

[Component("strays", "Returns points out of bounds.")]
public sealed class Strays : Search
{
    protected override void Evaluate(Population members, IRun run)
    {
        run.Evaluate(members);
        members.AllVariables.Fill(99);
    }
}

[Component("idles", "Loops without evaluating.")]
public sealed class Idles : Search
{
    protected override void Evaluate(Population members, IRun run)
    {
    }
}

[Component("quits", "Stops with most of its budget left.")]
public sealed class Quits : Search
{
    protected override bool GivesUp => true;
}

[Component("unseeded", "Brings its own chance.")]
public sealed class Unseeded : Search
{
    protected override RandomSource RandomOf(IRun run) => new((ulong)Random.Shared.NextInt64());
}

[Component("shares-state", "Keeps its run's seed in a static field.")]
public sealed class SharesState : Search
{
    private static ulong seed;

    protected override RandomSource RandomOf(IRun run)
    {
        if (run.Evaluations == 0)
            seed = run.Random.NextBits();
        return new RandomSource(Interlocked.Increment(ref seed));
    }
}

[Component("two-only", "Reads the second objective, whether or not there is one.")]
public sealed class TwoOnly : Search
{
    protected override void Evaluate(Population members, IRun run)
    {
        run.Evaluate(members);
        members.Standing(0) = members.Objectives(0)[1];
    }
}
