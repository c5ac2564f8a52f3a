using System.Linq.Expressions;
using static System.Linq.Expressions.Expression;

namespace Moqsoa.Toolkit;

// Comparisons of a choice with a text, or with another choice.
internal sealed partial class FormulaTranslator
{
    /// <summary>Whether it is a single == or != with a choice on one side. This reports nothing.</summary>
    public bool ComparesChoices(FormulaNode.Comparison comparison)
    {
        if (comparison is not { Tolerance: null, Operations: [{ Operator: "==" or "!=" } operation] })
            return false;
        if (HoldsText(comparison.First) || HoldsText(operation.Operand))
            return true;

        // Beside a variable that has an error, a quoted word is most likely a text, and needs no error of its own.
        return Peek(comparison.First) == NumberValue.Invalid && operation.Operand is FormulaNode.Name { Quote: { } };
    }

    private static string Quoted(string text) => text.Contains('"', StringComparison.Ordinal)
        ? $"'{text}'"
        : $"\"{text}\"";

    private bool HoldsText(FormulaNode node) => Peek(node) is ChoiceValue or ListValue { HoldsText: true };

    /// <summary>The value, or else the list, that a node reads. Unlike translating, this has no effects.</summary>
    private FormulaValue? Peek(FormulaNode node)
    {
        try
        {
            return node switch
            {
                FormulaNode.Name name => Find(name.Text),
                FormulaNode.Index index => FindItem(index) ?? Peek(index.List),
                FormulaNode.Member member => (Peek(member.Table) as ListValue)?.Column(member.Column.Text),
                _ => null,
            };
        }
        catch (InputException)
        {
            return null;
        }
    }

    private Expression CompareChoices(FormulaNode.Comparison comparison)
    {
        var (first, second) = (comparison.First, comparison.Operations[0].Operand);
        if (HoldsText(second) && (!HoldsText(first) || first is FormulaNode.Name { Quote: '"' or '\'' }))
            (first, second) = (second, first);

        var value = Translate(first);
        if (value is not ChoiceValue choice)
            return ToNumber(value, first);
        var areEqual = second is FormulaNode.Name word && IsText(word, choice)
            ? EqualsText(choice, word)
            : EqualsChoice(choice, second);
        return comparison.Operations[0].Operator == "==" || areEqual is DefaultExpression ? areEqual : Not(areEqual);
    }

    /// <summary>Whether a word beside a choice is meant as a text, and not as a name.</summary>
    private bool IsText(FormulaNode.Name word, ChoiceValue choice) => Find(word.Text) switch
    {
        null => true,
        ChoiceValue => word.Quote is '"' or '\'' && choice.Texts.Contains(word.Text),
        var other => word.Quote is not null || (other != NumberValue.Invalid && choice.Texts.Contains(word.Text)),
    };

    private Expression EqualsText(ChoiceValue choice, FormulaNode.Name word)
    {
        var position = choice.Texts.ToList().IndexOf(word.Text);
        if (position >= 0 && word.Quote is not null)
            return Equal(choice.Position, Constant((double)position));
        if (position >= 0)
            return Invalid(word.Start, $"a text goes in quotes: {Quoted(word.Text)}.").Code;

        var hint = Names.Suggestion(word.Text, choice.Texts);
        if (hint == "")
            hint = $" It is one of {Wording.List(choice.Texts)}.";
        return Invalid(word.Start, $"{choice.Name} is never '{word.Text}'.{hint}").Code;
    }

    private Expression EqualsChoice(ChoiceValue choice, FormulaNode node)
    {
        var value = node is FormulaNode.Number ? null : Translate(node);
        if (value is NumberValue { Code: DefaultExpression } invalid)
            return invalid.Code;
        if (value is not ChoiceValue other)
        {
            var example = Quoted(choice.Texts.FirstOrDefault(text => text == formula.TextOf(node)) ?? choice.Texts[0]);
            var message = $"{choice.Name} is text, so compare it with a choice, or a text in quotes such as {example}.";
            return Invalid(node.Start, message).Code;
        }

        var positions = other.Texts.Index().ToDictionary(text => text.Item, text => (double)text.Index);
        double[] amongOthers = [.. choice.Texts.Select(text => positions.GetValueOrDefault(text, -1))];
        if (amongOthers.All(position => position < 0))
            return Invalid(node.Start, $"{choice.Name} and {other.Name} have no text in common.").Code;
        return Equal(ArrayIndex(Constant(amongOthers), Convert(choice.Position, typeof(int))), other.Position);
    }

    private string DescribeTextAsNumber(ChoiceValue choice, FormulaNode node)
    {
        var text = formula.TextOf(node);
        return choice.NumberError ?? $"{text} is a choice, which is no number and has no order. Compare it, as in "
            + $"{text} == {Quoted(choice.Texts[0])}, or look it up in a table, as in table.column[{text}].";
    }
}
