using System.Linq.Expressions;

namespace Moqsoa.Toolkit;

/// <summary>A way in which a formula can fail for some designs, such as an index out of range.</summary>
/// <param name="place">What a failed evaluation calls the formula.</param>
/// <param name="describe">Gives the cause, from the number at fault.</param>
internal sealed class FormulaFault(string place, Func<double, string> describe)
{
    public string Describe(double value) => describe(value);

    /// <summary>Code that fails the evaluation, in the place of a value of some type.</summary>
    public Expression Throw(Expression value, Type type)
    {
        var method = ((Func<double, Exception>)ToException).Method;
        var exception = Expression.Call(Expression.Constant(this), method, Expression.Convert(value, typeof(double)));
        return Expression.Throw(exception, type);
    }

    private EvaluationFailedException ToException(double value) =>
        new(place == "" ? describe(value) : $"In {place}, {describe(value)}");
}
