using System.Linq.Expressions;

namespace Moqsoa.Toolkit;

/// <summary>
/// The symbol table of a model's formulas. A name is looked up among the tables, variables and definitions, then among
/// the simulator's outputs, and then among the constants pi, e, true and false.
/// </summary>
internal sealed class ModelScope(IModelSettings settings, ModelDialect dialect)
{
    // A suggestion compares a name with all others, which is too slow for a long formula with thousands of errors.
    private const int MaxSuggestions = 20;

    private readonly Dictionary<string, FormulaValue> defined = new(dialect.Comparer);
    private readonly Dictionary<string, (int Position, Variable Item)> items = new(dialect.Comparer);
    private readonly OrderedDictionary<string, FormulaValue> usedOutputs = new(dialect.Comparer);
    private readonly HashSet<string> termNames = new(settings.Let?.Keys ?? [], dialect.Comparer);
    private readonly HashSet<string> objectiveNames =
        new([.. settings.Minimize?.Keys ?? [], .. settings.Maximize?.Keys ?? []], dialect.Comparer);

    private readonly HashSet<string>? declaredOutputs = dialect.Outputs?.ToHashSet(dialect.Comparer);
    private readonly List<string> hyphenatedNames = [];

    // In release 1.0 a program's output could be named true. That stays so for a problem with nothing but numbers.
    private readonly bool hasTruthValues = settings.Data is not null || settings.Variables.Values.Any(
        variable => variable.Type == VariableType.Boolean || variable.Choices is not null);

    private int suggestionCount;

    public ParameterExpression Design { get; } = Expression.Parameter(typeof(ReadOnlySpan<double>));

    public ParameterExpression OutputSpan { get; } = Expression.Parameter(typeof(ReadOnlySpan<double>));

    /// <summary>The outputs that formulas have used, in the order of first use.</summary>
    public IEnumerable<string> UsedOutputs => usedOutputs.Keys;

    public bool Defines(string name) => defined.ContainsKey(name) || items.ContainsKey(name);

    /// <summary>Defines a variable, or a list and its items, which begin at a position of the design.</summary>
    public void DefineVariable(string name, IReadOnlyList<Variable> variables, int start)
    {
        var (first, position) = (variables[0], Expression.Constant(start));
        if (first.List is not { } list)
        {
            Define(name, DesignList.Item(name, Design, position, first.Choices));
            return;
        }

        var (count, innerCount) = list.Outer is { } outer ? (outer.Count, list.Count) : (list.Count, (int?)null);
        Define(name, new DesignList(name, Design, position, count, innerCount, first.Choices));
        foreach (var (index, item) in variables.Index())
            items[item.Name] = (start + index, item);
    }

    public void Define(string name, FormulaValue value)
    {
        if (defined.TryAdd(name, value) && name.Contains('-', StringComparison.Ordinal))
            hyphenatedNames.Add(name);
    }

    /// <summary>The table, variable, item or definition of this name, or null.</summary>
    public FormulaValue? Find(string name)
    {
        if (defined.TryGetValue(name, out var value) || !items.TryGetValue(name, out var found))
            return value;
        return DesignList.Item(found.Item.List!.Name, Design, Expression.Constant(found.Position), found.Item.Choices);
    }

    /// <summary>What any other name stands for, or a placeholder after reporting an error.</summary>
    /// <param name="name">The name to look up.</param>
    /// <param name="formula">The formula that it is in.</param>
    /// <param name="nameBeingDefined">
    /// What the formula defines. Within the formula that name means an output, as in <c>gain: db(gain)</c>.
    /// </param>
    /// <param name="report">Receives the error if the name means nothing.</param>
    public FormulaValue ResolveOther(
        FormulaNode.Name name, ParsedFormula formula, string? nameBeingDefined, FormulaErrorHandler report)
    {
        var text = name.Text;
        if (usedOutputs.TryGetValue(text, out var known))
            return known;

        var isBeingDefined = dialect.Comparer.Equals(text, nameBeingDefined);
        var isLaterTerm = termNames.Contains(text) && !isBeingDefined;
        var isDefinedLater = isLaterTerm || (objectiveNames.Contains(text) && !isBeingDefined);

        // A defined name such as wall-thickness is parsed as a subtraction, so that only "wall" arrives here.
        var hyphenated = hyphenatedNames.Find(
            other => formula.Text.AsSpan(name.Start).StartsWith(other, StringComparison.Ordinal));
        var isReserved = text == "pi" || (text is "true" or "false" && hasTruthValues && name.Quote is null);
        var mayBeOutput = declaredOutputs?.Contains(text) ?? (hyphenated is null && !isReserved);
        if (mayBeOutput && !isLaterTerm)
            return usedOutputs[text] = DesignList.Item(text, OutputSpan, Expression.Constant(usedOutputs.Count), null);
        var constant = text == "e" ? Math.E : FormulaScope.BuiltInConstant(text);
        if (constant is not null && !isBeingDefined && !isDefinedLater)
            return new NumberValue(Expression.Constant(constant.Value));

        string message;
        if (hyphenated is not null)
            message = $"a '-' subtracts. Put the name in backticks, as `{hyphenated}`, or spell it with '_'.";
        else if (isDefinedLater)
            message = DescribeUseBeforeDefinition(text);
        else
            message = DescribeUnknownName(text) + HintForUnknownName(text);
        report(name.Start, message);
        return NumberValue.Invalid;
    }

    private static string DescribeUseBeforeDefinition(string name) =>
        $"'{name}' is used before it is defined. The order is let, minimize, maximize, each from the top.";

    private string DescribeUnknownName(string name)
    {
        if (dialect.IsSpice)
            return $"'{name}' is no .meas result of the netlist, and no variable or term.";
        if (declaredOutputs is { Count: > 0 })
            return $"'{name}' is none of the 'outputs', and no variable or term.";
        return $"there is no variable or term '{name}'.";
    }

    private string HintForUnknownName(string name)
    {
        if (FormulaFunctions.ByName.ContainsKey(name))
            return $" The function needs its arguments: {name}(...).";
        if (suggestionCount++ >= MaxSuggestions)
            return "";
        return Names.Suggestion(name, defined.Keys.Concat(dialect.Outputs ?? []));
    }
}
