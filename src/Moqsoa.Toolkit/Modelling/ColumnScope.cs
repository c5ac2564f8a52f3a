using System.Linq.Expressions;

namespace Moqsoa.Toolkit;

/// <summary>
/// The names in a condition: the columns of a row, and the lists that columns such as a[1] and a[2] make up.
/// </summary>
internal sealed class ColumnScope(
    IReadOnlyList<string> columns, IReadOnlyDictionary<string, IReadOnlyList<string>>? choices)
{
    private const int MaxColumnsInMessage = 20;

    private readonly Dictionary<string, int> positions =
        columns.Index().DistinctBy(column => column.Item).ToDictionary(column => column.Item, column => column.Index);

    public ParameterExpression Row { get; } = Expression.Parameter(typeof(ReadOnlySpan<double>));

    /// <summary>The positions of the columns that have been asked for.</summary>
    public HashSet<int> Used { get; } = [];

    public FormulaValue? Find(string name)
    {
        if (!positions.TryGetValue(name, out var position))
            return FindList(name);
        Used.Add(position);
        return DesignList.Item(name, Row, Expression.Constant(position), choices?.GetValueOrDefault(name));
    }

    public FormulaValue ResolveOther(FormulaNode.Name name, FormulaErrorHandler report)
    {
        if (FormulaScope.BuiltInConstant(name.Text) is { } constant)
            return new NumberValue(Expression.Constant(constant));

        var names = columns.Select(ListOrOwnName).Distinct().ToList();
        var hint = Names.Suggestion(name.Text, names);
        if (hint == "")
            hint = $" There are {string.Join(", ", names.Take(MaxColumnsInMessage))}.";
        report(name.Start, $"there is no column '{name.Text}'.{hint}");
        return NumberValue.Invalid;
    }

    /// <summary>"a" for the column a[2] of a list, and otherwise the column's own name.</summary>
    private string ListOrOwnName(string column)
    {
        if (column.Split('[') is not [var list, .., [.., ']'] last] || !CellText.IsDigits(last[..^1]))
            return column;
        return positions.ContainsKey($"{list}[1]") || positions.ContainsKey($"{list}[1][1]") ? list : column;
    }

    private DesignList? FindList(string name)
    {
        var isNested = !positions.TryGetValue($"{name}[1]", out var start);
        if (isNested && !positions.TryGetValue($"{name}[1][1]", out start))
            return null;

        var inner = isNested ? LengthAt(start, $"{name}[1]") : 1;
        var count = isNested ? 1 : LengthAt(start, name);
        while (isNested && LengthAt(start + count * inner, $"{name}[{count + 1}]") == inner)
            count++;
        Used.UnionWith(Enumerable.Range(start, count * inner));
        var texts = choices?.GetValueOrDefault(columns[start]);
        return new DesignList(name, Row, Expression.Constant(start), count, isNested ? inner : null, texts);
    }

    private int LengthAt(int start, string list)
    {
        var length = 0;
        while (start + length < columns.Count && columns[start + length] == $"{list}[{length + 1}]")
            length++;
        return length;
    }
}
