using System.CommandLine;
using Moqsoa.Cli.Execution;
using Moqsoa.Cli.Terminal;
using Moqsoa.Hosting.Packages;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Planning;
using Moqsoa.Studies.Results;

namespace Moqsoa.Cli.Commands;

/// <summary><c>moqsoa restore</c>: fetches the plugin packages of a study, or of a results folder.</summary>
internal static class RestoreCommand
{
    private static readonly Argument<string> Source = new("FILE") { Description = "A study, or a results folder." };

    public static Command Create() => CommandHost.Handle(
        new Command("restore", "Fetches the plugin packages that a study names, from your NuGet sources.")
        {
            Source, CommonOptions.Set,
        },
        Run);

    private static int Run(CommandContext context)
    {
        var path = context.Get(Source);
        var restorer = new PackageRestorer(context.Services, context.Stopping);
        var folder = new ResultsFolder(path);
        var packages = Directory.Exists(path)
            ? new StoredPackages(folder, folder.ReadManifest()).Restore(restorer)
            : StudyFile.Restore(path, context.Get(CommonOptions.Set) ?? [], restorer);
        if (packages.Count == 0)
            Messages.Note($"{path} names no package, so there is nothing to restore.");
        foreach (var (location, main, dependencies) in packages)
        {
            Messages.Note($"{main.Id} {main.Version} is in {DisplayPath.Of(location)}");
            foreach (var dependency in dependencies)
                Messages.Note($"  with {dependency.Id} {dependency.Version}");
        }

        return ExitCodes.Done;
    }
}
