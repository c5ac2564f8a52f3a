using System.Linq.Expressions;
using System.Text.RegularExpressions;

namespace Moqsoa.Toolkit;

/// <summary>
/// Turns constraints into quantities with limits. <c>margin &gt;= 60</c> becomes the quantity <c>margin</c> with the
/// minimum 60, so that results show a margin of 63 rather than a constraint value of -3.
/// </summary>
/// <param name="modelTolerance">The tolerance of an equality without one of its own, if the model gives it.</param>
/// <param name="comparer">Tells whether two names are the same.</param>
internal sealed partial class ConstraintReader(double? modelTolerance, StringComparer comparer)
{
    private const double DefaultTolerance = 1e-4;

    // A default tolerance above this share of its target would accept designs that the user meant to exclude.
    private const double MaxDefaultShare = 0.01;

    private readonly OrderedDictionary<string, ConstrainedQuantity> quantities = new(comparer);

    public IEnumerable<ConstrainedQuantity> Quantities => quantities.Values;

    /// <summary>Adds a comparison, or several that are joined by <c>and</c>.</summary>
    public void Add(ParsedFormula formula, FormulaNode node, FormulaTranslator translator, FormulaErrorHandler report)
    {
        if (node is FormulaNode.Chain { FirstOperator: "and" } conjunction)
        {
            Add(formula, conjunction.First, translator, report);
            foreach (var operation in conjunction.Operations)
                Add(formula, operation.Operand, translator, report);
        }
        else if (node is FormulaNode.Comparison comparison)
        {
            if (translator.ComparesChoices(comparison))
                AddTruth(formula.TextOf(node), translator.ToFoldedNumber(node));
            else
                AddComparison(formula, comparison, translator, report);
        }
        else
        {
            // The node is translated only to report the other errors in it.
            translator.ToFoldedNumber(node);
            report(node.Start, node is FormulaNode.Chain { FirstOperator: "or" }
                ? "a constraint cannot use 'or'. For a <= 0 or b <= 0, write min(a, b) <= 0. "
                    + "For booleans and choices, write (a or b) == true."
                : "a constraint needs <=, >= or ==, as in 'stress <= 100' or 'heated == true'.");
        }
    }

    /// <summary>Texts have no distance, so the quantity is the comparison itself, as 1 or 0.</summary>
    private void AddTruth(string source, Expression value)
    {
        quantities.TryAdd(source, new ConstrainedQuantity(source, value));
        quantities[source].AddLimits(source, (1, double.PositiveInfinity));
    }

    private void AddComparison(
        ParsedFormula formula,
        FormulaNode.Comparison comparison,
        FormulaTranslator translator,
        FormulaErrorHandler report)
    {
        var source = formula.TextOf(comparison);
        CheckForMistypedTolerance(formula, comparison, report);
        var tolerance = ReadTolerance(comparison, translator, report);
        var left = new Operand(comparison.First, translator.ToFoldedNumber(comparison.First));
        foreach (var operation in comparison.Operations)
        {
            var right = new Operand(operation.Operand, translator.ToFoldedNumber(operation.Operand));
            if (AddLimit(formula, source, left, operation.Operator, right, tolerance) is { } error)
                report(operation.Offset, error);
            left = right;
        }
    }

    /// <summary><c>x == 1 +- 0.1</c> is valid arithmetic for <c>x == 0.9</c>, which is hardly what was meant.</summary>
    private static void CheckForMistypedTolerance(
        ParsedFormula formula, FormulaNode.Comparison comparison, FormulaErrorHandler report)
    {
        if (comparison is not { Tolerance: null, Operations: [{ Operator: "==", Operand: var target }] })
            return;
        var offset = formula.Text.IndexOf("+-", target.Start, target.End - target.Start, StringComparison.Ordinal);
        if (offset >= 0)
            report(offset, "'+-' adds a negative number. For a tolerance write '+/-', and to subtract write '-'.");
    }

