using System.Linq.Expressions;
using static System.Linq.Expressions.Expression;

namespace Moqsoa.Toolkit;

/// <summary>
/// Turns a formula's syntax tree into an expression to compile. Where a number is needed, a condition counts as 1 or 0.
/// </summary>
internal sealed partial class FormulaTranslator(ParsedFormula formula, FormulaScope scope)
{
    public const string MisplacedTolerance = "a tolerance belongs to a single '==', as in x == 1 +/- 0.01.";

    private const int MaxPowerAsProduct = 16;
    private const int MaxInlineSteps = 4;

    // The ranges and conditions around the node that is being translated, from the outside.
    private readonly List<Enclosure> path = [];

    // The depth of the outermost range whose index has been read. Reading the design, or an error, counts as depth 0.
    // A node is constant if this exceeds the node's own depth, since it then reads only the indexes of its own ranges.
    private int dependence = int.MaxValue;

    /// <summary>Whether the code made so far has an index or a range, and so may fail an evaluation.</summary>
    public bool CanFail { get; private set; }

    /// <summary>
    /// Translates a node to a number, with constant folding: one that does not depend on the design comes out as a
    /// <see cref="ConstantExpression"/>.
    /// </summary>
    public Expression ToFoldedNumber(FormulaNode node)
    {
        var loopsBefore = loopCount;
        var value = Fold(node);
        return value is ConstantExpression || loopCount == loopsBefore ? value : CountingWork(value);
    }

    private Expression Fold(FormulaNode node)
    {
        var (outerDependence, loopsBefore) = (dependence, loopCount);
        dependence = int.MaxValue;
        var value = ToNumber(node);
        var isConstant = dependence > loopDepth;
        dependence = Math.Min(dependence, outerDependence);
        if (value is ConstantExpression || !isConstant)
            return value;

        try
        {
            var hasLoops = loopCount > loopsBefore;
            var code = Lambda<Func<double>>(hasLoops ? CountingWork(value) : value);
            return Constant(code.Compile(preferInterpretation: !hasLoops)());
        }
        catch (EvaluationFailedException failure)
        {
            // Within a condition or a range, it may never be evaluated.
            return path.Count == 0 ? Invalid(node.Start, failure.Message).Code : value;
        }
    }

    /// <summary>A number counts as true unless it is 0.</summary>
    private Expression ToBoolean(FormulaNode node)
    {
        var value = CodeOf(Translate(node), node);
        return value.Type == typeof(bool) ? value : NotEqual(value, Constant(0.0));
    }

    private Expression ToNumber(FormulaNode node) => ToNumber(Translate(node), node);

    private Expression ToNumber(FormulaValue value, FormulaNode node)
    {
        var code = CodeOf(value, node);
        return code.Type == typeof(double) ? code : Condition(code, Constant(1.0), Constant(0.0));
    }

    private Expression CodeOf(FormulaValue value, FormulaNode node) => value switch
    {
        NumberValue number => number.Code,
        ChoiceValue choice => Invalid(node.Start, DescribeTextAsNumber(choice, node)).Code,
        _ => Invalid(node.Start, DescribeListAsNumber((ListValue)value, formula.TextOf(node))).Code,
    };

    private static string DescribeListAsNumber(ListValue list, string text) =>
        $"{text} has {Wording.Count(list.Count, list.Noun)}, but one number is needed here. "
        + $"Write {text}[1] for the first, or sum(i in 1..{list.Count}, ...) to go through all.";

    private FormulaValue Translate(FormulaNode node) => node switch
    {
        FormulaNode.Name name => TranslateName(name),
        FormulaNode.Index index => TranslateIndex(index),
        FormulaNode.Member member => TranslateMember(member),
        FormulaNode.Call { Function: "count" } count => TranslateCount(count),
        FormulaNode.Range => Invalid(node.Start, "a range belongs in sum, prod, min or max."),
        _ => new NumberValue(TranslateArithmetic(node)),
    };

