using System.Globalization;
using System.Linq.Expressions;

namespace Moqsoa.Toolkit;

/// <summary>Checks a model's settings from top to bottom, and builds its shape and its code.</summary>
internal sealed class ModelBuilder(IModelSettings settings, ModelDialect dialect, List<SettingError> errors)
{
    // The compiled method's stack frame, and the time to compile it, grow with the total length of the formulas.
    private const int MaxTotalLength = 250_000;

    private readonly ModelScope scope = new(settings, dialect);
    private readonly HashSet<string> columnNames = new(dialect.Comparer);
    private readonly Dictionary<string, string> units = new(dialect.Comparer);
    private readonly HashSet<string> quantityNames = new(dialect.Comparer);
    private readonly ParameterExpression objectiveSpan = Expression.Parameter(typeof(Span<double>));
    private readonly ParameterExpression constraintSpan = Expression.Parameter(typeof(Span<double>));
    private readonly List<ParameterExpression> locals = [];
    private readonly List<Expression> statements = [];
    private readonly List<Objective> objectives = [];
    private readonly HashSet<string> variableNames = new(dialect.Comparer);
    private readonly List<Variable> variables = [];
    private int totalLength;

    private FaultFinder Faults => field ??= new FaultFinder(scope.Design, variables);

    private OutputDependencies Dependencies => field ??= new OutputDependencies(scope.OutputSpan, statements);

    /// <exception cref="SettingException">All errors, those given to the constructor included.</exception>
    public BuiltModel Build(IReadOnlyList<DataFile> data)
    {
        foreach (var (name, unit) in Entries(settings.Units))
            units[name] = unit;
        var inputs = new ModelInputs(settings, dialect, scope, errors);
        AddVariables(inputs.Read(data));
        foreach (var (name, text) in Entries(settings.Let))
            Define("let", name, text);
        ReadObjectives("minimize", settings.Minimize);
        ReadObjectives("maximize", settings.Maximize);
        if (objectives.Count == 0)
            AddError([], "there is nothing to optimise. Add 'minimize' or 'maximize'.");
        var constraints = ReadConstraints();
        CheckUnitNames();

        if (errors.Count > 0)
            throw new SettingException([.. errors.DistinctBy(error => (string.Join('\0', error.Path), error.Message))]);
        var body = Expression.Block(locals, statements);
        var code = Expression.Lambda<CompiledModel>(
            body, scope.Design, scope.OutputSpan, objectiveSpan, constraintSpan);
        var shape = new ProblemShape(variables, objectives, constraints);
        return new BuiltModel(shape, [.. scope.UsedOutputs], code, [.. inputs.Notes]);
    }

    private static IEnumerable<KeyValuePair<string, string>> Entries(IReadOnlyDictionary<string, string>? map) =>
        map ?? Enumerable.Empty<KeyValuePair<string, string>>();

    private static void Store(Span<double> span, int index, double value) => span[index] = value;

    private void AddVariables(List<Variable> items)
    {
        foreach (var (name, variable) in settings.Variables)
        {
            if (variable.Unit is { } unit)
                units[name] = unit;
            quantityNames.Add(name);
        }

        foreach (var item in items)
        {
            var name = (item.List?.Outer ?? item.List)?.Name ?? item.Name;
            if (units.TryGetValue(name, out var unit))
                units.TryAdd(item.Name, unit);
            variables.Add(item with { Unit = RegisterAndGetUnit(item.Name) });
            variableNames.Add(item.Name);
            columnNames.Add(item.Name);
        }
    }

    private void ReadObjectives(string key, IReadOnlyDictionary<string, string>? formulas)
    {
        foreach (var (written, text) in Entries(formulas))
        {
            var (name, value) = Define(key, written, text);

            // An objective that is just the variable x gets the column min_x or max_x, because x is taken.
            var column = variableNames.Contains(name) ? $"{key[..3]}_{name}" : name;
            if (!columnNames.Add(column))
            {
                AddError(
                    [key, written],
                    $"'{column}' is already a column of the results. Give this objective another name.");
            }

            EmitStore(objectiveSpan, objectives.Count, value);
            objectives.Add(new Objective(column, Maximize: key == "maximize") { Unit = RegisterAndGetUnit(name) });
        }
    }

    private List<Constraint> ReadConstraints()
    {
        var reader = new ConstraintReader(settings.Tolerance, dialect.Comparer);
        var canFail = false;
        foreach (var (index, text) in (settings.Constraints ?? []).Index())
        {
            var report = ErrorHandlerFor("constraints", index.ToString(CultureInfo.InvariantCulture));
            if (Parse(text, report) is not { } formula)
                continue;
            var translator = TranslatorFor(formula, null, $"constraint {index + 1}", report);
            reader.Add(formula, formula.Root, translator, report);
            canFail |= translator.CanFail;
        }

        var constraints = new List<Constraint>();
        foreach (var quantity in reader.Quantities)
        {
            // If the quantity is already a column, as a variable or objective is, the constraint's text names this one.
            var column = quantity.Constraint.Name;
            for (var attempt = 1; !columnNames.Add(column); attempt++)
                column = attempt == 1 ? quantity.Source : $"{quantity.Source} ({attempt})";
            EmitStore(constraintSpan, constraints.Count, canFail ? UnlessMissing(quantity.Value) : quantity.Value);
            var unit = RegisterAndGetUnit(quantity.Constraint.Name);
            constraints.Add(quantity.Constraint with { Name = column, Unit = unit });
        }

        return constraints;
    }

