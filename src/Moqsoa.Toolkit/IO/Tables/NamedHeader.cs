namespace Moqsoa.Toolkit;

/// <summary>
/// The line of a table that names a problem's variables, and the separator that it shows. A table of choices may have
/// no number to find these by, and the choices may have spaces, commas and semicolons of their own.
/// </summary>
internal sealed record NamedHeader(int Line, char Separator)
{
    private const int SampleRows = 20;

    /// <summary>The first line that has the most names; null unless that is more than half of the variables.</summary>
    public static NamedHeader? Find(string text, string separators, ProblemShape shape)
    {
        var names = Quantity.AllNames(shape);
        NamedHeader? best = null;
        var mostNames = (All: 0, Exact: 0);
        foreach (var separator in separators)
        {
            foreach (var row in FirstRows(text, separator))
            {
                var matches = new HeadingIndex(row, null, null).Match(names);
                var found = (matches.Count, matches.Count(match => match.Value[0].Text == match.Key));
                var variables = shape.Variables.Count(variable => matches.ContainsKey(variable.Name));
                if (2 * variables > shape.Variables.Count && found.CompareTo(mostNames) > 0)
                    (best, mostNames) = (new NamedHeader(row.Line, separator), found);
            }
        }

        return best;
    }

    private static List<TableRow> FirstRows(string text, char separator)
    {
        List<TableRow> rows = [];
        try
        {
            foreach (var row in new TableText("", text, separator).Rows().Take(SampleRows))
                rows.Add(row);
        }
        catch (InputException)
        {
            // Under a wrong separator, a quotation mark may seem to be left open.
        }

        return rows;
    }
}
