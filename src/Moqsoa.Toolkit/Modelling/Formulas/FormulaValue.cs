using System.Linq.Expressions;

namespace Moqsoa.Toolkit;

/// <summary>What a part of a formula stands for.</summary>
internal abstract class FormulaValue;

/// <summary>A number or a condition.</summary>
internal sealed class NumberValue(Expression code) : FormulaValue
{
    /// <summary>Stands in for a part with an error. It is not a constant, so that it causes no further error.</summary>
    public static NumberValue Invalid { get; } = new(Expression.Default(typeof(double)));

    public Expression Code => code;
}

/// <summary>One of some texts: the value of a choice, or a cell in a column of text.</summary>
/// <param name="name">The variable or the column.</param>
/// <param name="position">The position of the text among <paramref name="texts"/>, from 0, as a double.</param>
/// <param name="texts">All that it can be.</param>
internal sealed class ChoiceValue(string name, Expression position, IReadOnlyList<string> texts) : FormulaValue
{
    public string Name => name;

    public Expression Position => position;

    public IReadOnlyList<string> Texts => texts;

    /// <summary>For a cell, why it cannot serve as a number, with its file and line.</summary>
    public string? NumberError { get; init; }
}

/// <summary>What can be indexed and summed over: a list of variables, a table, or a row or column of one.</summary>
internal abstract class ListValue : FormulaValue
{
    public abstract string Name { get; }

    public abstract int Count { get; }

    /// <summary>What messages call one of its parts.</summary>
    public virtual string Noun => "item";

    /// <summary>Whether its innermost parts are <see cref="ChoiceValue"/>s.</summary>
    public virtual bool HoldsText => false;

    /// <summary>The part at a position from 0, which is an int and is in range.</summary>
    public abstract FormulaValue At(Expression position, FormulaSite site);

    /// <summary>The position from 0 of the part that each text names.</summary>
    /// <param name="keys">The texts.</param>
    /// <param name="keyName">The variable that has them as its choices, if any.</param>
    /// <exception cref="InputException">A text names no part, or several.</exception>
    public virtual int[] PositionsOf(IReadOnlyList<string> keys, string? keyName) =>
        throw new InputException($"the items of {Name} have numbers, not names. Only a table is looked up by text.");

    /// <summary>What <c>NAME.column</c> stands for.</summary>
    /// <exception cref="InputException">There is no such column.</exception>
    public virtual ListValue Column(string name) =>
        throw new InputException($"{Name} is no table, so it has no column '{name}'.");
}
