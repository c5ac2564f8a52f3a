using System.Text.RegularExpressions;
using Parlot;
using Parlot.Fluent;
using static Parlot.Fluent.Parsers;

namespace Moqsoa.Toolkit;

/// <summary>
/// Parses a formula's text into a syntax tree. No other type mentions the parser library Parlot, so that is loaded only
/// when a formula is read.
/// </summary>
internal static partial class FormulaGrammar
{
    private const string MissingOperand = "a number, a name or '(' must come here.";
    private const string RangeAdvice = "a range comes first, with the name of its index, as in sum(i in 1..9, x[i]).";
    private const int MaxSelectors = 4;

    private static readonly Parser<FormulaNode> RootParser = Build();

    /// <summary>The root of the syntax tree, or null after reporting an error.</summary>
    public static FormulaNode? Parse(string text, FormulaErrorHandler report)
    {
        try
        {
            var context = new NestingContext(text);
            var result = new ParseResult<FormulaNode>();
            RootParser.Parse(context, ref result);
            var end = SkipSpaces(text, context.Scanner.Cursor.Offset);
            if (end == text.Length)
                return result.Value;
            report(end, DescribeUnexpected(text[end]));
        }
        catch (ParseException error)
        {
            report(SkipSpaces(text, error.Position.Offset), error.Message);
        }

        return null;
    }

    private static string DescribeUnexpected(char c) => c switch
    {
        ')' => "this ')' has no '('.",
        ']' => "this ']' has no '['.",
        '[' => "only the name of a list or a table can be indexed. To group, use '(' and ')'.",
        ',' => "a ',' belongs between the arguments of a function. Decimals take a point.",
        _ when c == '(' || char.IsLetterOrDigit(c) => "an operator must come here. A product needs its '*'.",
        _ => $"'{c}' is not an operator. These are + - * / ^ < <= > >= == != and or not.",
    };

    /// <summary>The precedence, from the highest: ^, signs, * and /, + and -, comparisons, not, and, or.</summary>
    private static Parser<FormulaNode> Build()
    {
        var expression = Deferred<FormulaNode>();
        var signed = Deferred<FormulaNode>();
        var negated = Deferred<FormulaNode>();
        var minus = Operator("-", "−");

        signed.Parser = OneOf(Unary(OneOf(minus, Operator("+")), signed), Power(Atom(expression), signed));
        var product = Chain(signed, OneOf(Operator("*"), Operator("/")));
        var sum = Chain(product, OneOf(Operator("+").WhenNotFollowedBy(Literals.Text("/-")), minus));
        negated.Parser = OneOf(Unary(Keyword("not"), negated), Comparison(sum));
        var conjunction = Chain(negated, Keyword("and").Or(Operator("&&").Then("and")));
        expression.Parser = Chain(conjunction, Keyword("or").Or(Operator("||").Then("or")));
        return expression.ElseError(MissingOperand);
    }

    /// <summary>A number, a name, a function call, or an expression in parentheses.</summary>
    private static Parser<FormulaNode> Atom(Parser<FormulaNode> expression)
    {
        var open = Terms.Char('(');
        var close = Terms.Char(')').ElseError("a ')' or an operator must come here.");
        var number = Token(NumberPattern()).Then<FormulaNode>(text => new FormulaNode.Number(text));
        var quotedName = Token(QuotedPattern()).Then<FormulaNode>(text => new FormulaNode.Name(text[1..^1], text[0]));
        var argument = new NestedParser(OneOf(Range(expression), expression));
        var otherRange = OneOf(Terms.Text(".."), Terms.Text(":"), Keyword("for"));
        var closeArguments = Terms.Char(')')
            .Or(otherRange.Error<char>(RangeAdvice))
            .ElseError("a ')' or an operator must come here.");
        var argumentList = open.SkipAnd(Separated(Terms.Char(','), argument)).AndSkip(closeArguments);
        var nameOrCall = Token(NamePattern())
            .And(argumentList.Else((IReadOnlyList<FormulaNode>)[]))
            .Then<FormulaNode>(parts => parts switch
            {
                (var name, []) => new FormulaNode.Name(name),
                var (name, arguments) => new FormulaNode.Call(name, arguments),
            });
        var inParentheses = open.SkipAnd(new NestedParser(expression)).AndSkip(close);
        var named = WithSelectors(WithPosition(OneOf(quotedName, nameOrCall)), quotedName, expression);
        return OneOf(WithPosition(number), named, inParentheses);
    }

