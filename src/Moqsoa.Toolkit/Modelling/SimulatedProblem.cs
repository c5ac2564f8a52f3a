namespace Moqsoa.Toolkit;

/// <summary>
/// The base of a problem that is a <see cref="ProblemModel"/> around a simulator. A derived class only runs the
/// simulator.
/// </summary>
public abstract class SimulatedProblem : ISimulatedProblem
{
    /// <inheritdoc/>
    public ProblemShape Shape => Model.Shape;

    /// <inheritdoc/>
    public IReadOnlyList<string> Outputs => Model.Outputs;

    /// <inheritdoc/>
    public StringComparer OutputComparer => Model.NameComparer;

    /// <inheritdoc/>
    public virtual IReadOnlyList<string>? OutputOrder => null;

    /// <inheritdoc/>
    public virtual IReadOnlyCollection<string> RatingSettings =>
        ["variables", "data", "let", "minimize", "maximize", "constraints", "tolerance", "units", "timeout", "retries"];

    /// <summary>The variables, objectives and constraints.</summary>
    protected abstract ProblemModel Model { get; }

    /// <summary>How often to try again after an <see cref="EvaluationFailedException"/>.</summary>
    protected abstract int Retries { get; }

    /// <inheritdoc/>
    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        var numbers = new Dictionary<string, double>(OutputComparer);
        foreach (var (name, value) in Simulate(x).Numbers)
            numbers[name] = value;
        Rate(x, [.. Outputs.Select(name => numbers[name])], objectives, constraints);
    }

    /// <inheritdoc/>
    public virtual SimulatorOutputs Simulate(ReadOnlySpan<double> x)
    {
        var values = Model.Format(x);
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                return RunSimulator(values);
            }
            catch (EvaluationFailedException failure) when (attempt < Retries)
            {
                // Only the files of the last attempt are kept.
                if (Directory.Exists(failure.Folder))
                    SharedFile.DiscardFolder(failure.Folder);
            }
        }
    }

    /// <inheritdoc/>
    public void Rate(
        ReadOnlySpan<double> x, ReadOnlySpan<double> outputs, Span<double> objectives, Span<double> constraints) =>
        Model.Evaluate(x, outputs, objectives, constraints);

    /// <inheritdoc/>
    public IReadOnlyList<int> OutputsUsedBy(int column) => Model.OutputsUsedBy(column);

    /// <summary>Runs the simulator once. The result has a finite number for each of <see cref="Outputs"/>.</summary>
    /// <param name="values">
    /// The variables as text that reads back exactly: integers as integers, booleans as 1 or 0, choices as their texts.
    /// </param>
    /// <exception cref="EvaluationFailedException">This design has no value, but others may.</exception>
    protected abstract SimulatorOutputs RunSimulator(string[] values);
}
