using System.Linq.Expressions;

namespace Moqsoa.Toolkit;

/// <summary>A test on the columns of a row, such as <c>gain &gt;= 40 and power &lt; 5m</c>.</summary>
internal sealed class Condition
{
    private const int MaxColumnsInMessage = 20;

    private readonly Func<ReadOnlySpan<double>, bool> test;

    private Condition(Func<ReadOnlySpan<double>, bool> test) => this.test = test;

    /// <summary>The indexes of the columns that it reads.</summary>
    public required IReadOnlySet<int> UsedColumns { get; init; }

    /// <summary>Reads a condition. A column whose name is not one word goes in quotes or backticks.</summary>
    /// <exception cref="SettingException">All errors, each with an empty path and its offset in the text.</exception>
    public static Condition Parse(
        string text, IReadOnlyList<string> columns, IReadOnlyDictionary<string, IReadOnlyList<string>>? choices = null)
    {
        var errors = new List<SettingError>();
        var used = new HashSet<int>();
        var row = Expression.Parameter(typeof(ReadOnlySpan<double>));
        var formula = ParsedFormula.Parse(text, Report) ?? throw new SettingException(errors);
        var body = new FormulaTranslator(Resolve, NumberSuffixes.Unambiguous, Report).ToBoolean(formula.Root);
        if (!IsBoolean(formula.Root))
            Report(formula.Root.End, "a condition needs a comparison, such as gain >= 40.");
        if (errors.Count > 0)
            throw new SettingException(errors);
        var test = Expression.Lambda<Func<ReadOnlySpan<double>, bool>>(body, row).Compile();
        return new Condition(test) { UsedColumns = used };

        void Report(int offset, string message) => errors.Add(new SettingError([], message, offset));

        Expression Resolve(FormulaNode.Name name)
        {
            var column = columns.ToList().IndexOf(name.Text);
            if (column >= 0)
            {
                used.Add(column);
                return FormulaTranslator.SpanElement(row, column);
            }

            if (name.Text == "pi")
                return Expression.Constant(Math.PI);

            var hint = Names.Suggestion(name.Text, columns);
            if (hint == "")
                hint = $" There are {string.Join(", ", columns.Take(MaxColumnsInMessage))}.";
            Report(name.Start, $"there is no column '{name.Text}'.{hint}");
            return FormulaTranslator.ErrorPlaceholder;
        }
    }

    /// <summary>Whether the condition holds for a row with one value for each column.</summary>
    public bool Holds(ReadOnlySpan<double> row) => test(row);

    private static bool IsBoolean(FormulaNode node) => node
        is FormulaNode.Comparison
        or FormulaNode.Unary { Operator: "not" }
        or FormulaNode.Chain { FirstOperator: "and" or "or" };
}
