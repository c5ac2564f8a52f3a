using System.Linq.Expressions;

namespace Moqsoa.Toolkit;

/// <summary>
/// Foresees that a part of a formula fails, by trying it on values of the indexes and variables that it reads, the
/// extreme ones first. It reports only a case that it has found, so a guarded index causes no false error.
/// </summary>
/// <param name="design">The parameter that holds the design, or null if nothing is known of its values.</param>
/// <param name="variables">What each number of the design can be.</param>
internal sealed class FaultFinder(ParameterExpression? design, IReadOnlyList<Variable> variables)
{
    // The first search takes only the two ends of each range, and one value between them.
    private const int FirstBreadth = 3;
    private const int FirstTrials = 100;
    private const int FurtherTrials = 2_000;
    private const int MaxTrials = 200_000;

    private readonly Dictionary<ParameterExpression, Expression> terms = [];

    // All formulas of a problem share this, so that checking thousands of indexes stays quick.
    private int trialsLeft = 5 * MaxTrials;

    /// <summary>Records what a local variable of the compiled code holds.</summary>
    public void Define(ParameterExpression local, Expression value) => terms[local] = value;

    /// <summary>The cause of a failure and the case in which it happens, or null if none was found.</summary>
    /// <param name="code">Code that may fail.</param>
    /// <param name="path">The ranges and conditions around it.</param>
    /// <param name="cases">How many different cases it is known to have, if more than usual.</param>
    public string? Find(Expression code, IReadOnlyList<Enclosure> path, int cases)
    {
        // Code that fails for every design is a mistake, even behind a condition that cannot be foreseen.
        var alone = new TrialInterpreter(new TrialCase(null, [], 1), []);
        alone.Evaluate(code);
        var alwaysFails = alone.Fault is not null;

        var further = (int)Math.Min(FurtherTrials + 2L * cases, Math.Min(MaxTrials, trialsLeft));
        foreach (var (breadth, trials) in new[] { (FirstBreadth, FirstTrials), (int.MaxValue, further) })
        {
            foreach (var (trial, interpreter) in Trials(design, breadth, trials))
            {
                if (interpreter.Enter(path, passesUnknown: alwaysFails))
                    interpreter.Evaluate(code);
                if (interpreter.Fault is { } fault)
                    return alwaysFails ? fault : fault + trial.Describe();
            }
        }

        return null;
    }

    /// <summary>How often the body of a loop is evaluated at least, whatever the design.</summary>
    public double LeastPasses(Enclosure.Loop loop, IReadOnlyList<Enclosure> path)
    {
        var lengths = path.Append(loop).Select(ConstantLength).ToList();
        if (!lengths.Contains(null))
            return lengths.Aggregate(1.0, (product, length) => product * length!.Value);

        var passes = 0.0;
        foreach (var (_, interpreter) in Trials(null, int.MaxValue, Math.Min(MaxTrials / 10, trialsLeft)))
        {
            if (interpreter.Enter(path, passesUnknown: false)
                && interpreter.Evaluate(loop.Last) - interpreter.Evaluate(loop.First) is >= 0 and var distance)
            {
                passes += distance + 1;
            }
        }

        return passes;
    }

    private static double? ConstantLength(Enclosure enclosure) =>
        enclosure is Enclosure.Loop { ConstantEnds: var (first, last) } ? Math.Max(0, last - first + 1.0) : null;

    private IEnumerable<(TrialCase Trial, TrialInterpreter Interpreter)> Trials(
        ParameterExpression? knownDesign, int breadth, int count)
    {
        var trial = new TrialCase(knownDesign, variables, breadth);
        var interpreter = new TrialInterpreter(trial, terms);
        for (var i = 0; i < count && (i == 0 || trial.MoveNext()); i++)
        {
            trialsLeft = Math.Max(0, trialsLeft - 1);
            interpreter.Reset();
            yield return (trial, interpreter);
        }
    }
}
