using System.Text;

namespace Moqsoa.Problems;

/// <summary>
/// A temporary folder for one ngspice process. It repeats the full paths of the netlist's files, so that a relative
/// path means the same in it, even one that starts with "..".
/// </summary>
internal sealed class ScratchFolder : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("moqsoa-spice-");
    private readonly List<(string Path, string Text)> templates = [];

    public ScratchFolder(Netlist netlist)
    {
        WorkingFolder = Inside(netlist.Folder);
        try
        {
            Populate(netlist.Files);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The folder that stands for the netlist's own.</summary>
    public string WorkingFolder { get; }

    /// <summary>Writes the files that hold a design's values.</summary>
    public void Write(string[] values)
    {
        foreach (var (path, text) in templates)
        {
            // The old text is overwritten, because ext4 sends a file to the disk at once if it was first emptied.
            var bytes = Encoding.UTF8.GetBytes(FileSet.Fill(text, values));
            using var file = File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.Write);
            RandomAccess.Write(file, bytes, fileOffset: 0);
            RandomAccess.SetLength(file, bytes.Length);
        }
    }

    public void Dispose() => SharedFile.DiscardFolder(root.FullName);

    private void Populate(FileSet files)
    {
        var parents = files.Texts.Keys.Concat(files.Copies.Keys).Select(path => Path.GetDirectoryName(path)!);
        foreach (var folder in parents.Union(files.Folders))
            Directory.CreateDirectory(Inside(folder));
        foreach (var (path, source) in files.Copies.Where(copy => !files.Texts.ContainsKey(copy.Key)))
            SharedFile.Copy(source, Inside(path));

        foreach (var (path, text) in files.Texts)
        {
            if (FileSet.HasPlaceholder(text))
                templates.Add((Inside(path), text));
            else
                File.WriteAllText(Inside(path), text);
        }
    }

    private string Inside(string path) => Path.Join(root.FullName, path[Path.GetPathRoot(path)!.Length..]);
}
