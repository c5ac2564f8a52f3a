using System.Linq.Expressions;

namespace Moqsoa.Toolkit;

/// <summary>Finds which of a simulator's outputs a model's formulas depend on.</summary>
/// <param name="outputSpan">The parameter that holds the outputs.</param>
/// <param name="statements">
/// The model's code so far. A statement assigns a named formula to a local, or stores the next objective or constraint.
/// </param>
internal sealed class OutputDependencies(ParameterExpression outputSpan, IReadOnlyList<Expression> statements)
    : ExpressionVisitor
{
    private readonly Dictionary<Expression, int[]> byLocal = [];
    private readonly SortedSet<int> found = [];
    private int statementsSeen;

    /// <summary>The positions of the outputs behind each objective, and then behind each constraint.</summary>
    public static List<int[]> Of(Expression<CompiledModel> code)
    {
        var statements = ((BlockExpression)code.Body).Expressions;
        var finder = new OutputDependencies(code.Parameters[1], statements);
        return [.. statements.Where(statement => statement is not BinaryExpression).Select(finder.Behind)];
    }

    /// <summary>The positions of the outputs that some code reads, itself or through named formulas.</summary>
    public int[] Behind(Expression code)
    {
        for (; statementsSeen < statements.Count; statementsSeen++)
        {
            if (statements[statementsSeen] is BinaryExpression assignment)
                byLocal[assignment.Left] = Find(assignment.Right);
        }

        return Find(code);
    }

    protected override Expression VisitParameter(ParameterExpression node)
    {
        found.UnionWith(byLocal.GetValueOrDefault(node, []));
        return node;
    }

    protected override Expression VisitMethodCall(MethodCallExpression node)
    {
        if (node.Arguments is [var span, ConstantExpression { Value: int index }] && span == outputSpan)
            found.Add(index);
        return base.VisitMethodCall(node);
    }

    private int[] Find(Expression code)
    {
        found.Clear();
        Visit(code);
        return [.. found];
    }
}
