using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Support;

/// <summary>A temporary folder outside the checkout.</summary>
internal sealed class Sandbox : IDisposable
{
    public string Root { get; } = WithoutLinks(Directory.CreateTempSubdirectory("moqsoa-test-"));

    public string At(string path) => Path.GetFullPath(path, Root);

    public string Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(path))!);
        File.WriteAllText(At(path), text);
        return At(path);
    }

    /// <summary>Another process may have the file open for writing.</summary>
    public string Read(string path)
    {
        using var reader = new StreamReader(SharedFile.OpenRead(At(path)));
        return reader.ReadToEnd();
    }

    /// <summary>Every file below a folder, by relative path, for comparing two folders.</summary>
    public SortedDictionary<string, string> ReadAll(string folder) => new(
        Directory.EnumerateFiles(At(folder), "*", SearchOption.AllDirectories)
            .ToDictionary(file => Path.GetRelativePath(At(folder), file), Read),
        StringComparer.Ordinal);

    /// <summary>Copies the files of a folder of the checkout here.</summary>
    public void CopyFrom(string repositoryFolder, string target = ".")
    {
        var source = Repository.At(repositoryFolder);
        foreach (var file in Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories))
        {
            var copy = At(Path.Join(target, Path.GetRelativePath(source, file)));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy, overwrite: true);
        }
    }

    /// <summary>Windows keeps a plugin that this process has loaded, so some files may stay.</summary>
    public void Dispose() => SharedFile.DiscardFolder(Root);

    /// <summary>On macOS the temporary folder lies behind a link, and a child would report another path.</summary>
    private static string WithoutLinks(DirectoryInfo folder)
    {
        if (folder.Parent is not { } parent)
            return folder.FullName;
        var inParent = new DirectoryInfo(Path.Join(WithoutLinks(parent), folder.Name));
        return inParent.ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? inParent.FullName;
    }
}
