namespace Moqsoa.Hosting.Yaml;

/// <summary>A single YAML value, kept as text. Binding decides whether it is a number or a boolean.</summary>
internal sealed record Scalar(SourceLocation Location, string Text, bool IsQuoted = false) : Node(Location)
{
    /// <summary>
    /// For a value over several lines, its raw text in the file, starting at <see cref="Node.Location"/>.
    /// </summary>
    public string? SourceText { get; init; }

    /// <summary>Whether <see cref="CommaJoiner"/> made it of what YAML reads as several values.</summary>
    public bool IsJoined { get; init; }

    /// <summary>Whether it is written in quotes, so that no other program takes it for a number or a boolean.</summary>
    public bool KeepsQuotes { get; init; }

    /// <summary>A scalar that is always text. It is quoted if it would otherwise be null, as "" or "~" would.</summary>
    public static Scalar OfText(SourceLocation location, string text) =>
        new(location, text, IsQuoted: new Scalar(location, text).IsNull);

    /// <summary>Where in the file the character at <paramref name="offset"/> in the text was written.</summary>
    public SourceLocation LocationOf(int offset)
    {
        var quoteWidth = IsQuoted ? 1 : 0;
        if (SourceText is null)
            return offset > 0 ? Location with { Column = Location.Column + offset + quoteWidth } : Location;

        // The text of a block scalar starts on the line after its '>' or '|'.
        var start = SourceText[0] is '>' or '|' ? SourceText.IndexOf('\n') + 1 : quoteWidth;

        // Folding lines changes only white space, so the n-th visible character of the text is the n-th in the file.
        var visibleIndices = Enumerable.Range(start, SourceText.Length - start)
            .Where(i => !char.IsWhiteSpace(SourceText[i]))
            .ToList();
        var visibleBefore = Text.Take(offset).Count(letter => !char.IsWhiteSpace(letter));
        var index = visibleBefore < visibleIndices.Count
            ? visibleIndices[visibleBefore]
            : visibleIndices.LastOrDefault(-1) + 1;

        var preceding = SourceText.AsSpan(0, index);
        var column = preceding.Contains('\n') ? index - preceding.LastIndexOf('\n') : Location.Column + index;
        return Location with { Line = Location.Line + preceding.Count('\n'), Column = column };
    }
}
