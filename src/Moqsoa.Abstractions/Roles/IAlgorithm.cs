namespace Moqsoa;

/// <summary>A search: a plain loop around <see cref="IRun.Evaluate"/> and <see cref="IRun.Continue(Population)"/>.</summary>
[Role("algorithm")]
public interface IAlgorithm
{
    /// <summary>The solutions that it holds at once, by which the host refuses a study too large for memory.</summary>
    int PopulationSize => 1;

    /// <summary>Whether it looks at objectives alone. The host warns when it meets a constrained problem.</summary>
    bool IgnoresConstraints => false;

    /// <summary>Searches until <see cref="IRun.Continue(Population)"/> says no.</summary>
    void Run(IRun run);
}

/// <summary>Fronts that were found elsewhere. It stands in a study's list of algorithms.</summary>
[Role("source")]
public interface IFrontSource
{
    /// <summary>One set of objective vectors per run, in the problem's own signs.</summary>
    /// <param name="problem">The problem's name in the study.</param>
    /// <param name="shape">Its variables, objectives and constraints.</param>
    /// <exception cref="SettingException">The fronts are missing or cannot be read.</exception>
    IReadOnlyList<PointSet> Fronts(string problem, ProblemShape shape);
}
