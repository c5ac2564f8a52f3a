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
    private readonly ParameterExpression x = Expression.Parameter(typeof(ReadOnlySpan<double>));
    private readonly ParameterExpression objectiveSpan = Expression.Parameter(typeof(Span<double>));
    private readonly ParameterExpression constraintSpan = Expression.Parameter(typeof(Span<double>));
    private readonly List<ParameterExpression> locals = [];
    private readonly List<Expression> statements = [];
    private readonly List<Objective> objectives = [];
    private int totalLength;

    /// <exception cref="SettingException">All errors, those given to the constructor included.</exception>
    public (ProblemShape Shape, IReadOnlyList<string> Outputs, Expression<CompiledModel> Code) Build()
    {
        foreach (var (name, unit) in Entries(settings.Units))
            units[name] = unit;
        var variables = ReadVariables();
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
        var code = Expression.Lambda<CompiledModel>(body, x, scope.OutputSpan, objectiveSpan, constraintSpan);
        return (new ProblemShape(variables, objectives, constraints), [.. scope.UsedOutputs], code);
    }

    private static IEnumerable<KeyValuePair<string, string>> Entries(IReadOnlyDictionary<string, string>? map) =>
        map ?? Enumerable.Empty<KeyValuePair<string, string>>();

    private static void Store(Span<double> span, int index, double value) => span[index] = value;

    private List<Variable> ReadVariables()
    {
        if (settings.Variables.Count == 0)
            AddError(["variables"], "there must be at least one variable.");
        var variables = new List<Variable>();
        foreach (var (name, variable) in settings.Variables)
        {
            if (!columnNames.Add(name))
                AddError(["variables", name], $"there is already a variable '{name}', and SPICE ignores case.");
            if (variable.Unit is { } unit)
                units[name] = unit;
            scope.Define(name, FormulaTranslator.SpanElement(x, variables.Count));
            var reader = new VariableReader(name, variable, dialect.Suffixes, errors);
            var itemUnit = RegisterAndGetUnit(name);
            variables.AddRange((reader.Read(variables.Count) ?? []).Select(item => item with { Unit = itemUnit }));
        }

        return variables;
    }

    private void ReadObjectives(string key, IReadOnlyDictionary<string, string>? formulas)
    {
        foreach (var (written, text) in Entries(formulas))
        {
            var (name, value) = Define(key, written, text);

            // An objective that is just the variable x gets the column min_x or max_x, because x is taken.
            var column = settings.Variables.Keys.Contains(name, dialect.Comparer) ? $"{key[..3]}_{name}" : name;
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
        foreach (var (index, text) in (settings.Constraints ?? []).Index())
        {
            var report = ErrorHandlerFor("constraints", index.ToString(CultureInfo.InvariantCulture));
            if (Parse(text, report) is { } formula)
                reader.Add(formula, formula.Root, TranslatorFor(formula, null, report), report);
        }

        var constraints = new List<Constraint>();
        foreach (var quantity in reader.Quantities)
        {
            // If the quantity is already a column, as a variable or objective is, the constraint's text names this one.
            var column = quantity.Constraint.Name;
            for (var attempt = 1; !columnNames.Add(column); attempt++)
                column = attempt == 1 ? quantity.Source : $"{quantity.Source} ({attempt})";
            EmitStore(constraintSpan, constraints.Count, quantity.Value);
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
        var referencedName = (formula?.Root as FormulaNode.Name)?.Text;
        if (name == text && referencedName is not null)
            name = referencedName;

        // An objective may have the name of a variable or term only if its formula is just that name.
        if (scope.Defines(name) && (key == "let" || !dialect.Comparer.Equals(name, referencedName)))
            report(0, $"'{name}' is already defined. Choose another name.");

        var value = formula is null
            ? FormulaTranslator.ErrorPlaceholder
            : TranslatorFor(formula, name, report).ToFoldedNumber(formula.Root);
        if (value is not ConstantExpression)
        {
            locals.Add(Expression.Variable(typeof(double)));
            statements.Add(Expression.Assign(locals[^1], value));
            value = locals[^1];
        }

        scope.Define(name, value);
        return (name, value);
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
        ParsedFormula formula, string? nameBeingDefined, FormulaErrorHandler report) =>
        new(name => scope.Resolve(name, formula, nameBeingDefined, report), dialect.Suffixes, report);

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
