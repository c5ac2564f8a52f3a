using System.Linq.Expressions;

namespace Moqsoa.Toolkit;

/// <summary>
/// Loads the arrays that a loop reads into local variables before it starts. Compiled code would otherwise fetch each
/// from its closure, and test its type, in every pass.
/// </summary>
internal sealed class ArrayHoister : ExpressionVisitor
{
    private readonly OrderedDictionary<Array, ParameterExpression> locals = [];

    public static BlockExpression Hoist(Expression loop)
    {
        var hoister = new ArrayHoister();
        var body = hoister.Visit(loop);
        var loads = hoister.locals.Select(local => Expression.Assign(local.Value, Expression.Constant(local.Key)));
        return Expression.Block(hoister.locals.Values, [.. loads, body]);
    }

    protected override Expression VisitConstant(ConstantExpression node)
    {
        if (node.Value is not Array array)
            return node;
        locals.TryAdd(array, Expression.Variable(node.Type));
        return locals[array];
    }
}
