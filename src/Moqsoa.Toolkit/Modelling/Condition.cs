using System.Linq.Expressions;

namespace Moqsoa.Toolkit;

/// <summary>A test on the columns of a row, such as <c>gain &gt;= 40 and power &lt; 5m</c>.</summary>
internal sealed class Condition
{
    private const string MissingComparison = "a condition needs a comparison, such as gain >= 40.";

    private readonly string text;
    private readonly Func<ReadOnlySpan<double>, double> evaluate;

    private Condition(string text, Func<ReadOnlySpan<double>, double> evaluate) =>
        (this.text, this.evaluate) = (text, evaluate);

    /// <summary>The indexes of the columns that it reads.</summary>
    public required IReadOnlySet<int> UsedColumns { get; init; }

    /// <summary>Reads a condition. A column whose name is not one word goes in quotes or backticks.</summary>
    /// <param name="text">The condition.</param>
    /// <param name="columns">The names of a row's numbers. Neighbours such as a[1] and a[2] make up a list.</param>
    /// <param name="choices">The texts of each column that holds the position of one, from 0.</param>
    /// <exception cref="SettingException">All errors, each with an empty path and its offset in the text.</exception>
    public static Condition Parse(
        string text, IReadOnlyList<string> columns, IReadOnlyDictionary<string, IReadOnlyList<string>>? choices = null)
    {
        var errors = new List<SettingError>();
        var formula = ParsedFormula.Parse(text, Report) ?? throw new SettingException(errors);
        var names = new ColumnScope(columns, choices);
        var scope = new FormulaScope(
            names.Find, name => names.ResolveOther(name, Report), NumberSuffixes.Unambiguous, Report);
        var body = new FormulaTranslator(formula, scope).ToFoldedNumber(formula.Root);
        if (!MayBeBoolean(formula.Root))
            Report(formula.Root.End, MissingComparison);
        if (errors.Count > 0)
            throw new SettingException(errors);
        var code = Expression.Lambda<Func<ReadOnlySpan<double>, double>>(body, names.Row);
        return new Condition(text, code.Compile()) { UsedColumns = names.Used };

        void Report(int offset, string message) => errors.Add(new SettingError([], message, offset));
    }

    /// <summary>Whether the condition holds for a row with one value for each column.</summary>
    /// <exception cref="InputException">An index is out of range, or a column alone is neither 0 nor 1.</exception>
    public bool Holds(ReadOnlySpan<double> row)
    {
        try
        {
            var value = evaluate(row);
            return value is 0 or 1 || !double.IsFinite(value)
                ? value == 1
                : throw new InputException($"\"{text}\" is no boolean, and {MissingComparison}");
        }
        catch (EvaluationFailedException failure)
        {
            throw new InputException($"In \"{text}\", {failure.Message}");
        }
    }

    private static bool MayBeBoolean(FormulaNode node) => node
        is FormulaNode.Comparison
        or FormulaNode.Unary { Operator: "not" }
        or FormulaNode.Chain { FirstOperator: "and" or "or" }
        or FormulaNode.Name
        or FormulaNode.Index;
}
