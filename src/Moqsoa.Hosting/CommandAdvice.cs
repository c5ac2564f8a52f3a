using System.Text.RegularExpressions;

namespace Moqsoa.Hosting;

/// <summary>Writes the words of a command that a message advises, so that the user can paste it.</summary>
internal static partial class CommandAdvice
{
    /// <summary>The word as it is, or else in the quotes of this system's usual shells.</summary>
    public static string Quote(string word)
    {
        if (OperatingSystem.IsWindows())
            return PlainWord().IsMatch(word.Replace('\\', '/')) ? word : $"\"{word.Replace("\"", "\"\"")}\"";
        return PlainWord().IsMatch(word) ? word : $"'{word.Replace("'", @"'\''")}'";
    }

    [GeneratedRegex(@"\A[A-Za-z0-9_./=:+-]+\z")]
    private static partial Regex PlainWord();
}
