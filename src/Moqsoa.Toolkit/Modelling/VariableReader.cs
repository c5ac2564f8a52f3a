using System.Globalization;
using System.Linq.Expressions;

namespace Moqsoa.Toolkit;

/// <summary>Checks the settings of one variable, and builds it.</summary>
internal sealed class VariableReader(
    string name,
    VariableSettings settings,
    NumberSuffixes suffixes,
    Func<string, FormulaValue?> findTable,
    List<SettingError> errors)
{
    // Above 2^53 a double no longer holds every whole number.
    private const double LargestInteger = 9_007_199_254_740_992;

    /// <summary>The most variables in a problem, where each item of a list counts as one.</summary>
    public const int MaxVariables = 100_000;

    private bool IsInteger => settings.Type == VariableType.Integer;

    private bool IsLogScaled => settings.Scale == VariableScale.Log || settings.Series is not null;

    /// <summary>The variable or the items of the list, or null after reporting the errors.</summary>
    /// <param name="earlierCount">How many variables the problem has before this one.</param>
    public IReadOnlyList<Variable>? Read(int earlierCount)
    {
        var errorsBefore = errors.Count;
        foreach (var (key, message) in VariableKeys.Errors(name, settings))
            ReportError(message, key);
        if (errors.Count > errorsBefore)
            return null;

        var count = ReadCount(settings.Count, "count");
        var sum = settings.Sum is null ? null : ReadConstant(settings.Sum, "sum");
        var items = ReadOne();
        if (items is null || errors.Count > errorsBefore)
            return null;

        var total = earlierCount + (long)items.Count * (count ?? 1);
        if (total > MaxVariables && (count is not null || items.Count > 1))
        {
            ReportError($"with '{name}' there are {total} variables, past the limit on variables, {MaxVariables}.");
            return null;
        }

        if (count is { } copies)
            items = Repeat(items, copies, sum);
        foreach (var error in ListValidator.Errors(items).OfType<string>().Take(1))
            ReportError(error, settings.Choices is null ? "sum" : "choices");
        return errors.Count > errorsBefore ? null : items;
    }

    private static IReadOnlyList<Variable> Repeat(IReadOnlyList<Variable> items, int count, double? sum)
    {
        if (items[0].List is not null)
            return Variable.Repeat(items, count);
        return sum is null ? items[0].Repeat(count) : items[0].Repeat(count, sum.Value);
    }

    /// <summary>What the variable is without its <c>count</c>.</summary>
    private IReadOnlyList<Variable>? ReadOne()
    {
        if (settings.Permutation is not null)
            return ReadCount(settings.Permutation, "permutation") is { } n ? Variable.Permutation(name, n) : null;
        if (settings.Choose is not null)
            return ReadSubset();
        if (settings.Type == VariableType.Boolean)
            return [Variable.Boolean(name)];
        if (settings.Choices is { } choices)
            return ReadChoice(choices) is { } choice ? [choice] : null;
        var number = settings.Values is null ? ReadRange() : ReadValues(settings.Values);
        return number is null ? null : [number with { IsInteger = IsInteger, IsLogScaled = IsLogScaled }];
    }

    private Variable? ReadChoice(IReadOnlyList<string> choices) => choices switch
    {
        [] => ReportError($"'{name}' needs at least one choice.", "choices"),
        [var only] when only.Contains(',', StringComparison.Ordinal) =>
            ReportError($"'{name}' has just the one choice '{only}'. For several, write [{only}].", "choices"),
        _ => Variable.Choice(name, choices),
    };

    private IReadOnlyList<Variable>? ReadSubset()
    {
        if ((ReadCount(settings.Choose, "choose"), ReadCount(settings.Of, "of")) is not ({ } choose, { } of))
            return null;
        if (choose <= of)
            return Variable.Subset(name, choose, of);
        ReportError($"'{name}' cannot choose {choose} different numbers of only {of}.", "choose");
        return null;
    }

    private int? ReadCount(string? text, string key)
    {
        if (text is null || ReadConstant(text, key) is not { } count)
            return null;
        if (!double.IsInteger(count) || count < 1)
            ReportError($"'{key}' of '{name}' must be a whole number of at least 1, but is {text}.", key);
        else if (count > MaxVariables)
            ReportError($"'{key}' of '{name}' is {text}, past the limit on a list's length, {MaxVariables}.", key);
        else
            return (int)count;
        return null;
    }

    private Variable? ReadValues(IReadOnlyList<string> values)
    {
        if (settings is not { Min: null, Max: null, Series: null })
            return ReportError($"'{name}' has both 'values' and a range. Keep one of them.", "values");
        if (values.Count == 0)
            return ReportError($"'{name}' needs at least one value.", "values");
        var numbers = values.Select((text, i) => ReadNumber(text, "values", i.ToString(CultureInfo.InvariantCulture)));
        return Variable.OneOf(name, numbers.Select(number => number ?? 0));
    }

    private Variable? ReadRange()
    {
        if (settings.Min is null || settings.Max is null)
            return ReportError($"'{name}' needs both 'min' and 'max', or a list of 'values'.");

        // Both bounds are read before either is tested, so that the errors of both are reported.
        var lower = ReadNumber(settings.Min, "min");
        var upper = ReadNumber(settings.Max, "max");
        if (lower is not { } min || upper is not { } max)
            return null;
        if (min > max)
        {
            var hint = suffixes == NumberSuffixes.Spice && settings.Max.EndsWith('M')
                ? " In SPICE, M is a thousandth and meg a million."
                : "";
            return ReportError($"the min of '{name}', {settings.Min}, is above its max, {settings.Max}.{hint}", "min");
        }

        if (!double.IsFinite(max - min))
            return ReportError($"the range of '{name}' is too wide for a number to hold.", "max");
        if (settings.Step is { } step)
            return ReadSteps(step, min, max);
        return settings.Series is { } series ? ReadSeries(series, min, max) : new Variable(name, min, max);
    }

    private Variable? ReadSteps(string text, double min, double max)
    {
        if (ReadNumber(text, "step") is not { } step)
            return null;
        if (step <= 0)
            return ReportError($"the step of '{name}' must be above 0, but is {text}.", "step");
        var count = StepValues.Count(min, max, step);
        if (count < 2 && min < max)
            return ReportError($"the step of '{name}', {text}, is larger than its whole range.", "step");
        if (count > Variable.MaxSteps)
            return ReportError($"this step gives '{name}' more values than the limit, {Variable.MaxSteps}.", "step");
        var variable = Variable.Stepped(name, min, max, step);
        return variable.Values!.Count == count
            ? variable
            : ReportError($"the step of '{name}', {text}, is lost in the rounding of numbers so large.", "step");
    }

    private Variable? ReadSeries(StandardSeries series, double min, double max)
    {
        var values = PreferredNumbers.Between(series, min, max)
            .Where(value => settings.Type == VariableType.Real || double.IsInteger(value))
            .ToArray();
        return values.Length > 0
            ? Variable.OneOf(name, values)
            : ReportError($"no value of {series} lies from {settings.Min} to {settings.Max}.", "series");
    }

    /// <summary>A number that must suit the variable's type and scale, or null after reporting an error.</summary>
    private double? ReadNumber(string text, params string[] key)
    {
        if (ReadConstant(text, key) is not { } value)
            return null;
        if (IsInteger && !(double.IsInteger(value) && Math.Abs(value) <= LargestInteger))
            ReportError($"'{name}' is an integer, so it needs whole numbers up to 2^53, but has {text}.", key);
        else if (IsLogScaled && value <= 0)
            ReportError($"'{name}' is spread over decades, so it needs numbers above 0, but has {text}.", key);
        else
            return value;
        return null;
    }

    /// <summary>The value of a constant formula such as <c>2 * pi</c>, or null after reporting an error.</summary>
    private double? ReadConstant(string text, params string[] key)
    {
        var errorsBefore = errors.Count;
        if (ParsedFormula.Parse(text, Report) is not { } formula)
            return null;
        var scope = new FormulaScope(findTable, Resolve, suffixes, Report);
        var expression = new FormulaTranslator(formula, scope).ToFoldedNumber(formula.Root);
        if (errors.Count > errorsBefore || expression is not ConstantExpression { Value: double value })
            return null;

        if (!double.IsFinite(value))
            Report(0, $"'{name}' needs finite numbers, but has {text}.");
        return errors.Count > errorsBefore ? null : value;

        void Report(int offset, string message) =>
            errors.Add(new SettingError(["variables", name, .. key], message, offset));

        FormulaValue Resolve(FormulaNode.Name word)
        {
            if (word.Text == "pi")
                return new NumberValue(Expression.Constant(Math.PI));
            var hint = key[0] == "values" ? " For texts, write 'choices' in place of 'values'." : "";
            Report(word.Start, $"'{name}' needs a number here, but has '{word.Text}'.{hint}");
            return NumberValue.Invalid;
        }
    }

    private Variable? ReportError(string message, params string[] key)
    {
        errors.Add(new SettingError(["variables", name, .. key], message));
        return null;
    }
}
