using System.Linq.Expressions;
using static System.Linq.Expressions.Expression;

namespace Moqsoa.Toolkit;

/// <summary>A list, or a list of lists, whose items follow each other in a row of numbers.</summary>
/// <param name="name">Its name.</param>
/// <param name="row">The row.</param>
/// <param name="start">The position of its first item in the row.</param>
/// <param name="count">Its length.</param>
/// <param name="innerCount">The length of each inner list, or null if its items are no lists.</param>
/// <param name="choices">The texts of each item, if they are choices.</param>
internal sealed class DesignList(
    string name, ParameterExpression row, Expression start, int count, int? innerCount, IReadOnlyList<string>? choices)
    : ListValue
{
    public override string Name => name;

    public override int Count => count;

    public override bool HoldsText => choices is not null;

    /// <summary>One number or choice of a row.</summary>
    public static FormulaValue Item(
        string name, ParameterExpression row, Expression position, IReadOnlyList<string>? choices)
    {
        var element = SpanElement(row, position);
        return choices is null ? new NumberValue(element) : new ChoiceValue(name, element, choices);
    }

    /// <summary>An expression cannot use the span's own indexer, which returns a reference.</summary>
    public static Expression SpanElement(ParameterExpression span, Expression position) =>
        Call(((Func<ReadOnlySpan<double>, int, double>)ElementAt).Method, span, position);

    public override FormulaValue At(Expression position, FormulaSite site) => innerCount is { } inner
        ? new DesignList(site.Text, row, Add(start, Multiply(position, Constant(inner))), inner, null, choices)
        : Item(name, row, Add(start, position), choices);

    private static double ElementAt(ReadOnlySpan<double> span, int index) => span[index];
}
