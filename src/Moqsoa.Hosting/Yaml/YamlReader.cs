using Moqsoa.Toolkit;
using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Moqsoa.Hosting.Yaml;

/// <summary>
/// Parses YAML into nodes, from the events of YamlDotNet's parser. That library's document model is not used, because
/// it stops at the first duplicate key, and has no limit on nesting or on what aliases expand to.
/// </summary>
internal sealed class YamlReader
{
    private readonly Parser parser;
    private readonly string text;
    private readonly SourceLocation source;
    private readonly bool hasLines;
    private readonly ErrorList errors;

    // An alias counts against the limits as if its anchor's node were written out again. So each anchor keeps the
    // number of values in its node (Size) and the number of levels below it (Height).
    private readonly Dictionary<string, (Node Node, long Size, int Height)> anchors = [];
    private long expandedSize;

    // The greatest depth reached within the node that is being read.
    private int maxDepth;

    private YamlReader(string text, SourceLocation source, bool hasLines, ErrorList errors)
    {
        parser = new Parser(new StringReader(text));
        this.text = text;
        this.source = source;
        this.hasLines = hasLines;
        this.errors = errors;
    }

    /// <summary>Reads a file. Errors such as duplicate keys are added to <paramref name="errors"/>.</summary>
    /// <exception cref="InputException">The syntax is broken, or a limit is passed.</exception>
    public static Node ReadFile(string path, ErrorList errors) =>
        Read(TextFile.Read(path, Limits.StudyBytes), new SourceLocation(path), hasLines: true, errors);

    /// <summary>Reads text that has no file of its own. Every value gets <paramref name="location"/>.</summary>
    /// <exception cref="InputException">The text has any error.</exception>
    public static Node ReadInline(string text, SourceLocation location)
    {
        var errors = new ErrorList();
        var node = Read(text, location, hasLines: false, errors);
        errors.ThrowIfAny();
        return node;
    }

    public static string DuplicateKeyMessage(Scalar key, SourceLocation first) => first.Line > 0
        ? $"duplicate key '{key.Text}'; it is already set on line {first.Line}."
        : $"duplicate key '{key.Text}'.";

    private static Node Read(string text, SourceLocation source, bool hasLines, ErrorList errors)
    {
        // Text pasted from a web page or a word processor is often indented with no-break spaces.
        text = text.Replace('\u00A0', ' ');
        var reader = new YamlReader(text, source, hasLines, errors);
        try
        {
            return reader.ReadDocument();
        }
        catch (Exception exception) when (exception is YamlException or InvalidOperationException or ArgumentException)
        {
            var mark = exception is YamlException located ? located.Start : reader.parser.Current?.End ?? Mark.Empty;
            var (line, column, cause) = SyntaxAdvice.For(text, (int)mark.Line, (int)mark.Column, exception);
            throw errors.Fatal(reader.LocationAt(line, column), cause);
        }
    }

    private Node ReadDocument()
    {
        parser.Consume<Events.StreamStart>();
        Node? root = null;
        while (parser.TryConsume<Events.DocumentStart>(out _))
        {
            var node = ReadNode(0);
            if (root is null || root.IsNull)
            {
                root = node;
            }
            else if (!node.IsNull)
            {
                errors.Add(
                    node.Location,
                    "a second YAML document starts here, but a file holds one study. Remove the '---' above.");
            }

            parser.Consume<Events.DocumentEnd>();
        }

        return root ?? new Scalar(LocationAt(1, 1), "");
    }

    private Node ReadNode(int depth)
    {
        if (parser.TryConsume<Events.AnchorAlias>(out var alias))
            return ResolveAlias(alias, depth);

        var start = parser.Consume<Events.NodeEvent>();
        var location = LocationOf(start);
        var sizeBefore = expandedSize;
        var outerMaxDepth = maxDepth;
        maxDepth = depth;
        CountAgainstLimits(location, 1, depth);
        Node node = start switch
        {
            Events.Scalar scalar => ToScalar(scalar, location),
            Events.SequenceStart => ReadSequence(location, depth),
            _ => ReadMapping(location, depth),
        };
        if (!start.Anchor.IsEmpty)
            anchors[start.Anchor.Value] = (node, expandedSize - sizeBefore, maxDepth - depth);
        maxDepth = Math.Max(maxDepth, outerMaxDepth);
        return node;
    }

