namespace Moqsoa.Toolkit;

/// <summary>What the names in one formula mean, and where its errors go.</summary>
/// <param name="Find">What the user has given a name to, or null. It reports nothing.</param>
/// <param name="ResolveOther">Gives what any other name stands for, and reports one that means nothing.</param>
/// <param name="Suffixes">What may follow a number.</param>
/// <param name="Report">Receives every error. The translation goes on after one, to find the others.</param>
internal sealed record FormulaScope(
    Func<string, FormulaValue?> Find,
    Func<FormulaNode.Name, FormulaValue> ResolveOther,
    NumberSuffixes Suffixes,
    FormulaErrorHandler Report)
{
    /// <summary>What a failed evaluation calls the formula, such as "minimize.cost".</summary>
    public string Place { get; init; } = "";

    public StringComparer Comparer { get; init; } = StringComparer.Ordinal;

    public FaultFinder Faults { get; init; } = new(design: null, []);

    /// <summary>The value of pi, true or false, for a name that the user has not taken; otherwise null.</summary>
    public static double? BuiltInConstant(string name) => name switch
    {
        "pi" => Math.PI,
        "true" => 1,
        "false" => 0,
        _ => null,
    };
}
