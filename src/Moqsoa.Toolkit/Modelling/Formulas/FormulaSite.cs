using System.Globalization;
using System.Linq.Expressions;
using static System.Linq.Expressions.Expression;

namespace Moqsoa.Toolkit;

/// <summary>
/// A part of a formula that can fail. It makes the code that tests for that at run time, and reports a failure that
/// can be foreseen.
/// </summary>
/// <param name="text">The part as it is written.</param>
/// <param name="scope">The formula's scope.</param>
/// <param name="path">The ranges and conditions around it.</param>
/// <param name="report">Receives a foreseen failure.</param>
internal sealed class FormulaSite(
    Lazy<string> text, FormulaScope scope, IReadOnlyList<Enclosure> path, Action<string> report)
{
    /// <summary>Twice this still fits an int, so a number of a range can be shifted without overflow.</summary>
    private const int MaxBound = 1_000_000_000;

    public string Text => text.Value;

    /// <summary>Code that fails the evaluation, in the place of a value of some type.</summary>
    public Expression Fail(Expression value, Type type, Func<double, string> describe) =>
        new FormulaFault(scope.Place, describe).Throw(value, type);

    /// <summary>The code, or a placeholder after reporting that it fails for some design.</summary>
    /// <param name="code">Code that may fail.</param>
    /// <param name="cases">How many different cases it is known to have, if more than usual.</param>
    public Expression Checked(Expression code, int cases = 0)
    {
        if (scope.Faults.Find(code, path, cases) is not { } fault)
            return code;
        report(fault);
        return Default(code.Type);
    }

    /// <summary>The position from 0, as an int, that an index from 1 asks for.</summary>
    public Expression Position(Expression index, ListValue list)
    {
        if (index is ConstantExpression { Value: double n } && double.IsInteger(n) && n >= 1 && n <= list.Count)
            return Constant((int)n - 1);

        var integer = AsInteger(index);
        if (integer is not null && BoundsOf(integer) is ( >= 1, var highest) && highest <= list.Count)
            return Subtract(integer, Constant(1));

        var whole = Expression.Variable(typeof(int));
        var position = Subtract(whole, Constant(1));
        var isInRange = LessThan(Convert(position, typeof(uint)), Constant((uint)list.Count));
        if (integer is not null)
        {
            var result = Condition(isInRange, position, Fail(whole, typeof(int), Describe));
            return Checked(Block([whole], Assign(whole, integer), result));
        }

        return Checked(IfWhole(index, whole, isInRange, position, Describe));

        string Describe(double value)
        {
            var request = $"{Text} asks for {list.Noun} {Format(value)}";
            if (!double.IsInteger(value))
                return $"{request}, but an index must be a whole number.";
            return value < 1
                ? $"{request}, but {list.Noun}s are counted from 1."
                : $"{request}, but {list.Name} has {Wording.Count(list.Count, list.Noun)}.";
        }
    }

    /// <summary>One end of a range, as an int.</summary>
    public Expression Bound(Expression bound)
    {
        if (bound is ConstantExpression { Value: double n } && double.IsInteger(n) && Math.Abs(n) <= MaxBound)
            return Constant((int)n);

        var whole = Expression.Variable(typeof(int));
        var isInRange = AndAlso(
            GreaterThanOrEqual(whole, Constant(-MaxBound)), LessThanOrEqual(whole, Constant(MaxBound)));
        return Checked(IfWhole(bound, whole, isInRange, whole, Describe));

        string Describe(double value) =>
            $"the range {Text} has the end {Format(value)}, but needs whole numbers up to {MaxBound} in size.";
    }

    private static string Format(double value) => (value + 0.0).ToString(CultureInfo.InvariantCulture);

    /// <summary>The usual indexes i, i + 1 and i - 1 need no detour through a double.</summary>
    private static Expression? AsInteger(Expression index) => index switch
    {
        UnaryExpression { NodeType: ExpressionType.Convert, Operand: ParameterExpression counter } => counter,
        BinaryExpression
        {
            NodeType: ExpressionType.Add or ExpressionType.Subtract,
            Left: UnaryExpression { NodeType: ExpressionType.Convert, Operand: ParameterExpression counter },
            Right: ConstantExpression { Value: double shift },
        }
            when double.IsInteger(shift) && Math.Abs(shift) <= MaxBound =>
            MakeBinary(index.NodeType, counter, Constant((int)shift)),
        _ => null,
    };

    /// <summary>The least and greatest value of what <see cref="AsInteger"/> gave, if its range is constant.</summary>
    private (int Lowest, int Highest)? BoundsOf(Expression integer)
    {
        var (counter, shift) = integer is BinaryExpression { Right: ConstantExpression { Value: int n } } shifted
            ? (shifted.Left, shifted.NodeType == ExpressionType.Add ? n : -n)
            : (integer, 0);
        var loop = path.OfType<Enclosure.Loop>().FirstOrDefault(loop => loop.Counter == counter);
        return loop?.ConstantEnds is var (first, last) ? (first + shift, last + shift) : null;
    }

    private BlockExpression IfWhole(
        Expression number, ParameterExpression whole, Expression test, Expression result, Func<double, string> describe)
    {
        var value = Expression.Variable(typeof(double));
        var truncate = ((Func<double, int>)double.ConvertToIntegerNative<int>).Method;
        var isValid = AndAlso(test, Equal(Convert(whole, typeof(double)), value));
        return Block(
            [value, whole],
            Assign(value, number),
            Assign(whole, Call(truncate, value)),
            Condition(isValid, result, Fail(value, typeof(int), describe)));
    }
}
