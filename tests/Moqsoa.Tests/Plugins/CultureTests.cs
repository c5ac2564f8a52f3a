using static Moqsoa.Tests.Plugins.TestLibrary;

namespace Moqsoa.Tests.Plugins;

public sealed class CultureTests : IDisposable
{
    private static readonly TestLibrary Plugin = Compile("Mine", "1.0.0", string.Concat(
        Metric("german", """double.Parse("1,5", new System.Globalization.CultureInfo("de-DE"))"""),
        Metric("american", """double.Parse("1.5", new System.Globalization.CultureInfo("en-US"))"""),
        Metric("current", """double.Parse("2.5") + ("i".ToUpper() == "I" ? 0 : 100)""")));

    private readonly Sandbox sandbox = new();

    public CultureTests()
    {
        Lay(sandbox, "plugins", Plugin);
        sandbox.Write("front.txt", "0.5 2");
    }

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("de_DE.UTF-8")]
    [InlineData("tr_TR.UTF-8")]
    public void A_plugin_gets_named_cultures_but_never_the_users_locale(string locale)
    {
        var result = Score("german,american,current", "LC_ALL", locale);

        Assert.Contains("front.txt,1,1.5,1.5,2.5", result.Output);
        Assert.DoesNotContain("warning", result.Error);
    }

    [Fact]
    public void Without_culture_data_the_tool_runs_and_warns_of_a_plugin_that_names_a_culture()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Other systems always have the data.");

        // The system's loader gives up at the first file of a name, so these hide the real ICU.
        foreach (var major in Enumerable.Range(50, 70))
        {
            foreach (var minor in new[] { "", ".1", ".2", ".3" })
                sandbox.Write($"no-icu/libicuuc.so.{major}{minor}", "");
        }

        var result = Score("american,current", "LD_LIBRARY_PATH", sandbox.At("no-icu"));

        Assert.Contains("front.txt,1,1.5,2.5", result.Output);
        Assert.Contains("Mine.dll asks for a culture by name", result.Error);
    }

    private ToolResult Score(string metrics, string variable, string value)
    {
        var start = Tool.StartInfo(sandbox.Root, "score", "front.txt", "--metrics", metrics);
        start.Environment[variable] = value;
        return Tool.Run(start).Expect();
    }
}
