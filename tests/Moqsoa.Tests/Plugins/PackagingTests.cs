using System.IO.Compression;
using System.Text.RegularExpressions;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Plugins;

public sealed class PackagingTests : IDisposable
{
    private static readonly (string Role, string Name)[] Plugins =
        [("algorithm", "MySearch"), ("operator", "Acme.Nudge"), ("problem", "two-wells"), ("metric", "Score")];

    private readonly Sandbox home = new();

    public void Dispose() => home.Dispose();

    /// <summary>It takes over a minute, so only .ci/run asks for it.</summary>
    [Fact(Explicit = true)]
    public void The_packages_take_a_newcomer_from_the_template_the_samples_and_the_guides_to_results()
    {
        var environment = new CleanEnvironment(home);
        environment.Dotnet(".", "tool", "install", "Moqsoa.Cli", "--tool-path", "tool");
        environment.Dotnet(".", "new", "install", Directory.GetFiles(environment.Feed, "Moqsoa.Templates.*").Single());
        foreach (var (role, name) in Plugins)
            environment.Dotnet(".", "new", "moqsoa-plugin", "--role", role, "-n", name);
        LayOutSamplesAndGuides();
        var projects = Directory.GetDirectories(home.Root)
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
            .Select(project => $"<Project Path=\"{Path.GetRelativePath(home.Root, project)}\" />");
        home.Write("All.slnx", $"<Solution>{string.Concat(projects)}</Solution>");
        environment.Dotnet(".", "build", "All.slnx", "-c", "Release", "-warnaserror");

        EachTemplateRunsItsOwnStudy(environment);
        TheBareDllsWorkTogether(environment);
        ThePackedTemplateRunsFromItsPackage(environment);
        TheSamplePluginMatchesNsga2(environment);
        TheSampleProgramRunsWhenPublished(environment);
        TheGuidesExamplesRun(environment);
        ThePortableToolRunsAStudy(environment);
    }

    private void LayOutSamplesAndGuides()
    {
        (string, string)[] samples = [("spea2-plugin", "spea2"), ("embedding", "program"), ("ask-and-tell", "rigs")];
        foreach (var (sample, copy) in samples)
        {
            foreach (var file in Directory.GetFiles(Repository.At($"samples/{sample}")))
                home.Write($"{copy}/{Path.GetFileName(file)}", File.ReadAllText(file));
        }

        home.Write("plugin-guide/PluginGuide.csproj", home.Read("spea2/Spea2Plugin.csproj"));
        home.Write("plugin-guide/pipeline.yaml", Examples("plugins.md", "yaml").First());
        foreach (var (index, code) in Examples("plugins.md", "csharp").Index())
            home.Write($"plugin-guide/Example{index}.cs", code);
        home.Write("embedding-guide/EmbeddingGuide.csproj", home.Read("program/Embedding.csproj"));
        home.Write("embedding-guide/pipeline.yaml", home.Read("program/pipeline.yaml"));
        home.Write("embedding-guide/Program.cs", string.Concat(Examples("embedding.md", "csharp")));
    }

    private static IEnumerable<string> Examples(string page, string language)
    {
        var text = File.ReadAllText(Repository.At($"docs/{page}"));
        var codeBlocks = Regex.Matches(text, $"```{language}\r?\n(.*?)```", RegexOptions.Singleline);
        return codeBlocks.Select(match => match.Groups[1].Value);
    }

    private void EachTemplateRunsItsOwnStudy(CleanEnvironment environment)
    {
        foreach (var (_, name) in Plugins)
        {
            environment.Moqsoa(name, "run", "pipeline.yaml", "--out", "out", "--set", "runs=1");
            Assert.Contains(name.ToLowerInvariant(), home.Read($"{name}/out/runs.csv"), StringComparison.Ordinal);
        }
    }

