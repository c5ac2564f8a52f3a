using System.Globalization;
using Moqsoa.Studies.Model;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Results;

/// <summary>Keeps the files of a run's failed evaluations, in failures/PROBLEM/ALGORITHM/RUN/NUMBER.</summary>
internal sealed class FailedFolders(ResultsFolder folder, RunKey run)
{
    /// <summary>Moves the evaluation's folder, if it has one, and returns its details with the new path.</summary>
    public string Keep(EvaluationFailedException failure, long number)
    {
        if (!Directory.Exists(failure.Folder))
            return failure.Details;

        // An interrupted stage may have used the number already.
        var target = Path.Join(folder.FailedFolders(run), number.ToString(CultureInfo.InvariantCulture));
        while (Path.Exists(target))
            target += "+";
        try
        {
            Move(failure.Folder, target);
            SharedFile.DiscardFolder(failure.Folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The files stay where the details say they are.
            return failure.Details;
        }

        var shown = Path.GetRelativePath(folder.Root, target);
        return failure.Details.Contains(failure.Folder, StringComparison.Ordinal)
            ? failure.Details.Replace(failure.Folder, shown, StringComparison.Ordinal)
            : $"{failure.Details}\nIts files are in {shown}".TrimStart();
    }

    /// <summary>The temporary folder is often on another file system, where a folder cannot be moved whole.</summary>
    private static void Move(string source, string target)
    {
        Directory.CreateDirectory(target);
        foreach (var entry in new DirectoryInfo(source).GetFileSystemInfos())
        {
            var moved = Path.Join(target, entry.Name);
            if (entry.LinkTarget is { } linkTarget)
                File.CreateSymbolicLink(moved, linkTarget);
            else if (entry is DirectoryInfo)
                Move(entry.FullName, moved);
            else
                MoveFile(entry.FullName, moved);
        }
    }

    private static void MoveFile(string source, string target)
    {
        try
        {
            SharedFile.Change(source, () => File.Move(source, target));
        }
        catch (FileInUseException)
        {
            SharedFile.Copy(source, target);
        }
    }
}
