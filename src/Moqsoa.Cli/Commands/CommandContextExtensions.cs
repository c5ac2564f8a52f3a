using System.CommandLine;
using Moqsoa.Cli.Execution;
using Moqsoa.Cli.Terminal;
using Moqsoa.Hosting;
using Moqsoa.Hosting.Loading;
using Moqsoa.Hosting.Packages;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Planning;
using Moqsoa.Toolkit;
using Moqsoa.Tuning.Planning;

namespace Moqsoa.Cli.Commands;

/// <summary>Turns the values of the <see cref="CommonOptions"/> into what commands work with.</summary>
internal static class CommandContextExtensions
{
    public static int WorkerCount(this CommandContext context)
    {
        var count = context.Get(CommonOptions.Workers) ?? Environment.ProcessorCount;
        return CommonOptions.Workers.RequireCount(count, Limits.Workers);
    }

    /// <summary>Returns an option's value if it is from 1 to <paramref name="max"/>, and throws otherwise.</summary>
    public static int RequireCount(this Option option, int count, int max) => count >= 1 && count <= max
        ? count
        : throw new InputException($"{option.Name} must be from 1 to {max}, but is {count}.");

    /// <summary>The paths that were given with --plugins.</summary>
    public static string[] PluginPaths(this CommandArguments arguments) =>
        arguments.Get(CommonOptions.Plugins) ?? [];

    /// <summary>Reads and checks a study, with the changes of --set.</summary>
    public static Study ReadStudy(this CommandContext context, string path)
    {
        var restorer = context.Get(CommonOptions.Restore)
            ? new PackageRestorer(context.Services, context.Stopping)
            : null;
        var file = StudyFile.Open(path, context.Get(CommonOptions.Set) ?? [], context.PluginPaths(), restorer);
        return context.Service<StudyReader>().Read(file);
    }

    /// <summary>The JSON Schema of a study that uses the installed plugins.</summary>
    public static string BuildSchema(this CommandArguments arguments) =>
        StudySchema.Of(arguments.OpenCatalog(), [new TuneSection()]);

    /// <summary>
    /// The catalog for a command that runs no study: the shipped plugins, those of --plugins, and those of --study or
    /// else of a plugins folder in the working directory.
    /// </summary>
    public static Catalog OpenCatalog(this CommandArguments arguments)
    {
        var catalog = arguments.Get(CommonOptions.Study) is { } study
            ? CatalogOf(StudyFile.Open(study, [], arguments.PluginPaths()))
            : new Catalog([.. arguments.PluginPaths(), .. StudyFile.PluginsBeside(Environment.CurrentDirectory)]);
        Messages.Warn(catalog.Warnings);
        Messages.NoteOnce(catalog.Notes);
        return catalog;
    }

    /// <summary>Whether --continue was given.</summary>
    public static bool Continues(this CommandContext context)
    {
        var continues = context.Get(CommonOptions.Continue);
        if (continues && context.Get(CommonOptions.Fresh))
            throw new InputException("--continue cannot go with --fresh, which would discard what was paid for.");
        return continues;
    }

    private static Catalog CatalogOf(StudyFile file)
    {
        file.Errors.ThrowIfAny();
        return file.Catalog;
    }
}
