namespace Moqsoa.Problems;

/// <summary>Paths that stay inside a design's folder.</summary>
internal static class InnerPath
{
    public const string Rule = "It must name a file inside the design's folder.";

    /// <summary>One spelling of a relative path, or null if the path leaves its folder or names no file.</summary>
    public static string? Normalize(string path)
    {
        path = path.Replace('\\', '/');
        if (Path.IsPathRooted(path) || Path.EndsInDirectorySeparator(path) || path.Any(char.IsControl))
            return null;

        var names = new List<string>();
        foreach (var name in path.Split('/').Where(name => name is not ("" or ".")))
        {
            if (name != "..")
                names.Add(name);
            else if (names.Count > 0)
                names.RemoveAt(names.Count - 1);
            else
                return null;
        }

        return names.Count == 0 ? null : string.Join('/', names);
    }

    /// <summary>Whether two normal paths cannot both be files: they are equal, or one is the other's folder.</summary>
    public static bool Collide(string a, string b)
    {
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return $"{a}/".StartsWith($"{b}/", comparison) || $"{b}/".StartsWith($"{a}/", comparison);
    }

    /// <summary>Follows the links on a normal path, and returns the full path, or null if one leads outside.</summary>
    public static string? Resolve(string folder, string path)
    {
        var current = folder;
        foreach (var name in path.Split('/'))
        {
            var entry = new FileInfo(Path.Join(current, name));
            current = entry.LinkTarget is null ? entry.FullName : entry.ResolveLinkTarget(true)!.FullName;
            if (Normalize(Path.GetRelativePath(folder, current)) is null)
                return null;
        }

        return current;
    }
}
