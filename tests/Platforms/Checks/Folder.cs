namespace Moqsoa.PlatformChecks;

/// <summary>A temporary folder. Its name has a space and a Greek letter, as a user's may.</summary>
public sealed class Folder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("moqsoa Ω ").FullName;

    public string At(string path) => Path.Join(Root, path);

    /// <summary>The full path, once its folder exists.</summary>
    public string Prepare(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(path))!);
        return At(path);
    }

    public void Write(string path, string text) => File.WriteAllText(Prepare(path), text);

    public string Read(string path) => File.ReadAllText(At(path));

    /// <summary>The text of each file below a folder, by its relative path.</summary>
    public SortedDictionary<string, string> ReadAll(string folder) => new(
        FilesIn(At(folder)).ToDictionary(file => file, file => Read(Path.Join(folder, file))), StringComparer.Ordinal);

    public void CopyFrom(string source, string target)
    {
        foreach (var file in FilesIn(source))
            File.Copy(Path.Join(source, file), Prepare(Path.Join(target, file)));
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);

    private static IEnumerable<string> FilesIn(string folder) => Directory
        .GetFiles(folder, "*", SearchOption.AllDirectories)
        .Select(file => Path.GetRelativePath(folder, file));
}
