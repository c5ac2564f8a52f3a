using System.CommandLine;

namespace Moqsoa.Cli.Commands;

/// <summary>The arguments and options that several commands take.</summary>
internal static class CommonOptions
{
    public static Argument<string> File { get; } = new("FILE") { Description = "The study, a YAML file." };

    public static Argument<string> Results { get; } = new("DIR")
    {
        Description = "A results folder, or the YAML file of a study with a measured problem.",
    };

    public static Option<string[]> Plugins { get; } = new("--plugins")
    {
        Description = "A plugin DLL, or a folder of plugins. May be repeated.",
        HelpName = "PATH",
    };

    public static Option<bool> Restore { get; } = new("--restore")
    {
        Description = "First fetches the plugin packages that the study names, from your NuGet sources.",
    };

    public static Option<string?> Study { get; } = new("--study")
    {
        Description = "Takes the plugins and packages of this study, in place of a plugins folder here.",
        HelpName = "FILE",
    };

    public static Option<string[]> Set { get; } = new("--set")
    {
        Description = "Changes a key of the study, such as runs=5 or algorithms.nsga2.population=50. May be repeated.",
        HelpName = "KEY=VALUE",
    };

    public static Option<string?> Out { get; } = new("--out")
    {
        Description = "The results folder; results/NAME by default.",
        HelpName = "DIR",
    };

    public static Option<bool> Continue { get; } = new("--continue")
    {
        Description = "Goes on from all that each costly run has paid for, under the study as it is now.",
    };

    public static Option<bool> Fresh { get; } = new("--fresh")
    {
        Description = "First removes the results that the tool wrote to the folder.",
    };

    public static Option<int?> Workers { get; } = new("--workers")
    {
        Description = "Runs, or costly evaluations, at once; one per core by default.",
        HelpName = "N",
    };
}
