namespace Moqsoa.Reporting.Drawing;

/// <summary>Measures the text of a figure, and fits it into the room that there is.</summary>
internal static class PlotText
{
    private const int MaxSettingLength = 16;
    private const int MinSettingLength = 4;

    /// <summary>Adds a panel's title, on two lines if it does not fit on one.</summary>
    public static Markup Title(this Markup markup, double center, double width, string title)
    {
        var lineLength = (int)(width / (0.58 * PlotStyle.FontSize));

        // Two lines hold less than twice as much as one, as the first ends between words.
        title = ShortenSettings(title, lineLength * 3 / 2);
        markup.Raw("<g font-weight='bold'>");
        if (title.Length <= lineLength)
            return markup.Text(center, 22, title).Raw("</g>");

        // The first line ends after its last separator if the rest then fits on the second, and else when it is full.
        var afterSeparator = title.LastIndexOfAny([' ', ',', '(', '['], lineLength - 1) + 1;
        var split = afterSeparator >= Math.Max(1, title.Length - lineLength) ? afterSeparator : lineLength;
        split = CharacterStart(title, split);
        return markup
            .Text(center, 11, title[..split])
            .Text(center, 24, Shorten(title[split..], lineLength))
            .Raw("</g>");
    }

    /// <summary>
    /// Shortens a long name. Variants such as "nsga2 population=20" differ in their values, so the names of settings
    /// are cut first, and only then the middle of the whole.
    /// </summary>
    public static string Shorten(string text, int maxLength = 48) =>
        DropMiddle(ShortenSettings(text, maxLength), maxLength);

    /// <summary>The width of a text in pixels. It is a generous estimate, as the reader's font is not known.</summary>
    public static double Width(string text)
    {
        var ems = 0.0;
        foreach (var character in text)
        {
            ems += character switch
            {
                >= '\u2E80' => 1, // East Asian scripts start here.
                '…' => 1,
                'm' or 'w' or '=' or '+' or (>= 'A' and <= 'Z') => 0.85,
                'i' or 'l' or '.' or ',' or ' ' or 't' or 'f' => 0.33,
                _ => 0.62,
            };
        }

        return ems * PlotStyle.FontSize;
    }

    public static double MaxWidth(IEnumerable<string> texts)
    {
        var widest = 0.0;
        foreach (var text in texts)
            widest = Math.Max(widest, Width(text));
        return widest;
    }

    private static string ShortenSettings(string text, int maxLength)
    {
        var shortened = text;
        for (var length = MaxSettingLength; length >= MinSettingLength && shortened.Length > maxLength; length--)
            shortened = string.Join(' ', text.Split(' ').Select(word => ShortenSetting(word, length)));
        return shortened;
    }

    /// <summary>Keeps the start of the last part of a setting's path, which says the most.</summary>
    private static string ShortenSetting(string word, int maxLength)
    {
        var end = word.IndexOf('=', StringComparison.Ordinal);
        if (end <= maxLength)
            return word;
        var start = word.LastIndexOf('.', end) + 1;
        var name = word[start..end];
        if (name.Length > maxLength)
            name = name[..CharacterStart(name, maxLength - 1)] + "…";
        return (start > 0 ? "…" : "") + name + word[end..];
    }

    private static string DropMiddle(string text, int maxLength)
    {
        if (text.Length <= maxLength)
            return text;
        var headLength = maxLength / 3;
        var tailLength = maxLength - headLength - 1;
        var headEnd = CharacterStart(text, headLength);
        var tailStart = CharacterStart(text, text.Length - tailLength);
        return $"{text[..headEnd]}…{text[tailStart..]}";
    }

    /// <summary>Moves a cut back by one if it would split a surrogate pair, whose halves are no characters.</summary>
    private static int CharacterStart(string text, int index) =>
        index > 0 && index < text.Length && char.IsLowSurrogate(text[index]) ? index - 1 : index;
}
