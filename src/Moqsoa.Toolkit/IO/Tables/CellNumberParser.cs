namespace Moqsoa.Toolkit;

/// <summary>
/// Reads the numbers of one table. <c>1,250</c> and <c>1.250</c> could have a decimal mark or a thousands separator, so
/// it first looks for cells such as <c>0,5</c> that show which decimal mark the table uses.
/// </summary>
internal sealed class CellNumberParser(char separator)
{
    // The last two are the no-break space and the narrow no-break space.
    private const string ThousandsSeparators = ",.'\u00A0\u202F";

    private bool usesDecimalComma;
    private bool usesDecimalPoint;

    // The first number with a point, even one such as 1.250 that does not prove it to be the decimal mark.
    private string? firstWithPoint;

    // What separates the thousands in a cell with both marks, such as 1,234.5.
    private char? thousandsMark;

    /// <summary>The mark to write further numbers with. Semicolons suggest a comma, until a number says more.</summary>
    public char DecimalMark => UsesOnlyDecimalComma || (separator == ';' && firstWithPoint is null) ? ',' : '.';

    /// <summary>
    /// A number such as <c>7.850</c>, if semicolons suggest that its point marks thousands and no cell settles that.
    /// It is read with a decimal point.
    /// </summary>
    public string? DoubtfulNumber => separator == ';' && !usesDecimalPoint && !usesDecimalComma ? firstWithPoint : null;

    private bool UsesOnlyDecimalComma => usesDecimalComma && !usesDecimalPoint;

    /// <summary>Learns the decimal mark from a cell. It must see every cell before <see cref="Read"/>.</summary>
    public void Observe(string cell)
    {
        var (comma, point) = (cell.LastIndexOf(','), cell.LastIndexOf('.'));
        if (thousandsMark is null && comma >= 0 && point >= 0 && TryParse(cell, out _))
            thousandsMark = cell[Math.Min(comma, point)];
        if (comma > point)
        {
            // Spreadsheets separate cells with semicolons where the comma is the decimal mark.
            if (!usesDecimalComma && (separator == ';' || !MayHaveThousands(cell, ',')))
                usesDecimalComma = TryParse(cell, out _);
        }
        else if (!usesDecimalPoint && point >= 0)
        {
            usesDecimalPoint = !MayHaveThousands(cell, '.') && TryParse(cell, out _);
            if (firstWithPoint is null && TryParse(cell, out _))
                firstWithPoint = cell;
        }
    }

    /// <summary>Reads a number with either decimal mark, without regard to the rest of the table.</summary>
    public static bool TryParse(string cell, out double value)
    {
        if (Numbers.TryParse(cell, out value))
            return true;

        // The last mark is the decimal one. The digits before it may be in groups of three, as in 1.234,5 and 1'234.5.
        var mark = cell.AsSpan().LastIndexOfAny(',', '.');
        if (mark >= 0 && mark == cell.Length - 1)
            return false;
        var whole = mark < 0 ? cell : cell[..mark];
        foreach (var separator in ThousandsSeparators)
        {
            if ((mark < 0 || cell[mark] != separator) && MayHaveThousands(whole, separator))
                whole = whole.Replace(separator.ToString(), "", StringComparison.Ordinal);
        }

        return Numbers.TryParse(mark < 0 ? whole : $"{whole}.{cell.AsSpan(mark + 1)}", out value);
    }

    /// <summary>Reads a cell. Returns null, or else the error, worded to follow "column 'x' ".</summary>
    public string? Read(string cell, out double value)
    {
        if (thousandsMark is { } mark && usesDecimalComma != usesDecimalPoint && MayHaveThousands(cell, mark))
            cell = cell.Replace(mark.ToString(), "", StringComparison.Ordinal);
        if (!TryParse(cell, out value))
        {
            if (cell == "")
                return "is empty, but needs a number.";
            var expected = CellText.IsValue(cell) ? "finite number" : "number";
            return $"has '{CellText.Shorten(cell)}', which is not a {expected}.";
        }

        if (cell.Contains(',', StringComparison.Ordinal) && MayHaveThousands(cell, ',') && !UsesOnlyDecimalComma)
        {
            return $"has '{cell}', where the comma may mark thousands or decimals. "
                + $"Write {cell.Replace(",", "", StringComparison.Ordinal)} or {cell.Replace(',', '.')}.";
        }

        if (usesDecimalComma && MayHaveThousands(cell, '.'))
        {
            return $"has '{cell}' among decimal commas, so the point may mark thousands or decimals. "
                + $"Write {cell.Replace(".", "", StringComparison.Ordinal)} or {cell.Replace('.', ',')}.";
        }

        return null;
    }

    /// <summary>Whether the text could be a whole number with thousands separators, such as <c>12,500</c>.</summary>
    private static bool MayHaveThousands(ReadOnlySpan<char> text, char separator)
    {
        text = text.Trim().TrimStart("+-\u2212");
        if (text.Length < 5 || text.Length % 4 == 0 || text[0] == '0')
            return false;
        for (var i = 0; i < text.Length; i++)
        {
            var needsSeparator = (text.Length - i) % 4 == 0;
            if (needsSeparator ? text[i] != separator : !char.IsAsciiDigit(text[i]))
                return false;
        }

        return true;
    }
}
