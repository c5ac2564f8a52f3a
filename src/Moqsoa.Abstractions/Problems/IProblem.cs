namespace Moqsoa;

/// <summary>
/// Something to optimise. It works in its own units and signs; the host turns those into what algorithms see. An
/// instance is called by one thread at a time, and is disposed if it is <see cref="IDisposable"/>.
/// </summary>
[Role("problem")]
public interface IProblem
{
    /// <summary>The variables, objectives and constraints.</summary>
    ProblemShape Shape { get; }

    /// <summary>Evaluates one design. An output that is NaN or infinite marks the evaluation as failed.</summary>
    /// <exception cref="EvaluationFailedException">This design has no value, but others may.</exception>
    void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints);

    /// <summary>Points on the true front, where it is known. Metrics see them; algorithms never do.</summary>
    PointSet? ReferenceFront() => null;
}

/// <summary>A problem that is faster on many designs at once. A design's values must not depend on its batch.</summary>
public interface IBatchProblem : IProblem
{
    /// <summary>Evaluates <paramref name="count"/> designs. Each span holds one row per design.</summary>
    void Evaluate(int count, ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints);
}

/// <summary>A benchmark whose optimum has its last variables all at one place, which lets a wrapper move it.</summary>
public interface IKnownOptimum : IProblem
{
    /// <summary>The index, from 0, of the first variable that only sets the distance from the front.</summary>
    int FirstDistanceVariable { get; }

    /// <summary>Where those variables are optimal, as a share of their range: 0 is the lower bound, 0.5 the centre.</summary>
    double OptimalShare { get; }
}
