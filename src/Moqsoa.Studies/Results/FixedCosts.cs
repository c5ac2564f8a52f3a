using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Results;

/// <summary>
/// Tells a penalty from the jump that a choice or a boolean makes in an objective, such as a heater that costs 1000.
/// </summary>
internal static class FixedCosts
{
    /// <summary>Values from this multiple of the jump's lowest value upwards belong to another jump.</summary>
    private const double MaxFactor = 10;

    /// <summary>
    /// Whether some choice or boolean has other values in all designs above the jump than in all below it. The items of
    /// a long list do not count, since one of so many would differ by chance.
    /// </summary>
    /// <param name="jump">What would otherwise be a penalty.</param>
    /// <param name="problem">The problem.</param>
    /// <param name="rows">Objectives in the user's signs, and their designs. They are read only if need be.</param>
    public static bool Explain(
        Penalty jump, ProblemInfo problem, IEnumerable<(double[] Objectives, double[] Design)> rows)
    {
        var switches = DesignPart.Of(problem.Variables)
            .Where(part => !part.IsList && (part.First.IsBoolean || part.First.Choices is not null))
            .Select(part => (part.Start, Below: new HashSet<double>(), Above: new HashSet<double>()))
            .ToList();
        if (switches.Count == 0)
            return false;

        var sign = problem.Objectives[jump.Objective].Maximize ? -1 : 1;
        foreach (var (objectives, design) in rows)
        {
            var value = sign * objectives[jump.Objective];
            if (!(value < MaxFactor * jump.Lowest) || design.Length != problem.Variables.Count)
                continue;
            foreach (var (variable, below, above) in switches)
                (jump.Covers(value) ? above : below).Add(design[variable]);
        }

        return switches.Exists(item => item.Above.Count > 0 && !item.Above.Overlaps(item.Below));
    }
}