    private static Parser<FormulaNode> Range(Parser<FormulaNode> expression)
    {
        var counter = Token(CounterPattern()).AndSkip(Keyword("in"));
        var optionalLast = ZeroOrMany(Terms.Text("..").SkipAnd(expression.ElseError(MissingOperand)), 1);
        return WithPosition(counter.And(expression.ElseError(MissingOperand)).And(optionalLast).Then<FormulaNode>(
            parts => new FormulaNode.Range(parts.Item1, parts.Item2, parts.Item3 is [var last] ? last : null)));
    }

    /// <summary>A name with any <c>[i]</c>, <c>[i, j]</c> and <c>.column</c> after it.</summary>
    private static Parser<FormulaNode> WithSelectors(
        Parser<FormulaNode> name, Parser<FormulaNode> quotedName, Parser<FormulaNode> expression)
    {
        var subscripts = Terms.Char('[')
            .SkipAnd(Separated(Terms.Char(','), new NestedParser(expression)))
            .AndSkip(Terms.Char(']').ElseError("a ']' or an operator must come here."))
            .Then((context, _, _, nodes) => new Selector(nodes, IsColumn: false, context.Scanner.Cursor.Offset));
        var word = Token(NamePattern()).Then<FormulaNode>(text => new FormulaNode.Name(text));
        var column = Token(DotPattern())
            .SkipAnd(WithPosition(OneOf(quotedName, word)))
            .Then(node => new Selector([node], IsColumn: true, node.End));
        return name.And(ZeroOrMany(OneOf(subscripts, column))).Then((context, _, _, parts) =>
        {
            var (node, selectors) = parts;
            if (selectors.Sum(selector => selector.Nodes.Count) > MaxSelectors)
                throw new ParseException("no list or table takes so many indexes.", context.Scanner.Cursor.Position);
            return selectors.Aggregate(node, (target, selector) => selector.ApplyTo(target));
        });
    }

    /// <summary>The exponent takes in any further powers, so 2^3^2 is 2^(3^2).</summary>
    private static Parser<FormulaNode> Power(Parser<FormulaNode> atom, Parser<FormulaNode> exponent)
    {
        var exponents = ZeroOrMany(Operator("^", "**").SkipAnd(new NestedParser(exponent)));
        return WithPosition(atom.And(exponents).Then(parts => parts switch
        {
            (var operand, []) => operand,
            var (operand, found) => new FormulaNode.Power(operand, found[0]),
        }));
    }

    private static Parser<FormulaNode> Comparison(Parser<FormulaNode> sum)
    {
        var relation = OneOf(
            Operator("<=", "≤"),
            Operator(">=", "≥"),
            Operator("==", "="),
            Operator("!="),
            Operator("<"),
            Operator(">"));
        var optionalTolerance = ZeroOrMany(Operator("+/-", "±").SkipAnd(sum.ElseError(MissingOperand)), 1);
        return WithPosition(sum.And(Operations(relation, sum)).And(optionalTolerance).Then(parts => parts switch
        {
            (var first, [], []) => first,
            (var first, var operations, [var tolerance]) => new FormulaNode.Comparison(first, operations, tolerance),
            var (first, operations, _) => new FormulaNode.Comparison(first, operations, null),
        }));
    }

    private static Parser<FormulaNode> Unary(Parser<string> operators, Parser<FormulaNode> operand) => WithPosition(
        operators.And(new NestedParser(operand))
            .Then<FormulaNode>(parts => new FormulaNode.Unary(Operator: parts.Item1, Operand: parts.Item2)));

    private static Parser<FormulaNode> Chain(Parser<FormulaNode> operand, Parser<string> operators) =>
        WithPosition(operand.And(Operations(operators, operand)).Then(parts => parts switch
        {
            (var first, []) => first,
            var (first, operations) => new FormulaNode.Chain(first, operations),
        }));

