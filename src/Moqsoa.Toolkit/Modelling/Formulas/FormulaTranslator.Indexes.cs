using System.Linq.Expressions;
using static System.Linq.Expressions.Expression;

namespace Moqsoa.Toolkit;

// Items of lists, and columns, rows and cells of tables.
internal sealed partial class FormulaTranslator
{
    /// <summary>The name that a node is, or such as "a[1][2]" for an item with plain numbers; otherwise null.</summary>
    public static string? PlainName(FormulaNode node) => node switch
    {
        FormulaNode.Name name => name.Text,
        FormulaNode.Index { Subscript: FormulaNode.Number number } index when PlainName(index.List) is { } list =>
            $"{list}[{number.Text}]",
        _ => null,
    };

    private static FormulaNode RootOf(FormulaNode node) => node switch
    {
        FormulaNode.Index index => RootOf(index.List),
        FormulaNode.Member member => RootOf(member.Table),
        _ => node,
    };

    private FormulaValue TranslateIndex(FormulaNode.Index index)
    {
        if (FindItem(index) is { } item)
        {
            stepsPerPass++;
            return Depend(item);
        }

        if (ToList(index.List) is not { } list)
            return NumberValue.Invalid;

        var site = SiteOf(index);
        try
        {
            var position = PositionIn(list, index.Subscript, site);
            return position is DefaultExpression ? Depend(NumberValue.Invalid) : list.At(position, site);
        }
        catch (InputException error)
        {
            return Invalid(index.Subscript.Start, error.Message);
        }
    }

    private FormulaValue? FindItem(FormulaNode.Index index) =>
        PlainName(index) is { } name && !indexes.ContainsKey(((FormulaNode.Name)RootOf(index)).Text)
            ? scope.Find(name)
            : null;

    private Expression PositionIn(ListValue list, FormulaNode subscript, FormulaSite site)
    {
        // Only a table has keys, and there a quoted word is one. Backticks still quote a name that is defined.
        if (subscript is FormulaNode.Name { Quote: not null } word
            && (Find(word.Text) is null || (word.Quote != '`' && list is not DesignList)))
        {
            return Constant(list.PositionsOf([word.Text], keyName: null)[0]);
        }

        var value = Translate(subscript);
        if (value is ChoiceValue choice)
        {
            var positions = list.PositionsOf(choice.Texts, choice.Name);
            return ArrayIndex(Constant(positions), Convert(choice.Position, typeof(int)));
        }

        var number = ToNumber(value, subscript);
        return number is DefaultExpression ? number : site.Position(number, list);
    }

    private FormulaValue TranslateMember(FormulaNode.Member member)
    {
        try
        {
            return (FormulaValue?)ToList(member.Table)?.Column(member.Column.Text) ?? NumberValue.Invalid;
        }
        catch (InputException error)
        {
            return Invalid(member.Column.Start, error.Message);
        }
    }

    /// <summary>The list or table that a node stands for, or null after reporting an error.</summary>
    private ListValue? ToList(FormulaNode node)
    {
        var value = Translate(node);
        if (value is ListValue or NumberValue { Code: DefaultExpression })
            return value as ListValue;

        var isOutput = node is FormulaNode.Name name && Find(name.Text) is null;
        var hint = isOutput ? " An output whose name has brackets or a dot goes in backticks." : "";
        Invalid(node.Start, $"{formula.TextOf(node)} is a single value, not a list or a table.{hint}");
        return null;
    }

    /// <summary>A length is a constant, even that of a list of variables.</summary>
    private NumberValue TranslateCount(FormulaNode.Call call)
    {
        if (call.Arguments is not [not FormulaNode.Range and var argument])
        {
            return Invalid(
                call.Start,
                "count takes one list or table, as in count(items). To count cases, write sum(i in 1..9, x[i] > 0).");
        }

        var before = dependence;
        if (ToList(argument) is not { } list)
            return NumberValue.Invalid;
        dependence = before;
        return new NumberValue(Constant((double)list.Count));
    }

    private FormulaSite SiteOf(FormulaNode node)
    {
        CanFail = true;
        return new FormulaSite(new(() => formula.TextOf(node)), scope, path, message => Invalid(node.Start, message));
    }
}
