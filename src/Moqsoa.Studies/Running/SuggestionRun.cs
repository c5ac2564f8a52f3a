using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Running;

/// <summary>
/// A costly run that evaluates nothing. It answers an algorithm from the sheet, and adds the new designs that it asks
/// for to a <see cref="SuggestionList"/>. A member without an answer is marked as failed, and so displaces no other.
/// </summary>
internal class SuggestionRun : RunBase
{
    /// <summary>An algorithm has nothing new to offer after this many batches in a row without a new design.</summary>
    private const int MaxFruitlessBatches = 200;

    private const int MaxFirstPopulations = 4;

    private readonly SuggestionList suggestions;
    private readonly double[] design;
    private long lastSerial;
    private int fruitlessBatches;
    private int batches;
    private int firstBatchSize;

    protected SuggestionRun(
        RunSettings settings, SuggestionList suggestions, long evaluations, long seed, CancellationToken stopping)
        : base(
            settings,
            new GivenSolutions(settings.Encoding.Space, start: null, suggestions.Table),
            new FailureLog(settings.Encoding.Shape, path: null),
            seed,
            stopping)
    {
        this.suggestions = suggestions;
        design = new double[settings.Encoding.Shape.Variables.Count];
        Evaluations = evaluations;
    }

    protected override string? MostBrokenConstraint => null;

    /// <summary>Runs the algorithm until the list is full, or until it cannot go on without new results.</summary>
    public static void Collect(
        IAlgorithm algorithm,
        RunSettings settings,
        SuggestionList suggestions,
        long evaluations,
        long seed,
        CancellationToken stopping)
    {
        try
        {
            algorithm.Run(algorithm.CanRunAsynchronously
                ? new AsynchronousSuggestionRun(settings, suggestions, evaluations, seed, stopping)
                : new SuggestionRun(settings, suggestions, evaluations, seed, stopping));
        }
        catch (RunEndedException)
        {
            // The list has all that this run can give.
        }
    }

    protected override void Evaluate(Population members, int count)
    {
        if (batches++ == 0)
            firstBatchSize = members.Count;
        else if (count > 0 && IsFurtherFirstPopulation(members))
            count = new GivenSolutions(Space, start: null, suggestions.Table).Place(members).Unevaluated;

        // An algorithm that makes one child at a time goes on as if this one had not survived. If it started anew, it
        // would make every child for its first member.
        if (Answer(members, count) && !(HasResult && members.Count == 1))
            throw new RunEndedException();
    }

    /// <summary>Answers the first members, and returns whether any of them became a suggestion.</summary>
    protected bool Answer(Population members, int count)
    {
        var before = Evaluations;
        for (var i = 0; i < count; i++)
        {
            var point = members.Variables(i);
            MemberValues.Prepare(Space, point, ref members.States[i], ++lastSerial);
            MemberValues.ThrowIfNaN(point);
            Settings.Encoding.Decode(point, design);
            var rounded = Settings.Encoding.Shape.Round(design);
            if (suggestions.Accepts(rounded))
            {
                suggestions.Add(rounded);
                Evaluations++;
            }

            if (suggestions.IsFull)
                throw new RunEndedException();
            if (suggestions.Find(rounded) is { } row)
                suggestions.Table.CopyValues(row, members, i);
            else
                MemberValues.MarkFailed(members, i, lastSerial);
        }

        var hasSuggested = Evaluations > before;
        fruitlessBatches = hasSuggested ? 0 : fruitlessBatches + 1;
        if (fruitlessBatches >= MaxFruitlessBatches)
            throw new RunEndedException();
        return hasSuggested;
    }

    protected override EvaluationHistory CreateHistory() => suggestions.CreateHistory();

    protected override void ThrowIfAllFailed()
    {
    }

    /// <summary>
    /// Some algorithms start with a second population, or with the opposites of the first. As each run here is their
    /// first, they would never get to make children unless the sheet filled those too.
    /// </summary>
    private bool IsFurtherFirstPopulation(Population members) =>
        !HasResult && batches <= MaxFirstPopulations && members.Count == firstBatchSize;

    /// <summary>Leaves an algorithm's code. It is not an error.</summary>
    protected sealed class RunEndedException : Exception;
}
