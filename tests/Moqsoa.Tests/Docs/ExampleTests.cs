using System.Text.RegularExpressions;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Planning;
using Moqsoa.Studies.Results;
using Moqsoa.Studies.Running;
using Moqsoa.Studies.Scoring;
using Moqsoa.Tests.Pipeline;
using Moqsoa.Tuning;

namespace Moqsoa.Tests.Docs;

public sealed partial class ExampleTests
{
    public static TheoryData<string, int> Examples =>
        [.. Manual.Pages.SelectMany(page => Manual.YamlExamples(page).Select((_, index) => (page, index + 1)))];

    /// <summary>
    /// An example that needs the reader's own files cannot run, so only its settings are checked. An example that needs
    /// a plugin is only validated against the schema.
    /// </summary>
    [Theory]
    [MemberData(nameof(Examples))]
    public void A_yaml_example_validates_and_runs(string page, int number)
    {
        var yaml = Completed(Manual.YamlExamples(page)[number - 1]);
        var usesItsPagesPlugin = Declared().Matches(Manual.Read(page))
            .Any(declared => yaml.Contains(declared.Groups[1].Value, StringComparison.Ordinal));
        var needsPluginsKey = usesItsPagesPlugin && !HasKey(yaml, "plugins");
        Assert.True(EditorSchema.Accepts(needsPluginsKey ? "plugins: []\n" + yaml : yaml));
        if (usesItsPagesPlugin || HasKey(yaml, "plugins"))
            return;

        using var sandbox = new Sandbox();
        var path = sandbox.Write("example.yaml", yaml);
        if (NamesFiles().IsMatch(yaml))
        {
            CheckSettings(StudyFile.Open(path, [], []));
            return;
        }

        string[] tuningChanges = HasKey(yaml, "tune") ? ["tune.budget=20"] : [];

        // An example of problems alone would spend its time in the default's models, which others show.
        string[] algorithmChanges = HasKey(yaml, "algorithms") || HasKey(yaml, "tune") ? [] : ["algorithms=[nsga2]"];
        var study = Installed.ReadStudy(path, ["runs=1", "evaluations=250", .. tuningChanges, .. algorithmChanges]);
        Run(study, new ResultsFolder(sandbox.At("out")));
    }

    private static bool HasKey(string yaml, string key) =>
        ("\n" + yaml).Contains($"\n{key}:", StringComparison.Ordinal);

    /// <summary>
    /// Makes a whole study of an example. A component by itself becomes a preset, and a part of a study gets a problem.
    /// </summary>
    private static string Completed(string yaml)
    {
        if (HasKey(yaml, "problems"))
            return yaml;
        if (HasKey(yaml, "use") || yaml is ['-' or '[' or '{', ..])
        {
            return "problems: [zdt1]\npresets:\n  example:\n    "
                + yaml.Replace("\n", "\n    ", StringComparison.Ordinal);
        }

        return "problems: [zdt1]\n" + yaml;
    }

    private static void CheckSettings(StudyFile file)
    {
        var binder = file.StartPlanning(Installed.Services).Binder;
        foreach (var problem in file.Root["problems"]!.AsList())
            binder.BindEntry(problem, [Role.Problem], ProblemReader.EntryKeys);
        foreach (var algorithm in file.Root["algorithms"]?.AsList() ?? [])
            binder.BindEntry(algorithm, [Role.Algorithm, Role.Source], ["name", "vary"]);
        Assert.Null(Record.Exception(file.Errors.ThrowIfAny));
    }

    private static void Run(Study study, ResultsFolder folder)
    {
        var (options, stopping) = (new RunnerOptions(1), TestContext.Current.CancellationToken);
        if (study.Tuning is { } plan)
        {
            var tuner = new Tuner(study, plan, folder, Installed.Services);
            study = tuner.Tune(options, _ => { }, _ => { }, stopping).Test!;
        }

        var scorer = new Scorer(folder, Installed.Services, 1, stopping);
        var runner = new StudyRunner(Installed.Services);
        Assert.Empty(runner.Run(study, folder, options, () => scorer.Score(study), stopping));
        Assert.Empty(scorer.Errors);
    }

    [GeneratedRegex("""\[Component\("([^"]+)""")]
    private static partial Regex Declared();

    [GeneratedRegex(@"\.(csv|cir)\b|use: (command|imported)")]
    private static partial Regex NamesFiles();
}
