namespace Moqsoa.Algorithms;

/// <summary>Finds the variables that move a solution along a straight line toward the front, not along the front.</summary>
internal static class Clustering
{
    // As in PlatEMO, it limits a sum over the samples and not their mean.
    private const double LargestError = 0.01;

    /// <summary>The convergence variables in ascending order, or none if the budget ends first.</summary>
    public static int[] ConvergenceVariables(Population population, int members, int samples, IRun run)
    {
        var scales = Scales(population);
        var real = Enumerable.Range(0, population.Count).Where(i => !population.HasFailed(i)).DefaultIfEmpty().ToArray();
        var drawn = Enumerable.Range(0, members).Select(_ => real[run.Random.NextIndex(real.Length)]).ToArray();
        var trials = new Population(run.Space);
        var angles = new double[run.Space.VariableCount * members];
        var candidates = new List<int>();
        for (var variable = 0; variable < run.Space.VariableCount; variable++)
        {
            var errors = 0.0;
            for (var j = 0; j < members; j++)
            {
                if (!run.Continue(population))
                    return [];
                Perturb(population, drawn[j], variable, samples, trials, run);
                var line = FittedLine.Through(ScaledObjectives(trials, scales), scales.Length);
                angles[variable * members + j] = line.Angle;
                errors += line.Error;
            }

            if (errors / members < LargestError)
                candidates.Add(variable);
        }

        var rows = new PointSet(members, angles);
        var clusters = TwoMeans.Split(rows, run.Random);
        return [.. candidates.GroupBy(variable => clusters[variable]).MaxBy(cluster => cluster.Average(variable => PortableMath.Sum(rows[variable]))) ?? Enumerable.Empty<int>()];
    }

    private static void Perturb(Population population, int member, int variable, int samples, Population trials, IRun run)
    {
        trials.Clear();
        for (var k = 0; k < samples; k++)
        {
            trials.Add(population, member);
            trials.Variables(k)[variable] = Interaction.RandomValue(variable, run);
        }

        run.Evaluate(trials);
    }

    /// <summary>The ranges of the non-dominated members, or no scaling at all if one of them is 0.</summary>
    private static double[] Scales(Population population)
    {
        var width = population.Space.ObjectiveCount;
        var (min, max) = (new double[width], new double[width]);
        Geometry.Bounds(Dominance.Nondominated(new PointSet(width, population.AllObjectives.ToArray())).Values, min, max);
        double[] ranges = [.. max.Zip(min, (high, low) => high - low)];
        return ranges.Contains(0) ? [.. ranges.Select(_ => 1.0)] : ranges;
    }

    private static double[] ScaledObjectives(Population trials, double[] scales)
    {
        var rows = new List<double>(trials.AllObjectives.Length);
        for (var k = 0; k < trials.Count; k++)
        {
            for (var m = 0; m < scales.Length && !trials.HasFailed(k); m++)
                rows.Add(trials.Objectives(k)[m] / scales[m]);
        }

        return [.. rows];
    }
}
