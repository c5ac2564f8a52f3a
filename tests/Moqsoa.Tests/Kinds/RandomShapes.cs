namespace Moqsoa.Tests.Kinds;

/// <summary>Problems that mix every kind of variable, and a check of their designs that is not the host's.</summary>
internal static class RandomShapes
{
    public static ProblemShape Of(IEnumerable<Variable> variables, int objectives = 2, int constraints = 0) =>
        ProblemShape.UnitBox(1, objectives, constraints) with { Variables = [.. variables] };

    /// <summary>Every kind once, in a random order and of random sizes, with the sizes that leave no choice.</summary>
    public static IEnumerable<Variable> EveryKind(Random random)
    {
        var (count, chosen) = (random.Next(1, 7), random.Next(1, 6));
        IReadOnlyList<Variable>[] parts =
        [
            [new Variable("real", -1, 2), Variable.Stepped("stepped", 0.1, 1, 0.3)],
            Variable.Choice("choice", Enumerable.Range(0, random.Next(1, 6)).Select(i => $"c{i}")).Repeat(count),
            Variable.Boolean("take").Repeat(random.Next(1, 9)),
            Variable.Permutation("route", random.Next(1, 10)),
            Variable.Repeat(Variable.Subset("sites", chosen, chosen + random.Next(6)), random.Next(1, 3)),
            new Variable("share", -0.5, 2).Repeat(count, count * (-0.5 + 2.5 * random.Next(11) / 10)),
            new Variable("whole", 1, 5) { IsInteger = true }.Repeat(count, random.Next(count, 5 * count + 1)),
            Variable.Stepped("lot", 0, 0.5, 0.05).Repeat(count, random.Next(10 * count + 1) / 20.0),
            Variable.Boolean("exactly").Repeat(count, random.Next(count + 1)),
        ];
        random.Shuffle(parts);
        return parts.SelectMany(part => part);
    }

    public static void AssertValid(ProblemShape shape, ReadOnlySpan<double> design)
    {
        var cells = shape.Variables.Zip(design.ToArray(), (variable, value) => (Variable: variable, Value: value));
        foreach (var (variable, value) in cells)
        {
            Assert.InRange(value, variable.Min, variable.Max);
            Assert.True(!variable.IsInteger || value == Math.Round(value));
            Assert.True(variable.Values?.Contains(value) ?? true);
        }

        foreach (var items in cells.GroupBy(cell => cell.Variable.List, cell => cell.Value))
        {
            if (items.Key?.Kind == ListKind.FixedSum)
                Assert.Equal(items.Key.Sum, items.Sum(), tolerance: 1e-10);
            else if (items.Key?.Kind == ListKind.Permutation)
                Assert.Equal(Enumerable.Range(1, items.Key.Count).Select(i => (double)i), items.Order());
            else if (items.Key?.Kind == ListKind.Subset)
                Assert.Equal(items.Distinct().Order(), items);
        }
    }
}
