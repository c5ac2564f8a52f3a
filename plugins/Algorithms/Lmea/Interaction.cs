namespace Moqsoa.Algorithms;

/// <summary>Two variables interact if one decides whether a change of the other raises or lowers an objective.</summary>
internal static class Interaction
{
    /// <summary>Joins the variables that interact, directly or through others. Stops early if the budget ends.</summary>
    public static List<int[]> Groups(int[] variables, Population population, int trials, IRun run)
    {
        var probes = new Population(run.Space, 3);
        var groups = new List<int[]>();
        foreach (var variable in variables.TakeWhile(_ => run.Continue(population)))
        {
            var linked = groups.FindAll(group => Interacts(variable, group, population, trials, probes, run));
            groups.RemoveAll(linked.Contains);
            groups.Add([.. linked.SelectMany(group => group), variable]);
        }

        return groups;
    }

    public static double RandomValue(int variable, IRun run) =>
        run.Space.Lower[variable] + run.Random.NextDouble() * (run.Space.Upper[variable] - run.Space.Lower[variable]);

    private static bool Interacts(int variable, int[] group, Population population, int trials, Population probes, IRun run)
    {
        foreach (var other in group)
        {
            for (var trial = 0; trial < trials && run.Continue(population); trial++)
            {
                if (Reverses(variable, other, population, probes, run))
                    return true;
            }
        }

        return false;
    }

    /// <summary>One trial on a random member. It shows nothing if one of its four points has failed.</summary>
    private static bool Reverses(int first, int second, Population population, Population probes, IRun run)
    {
        const int WithFirst = 0, WithSecond = 1, WithBoth = 2;
        var member = run.Random.NextIndex(population.Count);
        probes.Gather(population, [member, member, member]);
        probes.Variables(WithFirst)[first] = probes.Variables(WithBoth)[first] = RandomValue(first, run);
        probes.Variables(WithSecond)[second] = probes.Variables(WithBoth)[second] = RandomValue(second, run);
        run.Evaluate(probes);
        if (population.HasFailed(member) || probes.HasFailed(WithFirst) || probes.HasFailed(WithSecond) || probes.HasFailed(WithBoth))
            return false;

        for (var m = 0; m < run.Space.ObjectiveCount; m++)
        {
            var alone = probes.Objectives(WithFirst)[m] - population.Objectives(member)[m];
            var together = probes.Objectives(WithBoth)[m] - probes.Objectives(WithSecond)[m];
            if (alone * together < 0)
                return true;
        }

        return false;
    }
}
