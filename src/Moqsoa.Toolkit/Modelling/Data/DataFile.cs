using System.Security.Cryptography;

namespace Moqsoa.Toolkit;

/// <summary>A table that a problem lists under <c>data</c>.</summary>
/// <param name="Name">What formulas call it.</param>
/// <param name="Path">Its full path, with the sheet of a workbook if one is named; null if it has an error.</param>
/// <param name="Error">Why it cannot be used, or null.</param>
internal sealed record DataFile(string Name, string? Path, string? Error)
{
    /// <summary>Finds the files, and ties the study's results to them.</summary>
    public static List<DataFile> Locate(IReadOnlyDictionary<string, string>? data, IStudyContext? study) =>
        [.. data?.Select(entry => Locate(entry.Key, entry.Value, study)) ?? []];

    /// <summary>A text that changes with its place and its content.</summary>
    public string Identity()
    {
        try
        {
            using var stream = Path is null ? Stream.Null : SharedFile.OpenRead(SheetPath.Split(Path).File);
            return $"{this} {Convert.ToHexString(SHA256.HashData(stream))}";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Reading the table reports this.
            return $"{this}";
        }
    }

    private static DataFile Locate(string name, string path, IStudyContext? study)
    {
        if (study is null)
            return new(name, null, "this problem cannot read tables, since its plugin does not pass on the study.");
        if (name == path)
            return new(name, null, "a table needs a name, as in data: { items: items.csv }.");
        var (file, sheet) = SheetPath.Split(StudyPath.Combine(study.Folder, path));
        return File.Exists(file)
            ? new(name, study.UseRatingFile(file) + (sheet is null ? "" : $"#{sheet}"), null)
            : new(name, null, $"there is no file '{path}'. Paths are relative to the study.");
    }
}
