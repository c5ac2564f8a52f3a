using System.Linq.Expressions;

namespace Moqsoa.Toolkit;

/// <summary>What decides whether, and how often, a part of a formula is evaluated.</summary>
internal abstract record Enclosure
{
    /// <summary>It is evaluated only if the test has this outcome, as in a branch of <c>if</c>.</summary>
    public sealed record Guard(Expression Test, bool Outcome) : Enclosure;

    /// <summary>It is evaluated for each value of an int counter. A hidden counter has no name.</summary>
    public sealed record Loop(string? Name, ParameterExpression Counter, Expression First, Expression Last) : Enclosure
    {
        public (int First, int Last)? ConstantEnds =>
            First is ConstantExpression { Value: int first } && Last is ConstantExpression { Value: int last }
                ? (first, last)
                : null;
    }
}
