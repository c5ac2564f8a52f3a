namespace Moqsoa.Toolkit;

/// <summary>
/// A node of a formula's syntax tree, which spans its text from <see cref="Start"/> up to <see cref="End"/>.
/// </summary>
internal abstract record FormulaNode
{
    public int Start { get; init; }

    public int End { get; init; }

    /// <summary>A number as written, with any suffix.</summary>
    public sealed record Number(string Text) : FormulaNode;

    /// <summary>An identifier, without any quotes around it. In quotes, it may also be a choice's text.</summary>
    public sealed record Name(string Text, char? Quote = null) : FormulaNode;

    /// <summary>An item, such as <c>take[i]</c>. <c>d[i, j]</c> has the same tree as <c>d[i][j]</c>.</summary>
    public sealed record Index(FormulaNode List, FormulaNode Subscript) : FormulaNode;

    /// <summary>A column of a table, such as <c>items.price</c>.</summary>
    public sealed record Member(FormulaNode Table, Name Column) : FormulaNode;

    /// <summary>The argument <c>i in 1..9</c>, or without a last number, <c>s in sites</c>.</summary>
    public sealed record Range(string Counter, FormulaNode First, FormulaNode? Last) : FormulaNode;

    /// <summary>A function call, such as <c>max(a, b)</c>.</summary>
    public sealed record Call(string Function, IReadOnlyList<FormulaNode> Arguments) : FormulaNode;

    /// <summary>A sign or <c>not</c>, and its operand.</summary>
    public sealed record Unary(string Operator, FormulaNode Operand) : FormulaNode;

    /// <summary>A power, such as <c>x^2</c>.</summary>
    public sealed record Power(FormulaNode Base, FormulaNode Exponent) : FormulaNode;

    /// <summary>
    /// One or more binary operators of one precedence, applied from the left, such as <c>a + b - c</c>. It is a flat
    /// list, so that a long sum needs no deep recursion.
    /// </summary>
    public sealed record Chain(FormulaNode First, IReadOnlyList<Operation> Operations) : FormulaNode
    {
        public string FirstOperator => Operations[0].Operator;
    }

    /// <summary>A comparison, such as <c>1 &lt;= x &lt;= 2</c> or <c>x == 1 +/- 0.1</c>.</summary>
    public sealed record Comparison(FormulaNode First, IReadOnlyList<Operation> Operations, FormulaNode? Tolerance)
        : FormulaNode;

    /// <summary>A binary operator in its standard spelling, its position, and its right operand.</summary>
    public sealed record Operation(string Operator, int Offset, FormulaNode Operand);
}