    private Node ResolveAlias(Events.AnchorAlias alias, int depth)
    {
        var name = alias.Value.Value;
        if (!anchors.TryGetValue(name, out var anchor))
        {
            var suggestion = Names.Suggestion(name, anchors.Keys);
            throw errors.Fatal(LocationOf(alias), $"no anchor '&{name}' is defined above this alias.{suggestion}");
        }

        CountAgainstLimits(LocationOf(alias), anchor.Size, depth + anchor.Height);
        return anchor.Node;
    }

    private void CountAgainstLimits(SourceLocation location, long valueCount, int depth)
    {
        expandedSize += valueCount;
        maxDepth = Math.Max(maxDepth, depth);
        if (depth > Limits.Nesting)
            throw errors.Fatal(location, $"the nesting limit is {Limits.Nesting} levels.");
        if (expandedSize > Limits.ExpandedValues)
            throw errors.Fatal(location, $"the alias expansion limit is {Limits.ExpandedValues} values in a study.");
    }

    private Sequence ReadSequence(SourceLocation location, int depth)
    {
        var items = new List<Node>();
        while (!parser.TryConsume<Events.SequenceEnd>(out _))
        {
            var item = ReadNode(depth + 1);
            if (items.Count > 0 && CommaJoiner.JoinInList(items[^1], item) is { } joined)
                items[^1] = joined with { IsJoined = true };
            else
                items.Add(item);
        }

        return new Sequence(location, items);
    }

    private Mapping ReadMapping(SourceLocation location, int depth)
    {
        var entries = new List<MappingEntry>();
        var merged = new List<MappingEntry>();
        var keyLocations = new Dictionary<string, SourceLocation>();
        while (!parser.TryConsume<Events.MappingEnd>(out _))
        {
            var keyNode = ReadNode(depth + 1);
            var value = ReadNode(depth + 1);
            if (keyNode is not Scalar key)
                errors.Add(keyNode.Location, InvalidKeyMessage(keyNode));
            else if (key is { Text: "<<", IsQuoted: false })
                merged.AddRange(value.AsList().SelectMany(EntriesToMerge));
            else if (value.IsNull && JoinToLast(entries, key) is { } joined)
                entries[^1] = entries[^1] with { Value = joined };
            else if (!keyLocations.TryAdd(key.Text, key.Location))
                errors.Add(key.Location, DuplicateKeyMessage(key, keyLocations[key.Text]));
            else
                entries.Add(new MappingEntry(key, value));
        }

        // The mapping's own keys win over merged ones, and an earlier merged key wins over a later one.
        var inherited = merged.Where(entry => keyLocations.TryAdd(entry.Key.Text, entry.Key.Location));
        return new Mapping(location, [.. inherited, .. entries]);
    }

    private static Scalar? JoinToLast(List<MappingEntry> entries, Scalar key) =>
        entries.Count > 0 ? CommaJoiner.JoinInMapping(entries[^1].Value, key) : null;

    private static string InvalidKeyMessage(Node key) =>
        $"a key must be a name, but is {key.DisplayText}. Put text that holds braces in quotes.";

    private IReadOnlyList<MappingEntry> EntriesToMerge(Node node)
    {
        if (node is Mapping mapping)
            return mapping.Entries;
        errors.Add(node.Location, $"'<<' merges mappings, but this is {node.DisplayText}.");
        return [];
    }

    private Scalar ToScalar(Events.Scalar scalar, SourceLocation location)
    {
        if (scalar.Style == ScalarStyle.DoubleQuoted && scalar.End.Index <= text.Length)
        {
            var written = text[(int)scalar.Start.Index..(int)scalar.End.Index];
            if (QuotedPaths.FindMisread(written, hasLines ? source.Source : "") is { } advice)
                throw errors.Fatal(location, advice);
        }

        return new(location, scalar.Value, scalar.Style != ScalarStyle.Plain) { SourceText = SourceTextOf(scalar) };
    }

    /// <summary>The raw text of a value over several lines. It is null if an anchor or a tag precedes it.</summary>
    private string? SourceTextOf(Events.Scalar scalar)
    {
        var isMultiline = hasLines && scalar.End.Line > scalar.Start.Line;
        if (!isMultiline || !scalar.Anchor.IsEmpty || !scalar.Tag.IsEmpty || scalar.Start.Index >= text.Length)
            return null;
        return text[(int)scalar.Start.Index..(int)Math.Min(scalar.End.Index, text.Length)];
    }

    private SourceLocation LocationOf(Events.ParsingEvent parsed) =>
        LocationAt((int)parsed.Start.Line, (int)parsed.Start.Column);

    private SourceLocation LocationAt(int line, int column) =>
        hasLines ? source with { Line = line, Column = column } : source;
}