    private void CheckUnitNames()
    {
        foreach (var (name, _) in Entries(settings.Units))
        {
            if (quantityNames.Contains(name))
                continue;
            var hint = Names.Suggestion(name, quantityNames);
            AddError(["units", name], $"'{name}' is no variable, objective or constrained quantity.{hint}");
        }
    }

    /// <summary>Evaluates a formula once, under a name that later formulas can use.</summary>
    private (string Name, Expression Value) Define(string key, string name, string text)
    {
        var report = ErrorHandlerFor(key, name);
        var formula = Parse(text, report);

        // An item of a list, such as minimize: [`net power`], arrives with its text as its name, quotes and all.
        var referencedName = formula?.Root is { } root ? FormulaTranslator.PlainName(root) : null;
        if (name == text && referencedName is not null)
            name = referencedName;

        // An objective may have the name of a variable or term only if its formula is just that name.
        if (scope.Defines(name) && (key == "let" || !dialect.Comparer.Equals(name, referencedName)))
            report(0, $"'{name}' is already defined. Choose another name.");

        var translator = formula is null ? null : TranslatorFor(formula, name, $"{key}.{name}", report);
        var value = translator?.ToFoldedNumber(formula!.Root) ?? NumberValue.Invalid.Code;
        if (value is not (ConstantExpression or DefaultExpression))
        {
            locals.Add(Expression.Variable(typeof(double)));
            Faults.Define(locals[^1], value);
            statements.Add(Expression.Assign(locals[^1], translator!.CanFail ? UnlessMissing(value) : value));
            value = locals[^1];
        }

        scope.Define(name, new NumberValue(value));
        return (name, value);
    }

    /// <summary>
    /// A known design may lack some outputs, which are NaN. An index that depends on one must not fail the evaluation,
    /// since the other formulas can still be computed.
    /// </summary>
    private Expression UnlessMissing(Expression value)
    {
        if (!scope.UsedOutputs.Any())
            return value;
        var isNaN = ((Func<double, bool>)double.IsNaN).Method;
        var isMissing = Expression.Variable(typeof(bool));
        var tests = Dependencies.Behind(value)
            .Select(output => DesignList.SpanElement(scope.OutputSpan, Expression.Constant(output)))
            .Select(output => Expression.OrAssign(isMissing, Expression.Call(isNaN, output)));
        var result = Expression.Condition(isMissing, Expression.Constant(double.NaN), value);
        var start = Expression.Assign(isMissing, Expression.Constant(false));
        return Expression.Block([isMissing], [start, .. tests, result]);
    }

    /// <summary>Parses a formula. Past the limit on the total length it gives null, and reports that once.</summary>
    private ParsedFormula? Parse(string text, FormulaErrorHandler report)
    {
        if (totalLength > MaxTotalLength)
            return null;

        // A formula that is too long by itself gets an error of its own, and does not count toward the total.
        totalLength += text.Length > ParsedFormula.MaxLength ? 0 : text.Length;
        if (totalLength <= MaxTotalLength)
            return ParsedFormula.Parse(text, report);
        report(
            0, $"this goes past the limit on the total length of a problem's formulas, {MaxTotalLength} characters.");
        return null;
    }

    private FormulaTranslator TranslatorFor(
        ParsedFormula formula, string? nameBeingDefined, string place, FormulaErrorHandler report)
    {
        var names = new FormulaScope(
            scope.Find, name => scope.ResolveOther(name, formula, nameBeingDefined, report), dialect.Suffixes, report);
        return new(formula, names with { Place = place, Comparer = dialect.Comparer, Faults = Faults });
    }

    private void AddError(string[] path, string message) => errors.Add(new SettingError(path, message));

    private FormulaErrorHandler ErrorHandlerFor(params string[] path) =>
        (offset, message) => errors.Add(new SettingError(path, message, offset));

    private void EmitStore(ParameterExpression span, int index, Expression value)
    {
        var store = ((Action<Span<double>, int, double>)Store).Method;
        statements.Add(Expression.Call(store, span, Expression.Constant(index), value));
    }

    /// <summary>Records that a quantity of this name exists, so that <c>units</c> may list it.</summary>
    private string? RegisterAndGetUnit(string name)
    {
        quantityNames.Add(name);
        return units.GetValueOrDefault(name);
    }
}