    private Expression TranslateArithmetic(FormulaNode node) => node switch
    {
        FormulaNode.Number number => TranslateNumber(number),
        FormulaNode.Unary { Operator: "not" } unary => Not(ToBoolean(unary.Operand)),
        FormulaNode.Unary { Operator: "-" } unary => ToNumber(unary.Operand) switch
        {
            ConstantExpression { Value: double value } => Constant(-value),
            var operand => Negate(operand),
        },
        FormulaNode.Unary plus => ToNumber(plus.Operand),
        FormulaNode.Power power => RaiseToPower(ToNumber(power.Base), ToNumber(power.Exponent)),
        FormulaNode.Chain { FirstOperator: "and" or "or" } logic => TranslateLogic(logic),
        FormulaNode.Chain chain => Accumulate(
            ToNumber(chain.First),
            chain.Operations,
            (total, operation) => ApplyOperator(operation.Operator, total, ToNumber(operation.Operand))),
        FormulaNode.Comparison comparison =>
            ComparesChoices(comparison) ? CompareChoices(comparison) : TranslateComparison(comparison),
        _ => TranslateCall((FormulaNode.Call)node),
    };

    private ConstantExpression TranslateNumber(FormulaNode.Number number)
    {
        stepsPerPass++;
        return Constant(NumberLiteral.Read(number, scope.Suffixes, scope.Report));
    }

    private FormulaValue TranslateName(FormulaNode.Name name)
    {
        stepsPerPass++;
        if (!indexes.TryGetValue(name.Text, out var index))
            return Depend(scope.Find(name.Text) ?? scope.ResolveOther(name));
        dependence = Math.Min(dependence, index.Depth);
        return index.Value;
    }

    private FormulaValue? Find(string name) =>
        indexes.TryGetValue(name, out var index) ? index.Value : scope.Find(name);

    /// <summary>Returns the value, after recording whether it depends on the design.</summary>
    private FormulaValue Depend(FormulaValue value)
    {
        if (value is NumberValue { Code: not ConstantExpression } or ChoiceValue or DesignList)
            dependence = 0;
        return value;
    }

    private NumberValue Invalid(int offset, string message)
    {
        scope.Report(offset, message);
        dependence = 0;
        return NumberValue.Invalid;
    }

    private Expression Within(Enclosure enclosure, Func<Expression> translate)
    {
        path.Add(enclosure);
        var code = translate();
        path.RemoveAt(path.Count - 1);
        return code;
    }

    /// <summary>An operand is evaluated only if those before it have not settled the result.</summary>
    private Expression TranslateLogic(FormulaNode.Chain chain)
    {
        var outerCount = path.Count;
        List<Expression> operands = [ToBoolean(chain.First)];
        foreach (var operation in chain.Operations)
        {
            path.Add(new Enclosure.Guard(operands[^1], Outcome: chain.FirstOperator == "and"));
            operands.Add(ToBoolean(operation.Operand));
        }

        path.RemoveRange(outerCount, chain.Operations.Count);
        return Accumulate(operands[0], operands[1..], (total, next) => ApplyOperator(chain.FirstOperator, total, next));
    }

    /// <summary>
    /// Applies the steps from the left. A long run of them becomes a list of assignments to a running total, because
    /// compiling a deep tree would need a deep stack.
    /// </summary>
    private static Expression Accumulate<T>(
        Expression first, IReadOnlyList<T> steps, Func<Expression, T, Expression> apply)
    {
        if (steps.Count <= MaxInlineSteps)
            return steps.Aggregate(first, apply);

        var total = Expression.Variable(first.Type);
        List<Expression> statements = [Assign(total, first)];
        foreach (var chunk in steps.Chunk(MaxInlineSteps))
            statements.Add(Assign(total, chunk.Aggregate((Expression)total, apply)));
        return Block([total], statements);
    }

    private static BinaryExpression ApplyOperator(string symbol, Expression left, Expression right) => symbol switch
    {
        "+" => Add(left, right),
        "-" => Subtract(left, right),
        "*" => Multiply(left, right),
        "/" => Divide(left, right),
        "<" => LessThan(left, right),
        "<=" => LessThanOrEqual(left, right),
        ">" => GreaterThan(left, right),
        ">=" => GreaterThanOrEqual(left, right),
        "==" => Equal(left, right),
        "!=" => NotEqual(left, right),
        "and" => AndAlso(left, right),
        _ => OrElse(left, right),
    };