    private void TheBareDllsWorkTogether(CleanEnvironment environment)
    {
        Directory.CreateDirectory(home.At("study/plugins"));
        foreach (var (_, name) in Plugins)
            File.Copy(home.At($"{name}/bin/Release/net10.0/{name}.dll"), home.At($"study/plugins/{name}.dll"));
        home.Write("study/all.yaml", """
            evaluations: 10000
            problems: [{ use: two-wells, variables: 3 }]
            algorithms: [{ use: mysearch, variation: [sbx, acme.nudge] }]
            metrics: [igd, score]
            """);

        var check = environment.Moqsoa("study", "check", "--plugin", "plugins");
        Assert.Contains("4 passed, 0 failed, 0 not tested.", check.Output, StringComparison.Ordinal);
        environment.Moqsoa("study", "run", "all.yaml", "--out", "out");

        // The true front runs from (0, 1) to (1, 0), so its diagonal is the square root of 2.
        var scores = Table.Read(home.At("study/out/runs.csv")).Select(["igd", "score"]);
        Assert.InRange(scores[0][0], 0, 0.05);
        Assert.InRange(scores[0][1], 1.2, 1.6);
    }

    private void ThePackedTemplateRunsFromItsPackage(CleanEnvironment environment)
    {
        environment.Dotnet("Acme.Nudge", "pack", "--no-build", "-o", environment.Feed, "-warnaserror");
        home.Write("colleague/s.yaml", """
            plugins: [{ package: Acme.Nudge, version: 1.0.0 }]
            evaluations: 200
            problems: [zdt1]
            algorithms: [{ use: nsga2, variation: acme.nudge }]
            """);

        environment.Moqsoa("colleague", "run", "s.yaml", "--restore", "--out", "out");

        Assert.Contains("\"id\": \"Acme.Nudge\"", home.Read("colleague/out/manifest.json"), StringComparison.Ordinal);
    }

    private void TheSamplePluginMatchesNsga2(CleanEnvironment environment)
    {
        environment.Moqsoa("spea2", "check", "--plugin", "bin/Release/net10.0");
        environment.Moqsoa(
            "spea2", "run", "pipeline.yaml", "--out", "out", "--set", "runs=1", "--set", "problems=[dtlz2]");

        // On DTLZ2, SPEA2's truncation is known to spread a front better than crowding does.
        var igd = Table.Read(home.At("spea2/out/runs.csv")).Select(["igd"]);
        Assert.InRange(igd[1][0], 0, igd[0][0]);
    }

    private void TheSampleProgramRunsWhenPublished(CleanEnvironment environment)
    {
        environment.Dotnet("program", "publish", "-c", "Release", "--no-build", "-o", "published");

        var output = environment.Dotnet("program", "published/Embedding.dll").Output;

        Assert.Matches(@"100 designs, from x = -?0[.,]0\d to (2[.,]0|1[.,]9)\d\s+0 runs failed", output);
        Assert.True(File.Exists(home.At("program/results/embedded/report.html")));

        var rigs = environment.Dotnet("rigs", "bin/Release/net10.0/AskAndTell.dll").Output;
        Assert.Contains("designs from 120 trials", rigs, StringComparison.Ordinal);
    }

    private void TheGuidesExamplesRun(CleanEnvironment environment)
    {
        var check = environment.Moqsoa("plugin-guide", "check", "--plugin", "bin");
        Assert.Contains("5 passed, 0 failed", check.Output, StringComparison.Ordinal);
        environment.Moqsoa("plugin-guide", "run", "pipeline.yaml", "--plugins", "bin");
        var program = environment.Dotnet("embedding-guide", "bin/Release/net10.0/EmbeddingGuide.dll");
        Assert.Contains("1 ribs cost", program.Output, StringComparison.Ordinal);
        Assert.Equal(6, Table.Read(home.At("embedding-guide/results/mine/runs.csv")).Rows.Count);
    }

    /// <summary>
    /// The portable package is the one that other systems get. It must accept, and add to, the results of the installed
    /// tool.
    /// </summary>
    private void ThePortableToolRunsAStudy(CleanEnvironment environment)
    {
        var package = Directory.GetFiles(environment.Feed, "Moqsoa.Cli.any.*").Single();
        ZipFile.ExtractToDirectory(package, home.At("portable"));
        var portable = Directory.GetFiles(home.At("portable"), "Moqsoa.Cli.dll", SearchOption.AllDirectories).Single();

        environment.Dotnet("study", portable, "run", "all.yaml", "--out", "out", "--set", "runs=2");

        Assert.Equal(2, Table.Read(home.At("study/out/runs.csv")).Rows.Count);
    }
}