    private static Parser<IReadOnlyList<FormulaNode.Operation>> Operations(
        Parser<string> operators, Parser<FormulaNode> operand) =>
        ZeroOrMany(operators.And(operand.ElseError(MissingOperand)).Then((context, start, _, parts) =>
        {
            var (symbol, right) = parts;
            return new FormulaNode.Operation(symbol, SkipSpaces(context.Scanner.Buffer, start), right);
        }));

    /// <summary>Matches either spelling of an operator, and gives the standard one.</summary>
    private static Parser<string> Operator(string standard, string? alternative = null) => alternative is null
        ? Terms.Text(standard)
        : Terms.Text(standard).Or(Terms.Text(alternative)).Then(standard);

    private static Parser<string> Keyword(string word) => Token(NamePattern()).When((_, text) => text == word);

    private static Parser<string> Token(Regex pattern) => SkipWhiteSpace(new RegexParser(pattern));

    /// <summary>Gives a new node its position. A node that an inner rule made already has one, and keeps it.</summary>
    private static Parser<FormulaNode> WithPosition(Parser<FormulaNode> parser) =>
        parser.Then((context, start, _, node) => node.End > 0
            ? node
            : node with { Start = SkipSpaces(context.Scanner.Buffer, start), End = context.Scanner.Cursor.Offset });

    private static int SkipSpaces(string text, int offset) => text.Length - text.AsSpan(offset).TrimStart().Length;

    [GeneratedRegex(@"\G(?:[0-9][0-9_]*(?:\.(?!\.))?[0-9_]*|\.[0-9][0-9_]*)(?:[eE][+-]?[0-9]+)?\w*")]
    private static partial Regex NumberPattern();

    [GeneratedRegex(@"\G[\p{L}_]\w*")]
    private static partial Regex NamePattern();

    [GeneratedRegex("""\G(?:`[^`]+`|'[^']+'|"[^"]+")""")]
    private static partial Regex QuotedPattern();

    // A variable may be named 'in', and then "not in" is a condition.
    [GeneratedRegex(@"\G(?!not\b)[\p{L}_]\w*(?=\s+in\b)")]
    private static partial Regex CounterPattern();

    [GeneratedRegex("""\G\.(?=[\p{L}_`'"])""")]
    private static partial Regex DotPattern();

    /// <summary>The indexes in one pair of brackets, or the name of a column, and where they end.</summary>
    private sealed record Selector(IReadOnlyList<FormulaNode> Nodes, bool IsColumn, int End)
    {
        public FormulaNode ApplyTo(FormulaNode target) => Nodes.Aggregate(target, (inner, node) => IsColumn
            ? new FormulaNode.Member(inner, (FormulaNode.Name)node) { Start = target.Start, End = End }
            : new FormulaNode.Index(inner, node) { Start = target.Start, End = End });
    }

    /// <summary>The state of one parse, with its current depth of nesting.</summary>
    private sealed class NestingContext(string text) : ParseContext(new Scanner(text))
    {
        public int Depth { get; set; }
    }

    /// <summary>Matches a regular expression at the current position.</summary>
    private sealed class RegexParser(Regex pattern) : Parser<string>
    {
        public override bool Parse(ParseContext context, ref ParseResult<string> result)
        {
            var match = pattern.Match(context.Scanner.Buffer, context.Scanner.Cursor.Offset);
            if (!match.Success)
                return false;
            context.Scanner.Cursor.Advance(match.Length);
            result.Set(match.Index, match.Index + match.Length, match.Value);
            return true;
        }
    }

    /// <summary>
    /// Parses a required operand one level of nesting down. Every recursion of the grammar passes through here, so the
    /// limit on nesting prevents a stack overflow.
    /// </summary>
    private sealed class NestedParser(Parser<FormulaNode> inner) : Parser<FormulaNode>
    {
        public override bool Parse(ParseContext context, ref ParseResult<FormulaNode> result)
        {
            var nesting = (NestingContext)context;
            if (++nesting.Depth > ParsedFormula.MaxNesting)
            {
                throw new ParseException(
                    $"this is past the limit on formula nesting, {ParsedFormula.MaxNesting} levels. "
                        + "Name the inner parts under 'let'.",
                    context.Scanner.Cursor.Position);
            }

            if (!inner.Parse(context, ref result))
                throw new ParseException(MissingOperand, context.Scanner.Cursor.Position);
            nesting.Depth--;
            return true;
        }
    }
}
