using System.Linq.Expressions;
using System.Reflection;

namespace Moqsoa.Toolkit;

/// <summary>
/// Evaluates a formula's code for one <see cref="TrialCase"/>. Every value is a double, with 1 and 0 for true and
/// false. Null is a value that cannot be foreseen, such as a simulator's output or a sum.
/// </summary>
/// <param name="trial">Gives the counters and variables.</param>
/// <param name="terms">What the local variables of named formulas hold.</param>
internal sealed class TrialInterpreter(TrialCase trial, Dictionary<ParameterExpression, Expression> terms)
{
    // This also bounds the depth of recursion, which a long chain of terms would otherwise set.
    private const int MaxNodes = 400;

    private readonly Dictionary<Expression, double?> locals = [];
    private int nodeCount;

    /// <summary>The cause, once the code has failed.</summary>
    public string? Fault { get; private set; }

    public void Reset()
    {
        locals.Clear();
        (nodeCount, Fault) = (0, null);
    }

    /// <summary>Picks the counters of the ranges, and returns whether the code within them is reached.</summary>
    /// <param name="path">The ranges and conditions, from the outside.</param>
    /// <param name="passesUnknown">Whether one that cannot be foreseen counts as passed.</param>
    public bool Enter(IReadOnlyList<Enclosure> path, bool passesUnknown)
    {
        foreach (var enclosure in path)
        {
            var isPassed = enclosure is Enclosure.Guard guard ? Passes(guard) : Passes((Enclosure.Loop)enclosure);
            if (isPassed is null)
                return passesUnknown && Fault is null;
            if (isPassed is false)
                return false;
        }

        return true;
    }

    public double? Evaluate(Expression code) => ++nodeCount > MaxNodes || Fault is not null ? null : code switch
    {
        ConstantExpression { Value: double number } => number,
        ConstantExpression { Value: int number } => number,
        ConstantExpression { Value: uint number } => number,
        ParameterExpression local => ValueOf(local),
        UnaryExpression unary => Apply(unary),
        BinaryExpression binary => Apply(binary),
        ConditionalExpression branch => Evaluate(branch.Test) is { } test
            ? Evaluate(test != 0 ? branch.IfTrue : branch.IfFalse)
            : null,
        BlockExpression block => Run(block),
        MethodCallExpression call => Call(call),
        _ => null,
    };

    private static double Truth(bool holds) => holds ? 1 : 0;

    private bool? Passes(Enclosure.Guard guard) =>
        Evaluate(guard.Test) is { } test ? (test != 0) == guard.Outcome : null;

    private bool? Passes(Enclosure.Loop loop)
    {
        if (Evaluate(loop.First) is not { } first || Evaluate(loop.Last) is not { } last)
            return null;
        if (first <= last)
            locals[loop.Counter] = trial.PickCounter(loop.Name, first, last);
        return first <= last;
    }

    private double? ValueOf(ParameterExpression local)
    {
        if (locals.TryGetValue(local, out var value))
            return value;
        return terms.TryGetValue(local, out var term) ? locals[local] = Evaluate(term) : null;
    }

    private double? Run(BlockExpression block)
    {
        double? value = null;
        for (var i = 0; i < block.Expressions.Count && (i == 0 || value is not null); i++)
            value = Evaluate(block.Expressions[i]);
        return value;
    }

    private double? Apply(UnaryExpression unary)
    {
        if (unary.Operand is MethodCallExpression { Object: ConstantExpression { Value: FormulaFault fault } } call)
        {
            if (Evaluate(call.Arguments[0]) is { } cause)
                Fault = fault.Describe(cause);
            return null;
        }

        return Evaluate(unary.Operand) is not { } value ? null : unary.NodeType switch
        {
            ExpressionType.Negate => -value,
            ExpressionType.Not => Truth(value == 0),
            ExpressionType.Convert => unary.Type == typeof(uint) ? (uint)(int)value : value,
            _ => null,
        };
    }

    private double? Apply(BinaryExpression binary)
    {
        if (binary.NodeType == ExpressionType.Assign)
            return locals[binary.Left] = Evaluate(binary.Right);
        if (binary.Left is ConstantExpression { Value: Array array })
            return Evaluate(binary.Right) is { } index ? ElementOf(array, (int)index) : null;
        if (Evaluate(binary.Left) is not { } left)
            return null;
        if ((binary.NodeType, left) is (ExpressionType.AndAlso, 0) or (ExpressionType.OrElse, 1))
            return left;

        return Evaluate(binary.Right) is not { } right ? null : binary.NodeType switch
        {
            ExpressionType.Add => left + right,
            ExpressionType.Subtract => left - right,
            ExpressionType.Multiply => left * right,
            ExpressionType.Divide => left / right,
            ExpressionType.LessThan => Truth(left < right),
            ExpressionType.LessThanOrEqual => Truth(left <= right),
            ExpressionType.GreaterThan => Truth(left > right),
            ExpressionType.GreaterThanOrEqual => Truth(left >= right),
            ExpressionType.Equal => Truth(left == right),
            ExpressionType.NotEqual => Truth(left != right),
            ExpressionType.AndAlso or ExpressionType.OrElse => right,
            _ => null,
        };

        static double ElementOf(Array array, int index) =>
            array is int[] positions ? positions[index] : ((double[])array)[index];
    }

    private double? Call(MethodCallExpression call)
    {
        if (call.Arguments is [{ Type.IsByRefLike: true } span, var position])
            return Evaluate(position) is { } index ? trial.Read(span, (int)index) : null;

        var arguments = new object[call.Arguments.Count];
        for (var i = 0; i < arguments.Length; i++)
        {
            if (Evaluate(call.Arguments[i]) is not { } argument)
                return null;
            arguments[i] = argument;
        }

        return call.Method.Invoke(null, BindingFlags.Default, null, arguments, null) switch
        {
            double number => number,
            int whole => whole,
            _ => null,
        };
    }
}
