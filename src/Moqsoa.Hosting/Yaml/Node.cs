using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Yaml;

/// <summary>Where a value was written. Lines and columns count from 1; line 0 is a place without lines, such as an option.</summary>
internal readonly record struct Place(string Source, int Line = 0, int Column = 0)
{
    /// <summary>Whether a plugin wrote it, as a default or a preset, and not the user.</summary>
    public bool IsBuiltIn { get; init; }

    public static Place BuiltIn(string source) => new(source) { IsBuiltIn = true };

    public override string ToString() => Line == 0 ? Source : $"{Source}:{Line}:{Column}";
}

/// <summary>A YAML value with aliases and merge keys resolved.</summary>
internal abstract record Node(Place Place)
{
    public bool IsNull => this is Scalar { IsQuoted: false, Text: "" or "~" or "null" or "Null" or "NULL" };

    /// <summary>The value as an error message quotes it.</summary>
    public string Shown => this switch
    {
        _ when IsNull => "empty",
        Scalar scalar => $"'{(scalar.Text.Length > 60 ? scalar.Text[..60] + "..." : scalar.Text).ReplaceLineEndings(" ")}'",
        Sequence => "a list",
        _ => "a mapping",
    };

    /// <summary>The items of a list; a single value counts as a list of one.</summary>
    public IReadOnlyList<Node> AsList() => this is Sequence list ? list.Items : IsNull ? [] : [this];
}

internal sealed record Scalar(Place Place, string Text, bool IsQuoted = false) : Node(Place)
{
    /// <summary>For a value over several lines, how it stands in the file from <c>Place</c> on.</summary>
    public string? Written { get; init; }

    /// <summary>Text that stays text even if it reads like an empty value.</summary>
    public static Scalar OfText(Place place, string text) => new(place, text, new Scalar(place, text).IsNull);

    /// <summary>Where a character of the text was written.</summary>
    public Place PlaceOf(int offset)
    {
        if (Written is null)
            return offset > 0 ? Place with { Column = Place.Column + offset + (IsQuoted ? 1 : 0) } : Place;

        // Folding changes only white space, so the other characters are in step.
        var start = Written[0] is '>' or '|' ? Written.IndexOf('\n') + 1 : IsQuoted ? 1 : 0;
        var marks = Enumerable.Range(start, Written.Length - start).Where(i => !char.IsWhiteSpace(Written[i])).ToList();
        var before = Text.Take(offset).Count(letter => !char.IsWhiteSpace(letter));
        var index = before < marks.Count ? marks[before] : marks.LastOrDefault(-1) + 1;
        var passed = Written.AsSpan(0, index);
        return Place with { Line = Place.Line + passed.Count('\n'), Column = passed.Contains('\n') ? index - passed.LastIndexOf('\n') : Place.Column + index };
    }
}

internal sealed record Sequence(Place Place, IReadOnlyList<Node> Items) : Node(Place);

internal sealed record Entry(Scalar Key, Node Value)
{
    public Entry(string key, Node value)
        : this(new Scalar(value.Place, key), value)
    {
    }

    public bool Is(string key) => Names.Key(Key.Text) == Names.Key(key);
}

internal sealed record Mapping(Place Place, IReadOnlyList<Entry> Entries) : Node(Place)
{
    /// <summary>The entry with exactly this key, or else with the same one but for case and punctuation.</summary>
    public Entry? Find(string key) => Entries.FirstOrDefault(entry => entry.Key.Text == key) ?? Entries.FirstOrDefault(entry => entry.Is(key));

    public Node? this[string key] => Find(key)?.Value;

    public Mapping With(Entry changed) => Find(changed.Key.Text) is { } old
        ? this with { Entries = [.. Entries.Select(entry => ReferenceEquals(entry, old) ? entry with { Value = changed.Value } : entry)] }
        : this with { Entries = [.. Entries, changed] };
}