    /// <summary>x^0.5 becomes a square root, and a small whole power a product. Both are quicker than pow.</summary>
    private static Expression RaiseToPower(Expression operand, Expression exponent)
    {
        if (exponent is ConstantExpression { Value: 0.5 })
            return Call(FormulaFunctions.ByName["sqrt"], operand);
        if (exponent is not ConstantExpression { Value: double n } || !IsSmallWholeExponent(n))
            return Call(FormulaFunctions.ByName["pow"], operand, exponent);

        var factor = Expression.Variable(typeof(double));
        var product = Enumerable.Repeat<Expression>(factor, (int)Math.Abs(n)).Aggregate(Multiply);
        return Block([factor], Assign(factor, operand), n > 0 ? product : Divide(Constant(1.0), product));
    }

    private static bool IsSmallWholeExponent(double n) =>
        double.IsInteger(n) && n != 0 && Math.Abs(n) <= MaxPowerAsProduct;

    private Expression TranslateComparison(FormulaNode.Comparison comparison)
    {
        if (comparison.Tolerance is { } tolerance)
        {
            if (comparison.Operations is not [{ Operator: "==" } equality])
                return Invalid(tolerance.Start, MisplacedTolerance).Code;
            var difference = Subtract(ToNumber(comparison.First), ToNumber(equality.Operand));
            return LessThanOrEqual(Call(FormulaFunctions.ByName["abs"], difference), ToNumber(tolerance));
        }

        // The inner operand of 1 <= x <= 2 is evaluated once, and kept in a variable for the next comparison.
        var previous = Expression.Variable(typeof(double));
        var left = ToNumber(comparison.First);
        List<Expression> tests = [];
        foreach (var operation in comparison.Operations)
        {
            tests.Add(ApplyOperator(operation.Operator, left, Assign(previous, ToNumber(operation.Operand))));
            path.Add(new Enclosure.Guard(tests[^1], Outcome: true));
            left = previous;
        }

        path.RemoveRange(path.Count - tests.Count, tests.Count);
        return Block([previous], Accumulate(tests[0], tests[1..], AndAlso));
    }

    private Expression TranslateCall(FormulaNode.Call call)
    {
        if (call is { Function: "if", Arguments: [var test, var then, var otherwise] })
        {
            var holds = ToBoolean(test);
            return Condition(
                holds,
                Within(new Enclosure.Guard(holds, Outcome: true), () => ToNumber(then)),
                Within(new Enclosure.Guard(holds, Outcome: false), () => ToNumber(otherwise)));
        }

        if (call.Function is "sum" or "prod" or "min" or "max")
            return TranslateAggregate(call);
        if (call.Function != "if" && !FormulaFunctions.ByName.ContainsKey(call.Function))
            return ReportUnknownFunction(call);

        Expression[] arguments = [.. call.Arguments.Select(ToNumber)];
        var given = arguments.Length;
        if (call.Function == "if")
            return Invalid(call.Start, $"if takes 3 arguments, as in if(x > 0, a, b), but has {given}.").Code;

        var function = FormulaFunctions.ByName[call.Function];
        var needed = function.GetParameters().Length;
        if (given != needed)
        {
            var noun = needed == 1 ? "argument" : "arguments";
            return Invalid(call.Start, $"{call.Function} takes {needed} {noun}, but has {given}.").Code;
        }

        return call.Function == "pow" ? RaiseToPower(arguments[0], arguments[1]) : Call(function, arguments);
    }

    private Expression ReportUnknownFunction(FormulaNode.Call call)
    {
        // The arguments are translated only to report the other errors in them.
        foreach (var argument in call.Arguments.TakeWhile(argument => argument is not FormulaNode.Range))
            Translate(argument);

        var name = call.Function;
        string[] known = [.. FormulaFunctions.ByName.Keys, "if", "sum", "prod", "count"];
        var hint = name is "len" or "length" or "size" ? " Did you mean 'count'?" : Names.Suggestion(name, known);
        if (Find(name) is ListValue)
            hint = $" An index goes in brackets: {name}[1].";
        if (hint == "")
            hint = $" There are {string.Join(", ", known)}.";
        return Invalid(call.Start, $"there is no function '{name}'.{hint}").Code;
    }
}
