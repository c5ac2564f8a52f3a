namespace Moqsoa.Toolkit;

/// <summary>
/// The settings from which a <see cref="ProblemModel"/> is built. A <c>Settings</c> record implements this by having
/// parameters of these names, and describes them with the summaries here.
/// </summary>
public interface IModelSettings
{
    /// <summary>Describes <see cref="Variables"/>.</summary>
    const string VariablesSummary = "What can be chosen, by name.";

    /// <summary>Describes <see cref="Let"/>.</summary>
    const string LetSummary = "Named formulas, each of which may use those above it.";

    /// <summary>Describes <see cref="Minimize"/>.</summary>
    const string MinimizeSummary = "What to make small: a list of names, or a formula for each name.";

    /// <summary>Describes <see cref="Maximize"/>.</summary>
    const string MaximizeSummary = "What to make large: a list of names, or a formula for each name.";

    /// <summary>Describes <see cref="Constraints"/>.</summary>
    const string ConstraintsSummary = "What must hold, such as 'a <= 9', '1 <= b <= 2' or 'c == 5 +/- 0.1'.";

    /// <summary>Describes <see cref="Tolerance"/>.</summary>
    const string ToleranceSummary = "How far the sides of an '==' without its own '+/-' may differ; 1e-4 unless given.";

    /// <summary>Describes <see cref="Units"/>.</summary>
    const string UnitsSummary = "The unit that reports show for each objective or constrained quantity.";

    /// <summary>Describes <see cref="Data"/>.</summary>
    const string DataSummary = "Tables that formulas can read, each a name and a file.";

    /// <summary>What can be chosen, by name.</summary>
    IReadOnlyDictionary<string, VariableSettings> Variables { get; }

    /// <summary>Named formulas.</summary>
    IReadOnlyDictionary<string, string>? Let { get; }

    /// <summary>The formula of each objective to minimise.</summary>
    IReadOnlyDictionary<string, string>? Minimize { get; }

    /// <summary>The formula of each objective to maximise.</summary>
    IReadOnlyDictionary<string, string>? Maximize { get; }

    /// <summary>Comparisons that must hold.</summary>
    IReadOnlyList<string>? Constraints { get; }

    /// <summary>The tolerance of an equality that has none of its own.</summary>
    double? Tolerance { get; }

    /// <summary>Units, by the name of what they measure.</summary>
    IReadOnlyDictionary<string, string>? Units { get; }

    /// <summary>The file of each table. A model with tables must be built with the study's context.</summary>
    IReadOnlyDictionary<string, string>? Data => null;
}
