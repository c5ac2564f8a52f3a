using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Reporting;

/// <summary>
/// Writes the files of tables/ and figures/, and keeps a list of them, so that a later report can remove those that
/// have gone stale and leave a user's own files alone.
/// </summary>
internal sealed class ReportFiles(ResultsFolder folder)
{
    private const string ListName = ".report-files";

    private readonly List<string> writtenPaths = [];
    private readonly HashSet<string> usedPaths = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Writes a file, and returns its path relative to the results folder. If this report already has a file of that
    /// name, ignoring case, a number is added, as in "igd~2.md".
    /// </summary>
    public string Write(string subfolder, string name, string extension, string content)
    {
        var path = $"{subfolder}/{name}.{extension}";
        for (var copy = 2; !usedPaths.Add(path); copy++)
            path = $"{subfolder}/{name}~{copy}.{extension}";
        writtenPaths.Add(path);
        folder.StandIns.Write(folder.At(path), content);
        return path;
    }

    /// <summary>Removes what the last report wrote and this one did not.</summary>
    public void RemoveStale()
    {
        var listPath = folder.At(ListName);
        foreach (var path in File.Exists(listPath) ? SharedFile.ReadLines(listPath) : [])
        {
            var isReportFile = path.Split('/', '\\') is ["tables" or "figures", _];

            // One that is open stays on the list, for the next report to remove.
            if (isReportFile && !usedPaths.Contains(path) && !folder.StandIns.Delete(folder.At(path)))
                writtenPaths.Add(path);
        }

        AtomicFile.Write(listPath, string.Concat(writtenPaths.Select(path => path + "\n")));
    }
}
