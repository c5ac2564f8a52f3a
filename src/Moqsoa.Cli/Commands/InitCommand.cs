using System.CommandLine;
using Moqsoa.Cli.Execution;
using Moqsoa.Cli.Terminal;
using Moqsoa.Studies.Planning;
using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Cli.Commands;

/// <summary><c>moqsoa init</c>: writes a starter study and its JSON Schema.</summary>
internal static class InitCommand
{
    private const string DefaultFileName = "pipeline.yaml";

    private static readonly Argument<string> Target = new("FILE")
    {
        Description = "The file to write.",
        DefaultValueFactory = _ => DefaultFileName,
    };

    public static Command Create() => CommandHost.HandleWithoutHost(
        new Command("init", "Writes a starter study, and the schema by which an editor completes it.")
        {
            Target, CommonOptions.Plugins,
        },
        Run);

    private static int Run(CommandArguments arguments)
    {
        var path = FileToWrite(arguments.Get(Target));
        if (Path.Exists(path))
            throw new InputException($"{path} exists already. Give another name: moqsoa init NAME.yaml");
        using var starter = new StreamReader(typeof(InitCommand).Assembly.GetManifestResourceStream("Starter.yaml")!);
        AtomicFile.Write(Path.Join(Path.GetDirectoryName(path), StudySchema.FileName), arguments.BuildSchema());
        AtomicFile.Write(path, starter.ReadToEnd());
        Messages.Note($"Wrote {path}, and {StudySchema.FileName} for your editor. Next: moqsoa run {path}");
        return ExitCodes.Done;
    }

    /// <summary>The user may name a folder, or leave out the extension.</summary>
    private static string FileToWrite(string target)
    {
        if (Directory.Exists(target) || Path.EndsInDirectorySeparator(target))
            return Path.Join(target, DefaultFileName);
        if (string.IsNullOrWhiteSpace(target))
            throw new InputException("init needs a file name, such as pipeline.yaml, or none.");
        return Path.HasExtension(target) ? target : target + ".yaml";
    }
}
