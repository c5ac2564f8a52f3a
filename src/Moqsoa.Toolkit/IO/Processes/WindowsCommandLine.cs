using System.Text;

namespace Moqsoa.Toolkit;

/// <summary>Joins a program and its arguments into the one line that Windows takes, so that each stays text.</summary>
internal static class WindowsCommandLine
{
    /// <summary>The file to start, which for a batch file is cmd.exe, and its command line.</summary>
    /// <exception cref="InputException">A batch file would not get an argument as it is.</exception>
    public static (string File, string Line) Of(string program, IEnumerable<string> arguments, string folder)
    {
        if (Path.GetExtension(program).ToLowerInvariant() is not (".bat" or ".cmd"))
            return (program, string.Join(' ', arguments.Select(Quote).Prepend($"\"{program}\"")));

        // cmd.exe cannot work in a UNC path, and would run the batch file in the Windows folder instead.
        if (folder.StartsWith(@"\\", StringComparison.Ordinal))
            throw new InputException($"The batch file {program} cannot run in {folder}. Map it to a drive letter.");

        // /d skips the user's start-up commands, /v:off leaves ! alone, and /s takes off only the outer quotes.
        var words = arguments.Prepend(program).Select(word => QuoteForBatchFile(word, program));
        var shell = Path.Join(Environment.SystemDirectory, "cmd.exe");
        return (shell, $"\"{shell}\" /d /v:off /s /c \"{string.Join(' ', words)}\"");
    }

    /// <summary>The rule of Microsoft's C runtime: backslashes are doubled only where a quote follows them.</summary>
    private static string Quote(string argument)
    {
        if (argument != "" && !argument.Any(letter => letter == '"' || char.IsWhiteSpace(letter)))
            return argument;

        var quoted = new StringBuilder("\"");
        var backslashes = 0;
        foreach (var letter in argument)
        {
            if (letter == '"')
                quoted.Append('\\', backslashes + 1);
            quoted.Append(letter);
            backslashes = letter == '\\' ? backslashes + 1 : 0;
        }

        return quoted.Append('\\', backslashes).Append('"').ToString();
    }

    /// <summary>A batch file sees the quotes in its %1, so a plain word gets none.</summary>
    private static string QuoteForBatchFile(string word, string program)
    {
        if (word != "" && word.All(letter => char.IsAsciiLetterOrDigit(letter) || @"+-./:\_".Contains(letter)))
            return word;
        if (word.Any(letter => letter is '"' or '%' || char.IsControl(letter)) || word.EndsWith('\\'))
        {
            throw new InputException(
                $"The batch file {program} cannot be given '{word}': Windows would act on a %, a \", a line break or "
                + "a last \\ in it. Pass the text in a file, or name the program that the batch file starts.");
        }

        return $"\"{word}\"";
    }
}
