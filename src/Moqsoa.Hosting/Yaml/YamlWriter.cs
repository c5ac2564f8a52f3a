using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Moqsoa.Hosting.Yaml;

/// <summary>Writes nodes as YAML text.</summary>
internal static class YamlWriter
{
    private const int MaxInlineWidth = 72;

    /// <summary>The value on one line, in flow style.</summary>
    public static string Inline(Node node) => Write(node, inline: true).TrimEnd('\n');

    /// <summary>The value over several lines, in block style, with its short parts inline.</summary>
    public static string Block(Node node) => Write(node, inline: false);

    private static string Write(Node node, bool inline)
    {
        using var text = new StringWriter { NewLine = "\n" };
        var emitter = new Emitter(text, EmitterSettings.Default.WithIndentedSequences().WithNewLine("\n"));
        emitter.Emit(new Events.StreamStart());
        emitter.Emit(new Events.DocumentStart());
        Emit(emitter, node, inline);
        emitter.Emit(new Events.DocumentEnd(isImplicit: true));
        emitter.Emit(new Events.StreamEnd());
        return text.ToString();
    }

    private static void Emit(Emitter emitter, Node node, bool inline)
    {
        switch (node)
        {
            case Scalar scalar:
                EmitScalar(emitter, scalar);
                break;
            case Sequence list:
                EmitSequence(emitter, list, inline);
                break;
            case Mapping mapping:
                EmitMapping(emitter, mapping, inline);
                break;
        }
    }

    private static void EmitScalar(Emitter emitter, Scalar scalar)
    {
        // Quoted text keeps its quotes where it might read back differently without them: as null, folded onto one
        // line, or, after an open parenthesis, joined to the next item by CommaJoiner.
        var looksNull = (scalar with { IsQuoted = false }).IsNull;
        var needsQuotes = scalar.IsQuoted && (looksNull || scalar.Text.AsSpan().ContainsAny('\n', '('));
        var style = needsQuotes || scalar.KeepsQuotes ? ScalarStyle.DoubleQuoted : ScalarStyle.Any;
        var text = scalar.IsNull ? "null" : scalar.Text;
        emitter.Emit(new Events.Scalar(default, default, text, style, isPlainImplicit: true, isQuotedImplicit: true));
    }

    private static void EmitSequence(Emitter emitter, Sequence list, bool inline)
    {
        var style = inline ? Events.SequenceStyle.Flow : Events.SequenceStyle.Block;
        emitter.Emit(new Events.SequenceStart(default, default, isImplicit: true, style));
        foreach (var item in list.Items)
            Emit(emitter, item, inline || InlineWidth(item) <= MaxInlineWidth);
        emitter.Emit(new Events.SequenceEnd());
    }

    private static void EmitMapping(Emitter emitter, Mapping mapping, bool inline)
    {
        var style = inline ? Events.MappingStyle.Flow : Events.MappingStyle.Block;
        emitter.Emit(new Events.MappingStart(default, default, isImplicit: true, style));
        foreach (var (key, value) in mapping.Entries)
        {
            EmitScalar(emitter, Scalar.OfText(key.Location, key.Text));
            Emit(emitter, value, inline || InlineWidth(value) <= MaxInlineWidth);
        }

        emitter.Emit(new Events.MappingEnd());
    }

    /// <summary>About how many columns a value takes on one line, with two for each ", " and each ": ".</summary>
    private static int InlineWidth(Node node) => node switch
    {
        Scalar scalar => scalar.Text.Length,
        Sequence list => list.Items.Sum(item => InlineWidth(item) + 2),
        _ => ((Mapping)node).Entries.Sum(entry => entry.Key.Text.Length + InlineWidth(entry.Value) + 4),
    };
}