    /// <summary>The comparison's own tolerance, or else the model's; null if neither gives one.</summary>
    private double? ReadTolerance(
        FormulaNode.Comparison comparison, FormulaTranslator translator, FormulaErrorHandler report)
    {
        if (comparison.Tolerance is not { } node)
            return modelTolerance;
        if (comparison.Operations is not [{ Operator: "==" }])
        {
            report(node.Start, FormulaTranslator.MisplacedTolerance);
            return 0;
        }

        var tolerance = translator.ToFoldedNumber(node);
        if (tolerance is ConstantExpression { Value: double value } && double.IsFinite(value) && value >= 0)
            return value;
        report(node.Start, "a tolerance must be a constant, 0 or above.");
        return 0;
    }

    /// <summary>Adds the limit that one relation sets. Returns null, or else the error.</summary>
    private string? AddLimit(
        ParsedFormula formula, string source, Operand left, string relation, Operand right, double? tolerance)
    {
        if (left.Value is ConstantExpression && right.Value is ConstantExpression)
            return "both sides are constants, so no design can change this.";
        if (relation == "!=")
            return "a constraint cannot use '!='. To keep a and b apart, write abs(a - b) >= 0.1.";
        if (left.Value is ConstantExpression)
        {
            (left, right) = (right, left);
            relation = Mirror(relation);
        }

        var (name, value, limit) = ToQuantityAndLimit(formula, left, right);
        if (!double.IsFinite(limit))
            return $"the limit {formula.TextOf(right.Node)} is not a finite number.";
        if (relation == "==" && tolerance is null && limit != 0 && DefaultTolerance > MaxDefaultShare * Math.Abs(limit))
        {
            return "the default tolerance, 1e-4, is too coarse for so small a target. "
                + "Give one, as in 'x == 1e-6 +/- 1e-9'.";
        }

        // "a+b" and "a + b" are one quantity, but the spaces in a quoted name matter.
        var isSingleName = left.Node is FormulaNode.Name && right.Value is ConstantExpression;
        var key = isSingleName ? name : QuotedTextOrSpace().Replace(name, "$1");
        quantities.TryAdd(key, new ConstrainedQuantity(name, value));
        return quantities[key].AddLimits(source, AllowedInterval(relation, limit, tolerance ?? DefaultTolerance));
    }

    /// <summary>The relation that holds with the sides swapped.</summary>
    private static string Mirror(string relation) => relation switch
    {
        "<" => ">",
        "<=" => ">=",
        ">" => "<",
        ">=" => "<=",
        _ => relation,
    };

    /// <summary><c>a &lt;= 5</c> limits <c>a</c> to 5, and <c>a &lt;= b</c> limits <c>a - b</c> to 0.</summary>
    private static (string Name, Expression Value, double Limit) ToQuantityAndLimit(
        ParsedFormula formula, Operand left, Operand right)
    {
        if (right.Value is ConstantExpression { Value: double limit })
            return (left.Node is FormulaNode.Name name ? name.Text : formula.TextOf(left.Node), left.Value, limit);
        var difference = $"{TextInDifference(formula, left.Node)} - {TextInDifference(formula, right.Node)}";
        return (difference, Expression.Subtract(left.Value, right.Value), 0);
    }

    private static string TextInDifference(ParsedFormula formula, FormulaNode node)
    {
        var needsParentheses = node
            is FormulaNode.Comparison
            or FormulaNode.Unary
            or FormulaNode.Chain { FirstOperator: not ("*" or "/") };
        return needsParentheses ? $"({formula.TextOf(node)})" : formula.TextOf(node);
    }

    private static (double Min, double Max) AllowedInterval(string relation, double limit, double tolerance) =>
        relation switch
        {
            "<=" => (double.NegativeInfinity, limit),
            "<" => (double.NegativeInfinity, Math.BitDecrement(limit)),
            ">=" => (limit, double.PositiveInfinity),
            ">" => (Math.BitIncrement(limit), double.PositiveInfinity),
            _ => (limit - tolerance, limit + tolerance),
        };

    [GeneratedRegex("""(`[^`]+`|'[^']+'|"[^"]+")| """)]
    private static partial Regex QuotedTextOrSpace();

    /// <summary>One side of a relation, as written and as translated.</summary>
    private readonly record struct Operand(FormulaNode Node, Expression Value);
}
