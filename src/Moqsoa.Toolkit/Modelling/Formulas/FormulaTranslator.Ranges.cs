using System.Linq.Expressions;
using static System.Linq.Expressions.Expression;

namespace Moqsoa.Toolkit;

// sum, prod, min and max: of their arguments, of whole lists, and over ranges. Each range becomes a loop.
internal sealed partial class FormulaTranslator
{
    /// <summary>The most steps in one evaluation. Each number and name within a range is a step of each pass.</summary>
    private const long MaxWork = 100_000_000;

    private static readonly string TooMuchWork = $"goes past the limit on the work in one formula, {MaxWork} steps.";

    private readonly ParameterExpression work = Expression.Variable(typeof(long));
    private readonly Dictionary<string, (FormulaValue Value, int Depth)> indexes = new(scope.Comparer);
    private int loopCount;
    private int loopDepth;
    private int stepsPerPass;
    private double foreseenWork;

    private static Expression Combine(string function, Expression total, Expression next) => function switch
    {
        "sum" => Add(total, next),
        "prod" => Multiply(total, next),
        _ => Call(FormulaFunctions.ByName[function], total, next),
    };

    private static double StartOf(string function) => function switch
    {
        "sum" => 0,
        "prod" => 1,
        "min" => double.PositiveInfinity,
        _ => double.NegativeInfinity,
    };

    private Expression TranslateAggregate(FormulaNode.Call call)
    {
        var rangeCount = call.Arguments.Count(argument => argument is FormulaNode.Range);
        if (rangeCount == 0)
        {
            Expression[] parts = [.. call.Arguments.Select(argument => OverAll(call, Translate(argument), argument))];
            return Accumulate(parts[0], parts[1..], (total, next) => Combine(call.Function, total, next));
        }

        if (rangeCount > ParsedFormula.MaxNesting - loopDepth)
            return Invalid(call.Start, $"this is past the limit on nested ranges, {ParsedFormula.MaxNesting}.").Code;
        if (rangeCount == call.Arguments.Count - 1 && call.Arguments[^1] is not FormulaNode.Range)
            return OverRanges(call, 0);
        var example = $"{call.Function}(i in 1..9, x[i])";
        return Invalid(call.Start, $"{call.Function} takes its range and then one formula, as in {example}.").Code;
    }

    /// <summary>Combines all numbers in a value, which may be one number, a list or a list of lists.</summary>
    private Expression OverAll(FormulaNode.Call call, FormulaValue value, FormulaNode node)
    {
        if (value is not ListValue list)
            return ToNumber(value, node);
        if (list is DesignList { HoldsText: true })
            return Invalid(node.Start, $"the items of {list.Name} are choices, which are no numbers.").Code;
        return OverItems(call, list, node, item => OverAll(call, item, node));
    }

    private BlockExpression OverItems(
        FormulaNode.Call call, ListValue list, FormulaNode node, Func<FormulaValue, Expression> translateBody)
    {
        var loop = new Enclosure.Loop(null, Expression.Variable(typeof(int)), Constant(0), Constant(list.Count - 1));
        return Repeat(call, loop, () =>
        {
            try
            {
                return translateBody(list.At(loop.Counter, SiteOf(node)));
            }
            catch (InputException error)
            {
                return Invalid(node.Start, error.Message).Code;
            }
        });
    }

    private Expression OverRanges(FormulaNode.Call call, int position)
    {
        if (call.Arguments[position] is not FormulaNode.Range range)
            return ToNumber(call.Arguments[position]);
        if (Find(range.Counter) is not null)
            return Invalid(range.Start, $"'{range.Counter}' is already defined. Give this index another name.").Code;
        if (range.Last is null)
        {
            return ToList(range.First) is { } list
                ? OverItems(call, list, range.First, TranslateBody)
                : NumberValue.Invalid.Code;
        }

        var site = SiteOf(range);
        var (first, last) = (site.Bound(Fold(range.First)), site.Bound(Fold(range.Last)));
        var loop = new Enclosure.Loop(range.Counter, Expression.Variable(typeof(int)), first, last);
        return Repeat(call, loop, () => TranslateBody(new NumberValue(Convert(loop.Counter, typeof(double)))));

        Expression TranslateBody(FormulaValue index)
        {
            indexes.Add(range.Counter, (index, loopDepth));
            var body = OverRanges(call, position + 1);
            indexes.Remove(range.Counter);
            return body;
        }
    }

    private BlockExpression Repeat(FormulaNode.Call call, Enclosure.Loop loop, Func<Expression> translateBody)
    {
        var outerSteps = stepsPerPass;
        stepsPerPass = 0;
        loopCount++;
        loopDepth++;
        var body = Within(loop, translateBody);
        var steps = Math.Max(1, stepsPerPass);
        loopDepth--;
        stepsPerPass = outerSteps;

        var wasWithinLimit = foreseenWork <= MaxWork;
        foreseenWork += steps * scope.Faults.LeastPasses(loop, path);
        if (wasWithinLimit && foreseenWork > MaxWork)
            Invalid(call.Start, $"this {TooMuchWork}");
        var code = CompileLoop(call, loop, body, steps);
        return loopDepth == 0 ? ArrayHoister.Hoist(code) : code;
    }

    private BlockExpression CompileLoop(FormulaNode.Call call, Enclosure.Loop loop, Expression body, long steps)
    {
        var site = SiteOf(call);
        Expression ifEmpty = Constant(StartOf(call.Function));
        if (call.Function is "min" or "max")
        {
            ifEmpty = site.Fail(Constant(0), typeof(double), _ => $"{site.Text} has no value, as its range is empty.");
            site.Checked(Condition(GreaterThan(loop.First, loop.Last), ifEmpty, Constant(0.0)));
        }

        var (counter, last) = (loop.Counter, Expression.Variable(typeof(int)));
        var (total, end) = (Expression.Variable(typeof(double)), Label());
        var passes = Convert(Add(Subtract(last, counter), Constant(1)), typeof(long));
        var tooMuch = site.Fail(Constant(0), typeof(void), _ => $"{site.Text} {TooMuchWork}");
        var pass = Block(
            Assign(total, Combine(call.Function, total, body)),
            IfThen(GreaterThan(PreIncrementAssign(counter), last), Break(end)));
        var allPasses = Block(
            IfThen(GreaterThan(AddAssign(work, Multiply(passes, Constant(steps))), Constant(MaxWork)), tooMuch),
            Assign(total, Constant(StartOf(call.Function))),
            Loop(pass, end),
            total);
        return Block(
            [counter, last, total],
            Assign(counter, loop.First),
            Assign(last, loop.Last),
            Condition(GreaterThan(counter, last), ifEmpty, allPasses));
    }

    private BlockExpression CountingWork(Expression code) => Block([work], Assign(work, Constant(0L)), code);
}
