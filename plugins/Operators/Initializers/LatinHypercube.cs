namespace Moqsoa.Operators;

/// <summary>Latin hypercube sampling (LHS) of the first population.</summary>
[Component("latin-hypercube", "Random points that fall, in each variable, one into each of as many equal strips.")]
[Citation(
    "McKay, M. D. and Beckman, R. J. and Conover, W. J.",
    "A comparison of three methods for selecting values of input variables in the analysis of output from a "
    + "computer code",
    1979, Journal = "Technometrics", Volume = "21", Number = "2", Pages = "239-245",
    Doi = "10.1080/00401706.1979.10489755")]
public sealed class LatinHypercube : IInitializer
{
    public Population Create(IRun run, int size)
    {
        var space = run.Space;
        var members = new Population(space, size);
        int[] strata = [.. Enumerable.Range(0, size)];
        for (var j = 0; j < space.VariableCount; j++)
        {
            run.Random.Shuffle(strata.AsSpan());
            for (var i = 0; i < size; i++)
            {
                var fraction = (strata[i] + run.Random.NextDouble()) / size;
                members.Variables(i)[j] = space.Lower[j] + fraction * (space.Upper[j] - space.Lower[j]);
            }
        }

        // Strips mean nothing to variables that depend on each other.
        for (var i = 0; i < size; i++)
            space.SampleGroups(members.Variables(i), run.Random);
        run.Evaluate(members);
        return members;
    }
}
