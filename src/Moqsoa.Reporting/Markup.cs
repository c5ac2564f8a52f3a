using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Moqsoa.Reporting;

/// <summary>Builds HTML or SVG. In an interpolated string only the literal parts are markup: every string put into it stays text.</summary>
internal sealed class Markup
{
    private readonly StringBuilder text = new();

    public Markup Add([InterpolatedStringHandlerArgument("")] ref Writer writer) => writer.Target;

    /// <summary>Adds markup as it is. Nothing that a user wrote may pass through here.</summary>
    public Markup Raw(string markup)
    {
        text.Append(markup);
        return this;
    }

    public override string ToString() => text.ToString();

    [InterpolatedStringHandler]
    internal readonly ref struct Writer
    {
        public Writer(int literalLength, int formattedCount, Markup target) => Target = target;

        public Markup Target { get; }

        public void AppendLiteral(string markup) => Target.text.Append(markup);

        public void AppendFormatted(Markup? markup) => Target.text.Append(markup?.text);

        /// <summary>A coordinate, to a tenth of a pixel.</summary>
        public void AppendFormatted(double value) => Target.text.Append((Math.Round(value, 1) + 0.0).ToString(CultureInfo.InvariantCulture));

        public void AppendFormatted(string? value)
        {
            foreach (var character in value ?? "")
            {
                _ = character switch
                {
                    '&' => Target.text.Append("&amp;"),
                    '<' => Target.text.Append("&lt;"),
                    '>' => Target.text.Append("&gt;"),
                    '"' => Target.text.Append("&quot;"),
                    '\'' => Target.text.Append("&#39;"),

                    // XML has no way to write these.
                    (< ' ' and not '\n') or '\uFFFE' or '\uFFFF' => Target.text.Append(' '),
                    _ => Target.text.Append(character),
                };
            }
        }
    }
}
