using System.Text.RegularExpressions;
using Moqsoa.Reporting.Tables;

namespace Moqsoa.Tests.Reporting;

public class LatexTextTests
{
    [Theory]
    [InlineData("k\u03A9 k\u2126", @"k$\Omega$ k$\Omega$")]
    [InlineData("\u03BCF \u00B5F", @"$\mu$F $\mu$F")]
    [InlineData("ΔT ≤ 5 °C", @"$\Delta$T ${\leq}$ 5 ${}^\circ$C")]
    [InlineData("CO₂/m³", "CO$_{2}$/m$^{3}$")]
    [InlineData("Größe", "Größe")]
    [InlineData("a-b---c", "a-b-{}-{}-c")]
    [InlineData("\u1E41 m\u0307", @"\.{m} \.{m}")]
    [InlineData("θ\u0307", @"$\dot{\theta}$")]
    [InlineData("5\u202Fkg", "5 kg")]
    [InlineData("масса_1", @"\UnicodeOrLatin{масса}{massa}\_1")]
    [InlineData("\uE000", "\\UnicodeOrLatin{\uE000}{{[}U+E000{]}}")]
    [InlineData("%\u0307", "\\UnicodeOrLatin{\\%\u0307}{\\%}")]
    public void Symbols_become_commands_and_other_scripts_get_a_latin_form(string text, string latex) =>
        Assert.Equal(latex, LatexText.Escape(text));

    [Fact]
    public void No_character_beyond_the_latin_scripts_reaches_pdflatex()
    {
        var characters = Enumerable.Range(0x250, 0x1FFFF - 0x250).Where(code => code is < 0xD800 or > 0xDFFF);
        var latex = LatexText.Escape(string.Join(' ', characters.Select(char.ConvertFromUtf32)));

        var readByPdfLatex = Regex.Replace(latex, @"\\UnicodeOrLatin\{[^{}]*\}", "");
        Assert.DoesNotMatch(@"[^\x20-\x7E–—‘’“”…€™†‡‰‹›„‚]", readByPdfLatex);
    }

    [Theory]
    [InlineData("質量", true)]
    [InlineData("kΩ", false)]
    public void A_table_defines_the_command_for_other_scripts_if_it_needs_it(string name, bool defines) => Assert.Equal(
        defines,
        LatexFormat.Of(new ReportTable("t", "t", ["name"], [[new(name)]]))
            .Contains(@"\providecommand{\UnicodeOrLatin}", StringComparison.Ordinal));
}
