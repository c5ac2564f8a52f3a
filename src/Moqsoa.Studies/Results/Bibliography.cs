using System.Text;
using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Results;

/// <summary>
/// The file references.bib of a results folder, which lists the publications behind what the study uses. Its first
/// line holds a digest of the rest, so a file that the user wrote or has edited is told apart, and left alone.
/// </summary>
internal static class Bibliography
{
    private const string HeaderStart = "% The sources of this study's components, written by Moqsoa. Checksum: ";

    /// <summary>The second is for a folder in which the first is the user's.</summary>
    private static readonly string[] FileChoices = ["references.bib", "moqsoa-references.bib"];

    public static byte[] ContentFor(Study study)
    {
        var entries = study.StoredBibliography ?? BibTex.Entries(study.Components.SelectMany(used => used.Sources));
        return Encoding.UTF8.GetBytes(HeaderFor(entries) + entries);
    }

    /// <summary>Where to write it, or null if the user has files of both names.</summary>
    public static string? PathIn(ResultsFolder folder) =>
        Paths(folder).FirstOrDefault(path => !Path.Exists(path) || ReadOwn(path) is not null);

    /// <summary>The entries that the tool has written to a folder, or null.</summary>
    public static string? Read(ResultsFolder folder) => Paths(folder).Select(ReadOwn).OfType<string>().FirstOrDefault();

    public static void Remove(ResultsFolder folder)
    {
        foreach (var path in Paths(folder).Where(path => ReadOwn(path) is not null))
            SharedFile.Delete(path);
    }

    private static IEnumerable<string> Paths(ResultsFolder folder) => FileChoices.Select(name => folder.At(name));

    private static string HeaderFor(string entries) => $"{HeaderStart}{Digest.Of([entries])}\n";

    /// <summary>The entries of a file that is as the tool wrote it, apart from line ends. Otherwise null.</summary>
    private static string? ReadOwn(string path)
    {
        if (AtomicFile.Read(path) is not { } content)
            return null;
        var text = Encoding.UTF8.GetString(content).Replace("\r\n", "\n", StringComparison.Ordinal);
        var entries = text[(text.IndexOf('\n', StringComparison.Ordinal) + 1)..];
        return text == HeaderFor(entries) + entries ? entries : null;
    }
}
