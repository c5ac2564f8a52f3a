using System.Text;
using System.Text.RegularExpressions;

namespace Moqsoa.Problems;

/// <summary>
/// Puts each .include and .lib in place. The result runs in any folder, whatever encoding its files had, and stays the
/// same if one of them is edited during a study.
/// </summary>
internal sealed partial class NetlistReader(string folder, IStudyContext study, Action<string> report)
{
    private const int MaxDepth = 32;
    private const int MaxLinesRead = 10_000_000;
    private const int MaxLength = 200_000_000;

    private readonly StringBuilder text = new();
    private readonly Dictionary<string, string[]> files = [];
    private readonly HashSet<(string Path, string? Section)> open = [];
    private readonly HashSet<string> faults = [];
    private int linesRead;

    /// <summary>The netlist, or null once its faults have been reported.</summary>
    public static Netlist? Read(string path, IStudyContext study, Action<string> report)
    {
        if (!File.Exists(Path.Combine(study.Folder, path)))
        {
            report($"there is no file '{path}'. Paths are relative to the study.");
            return null;
        }

        var main = Path.GetFullPath(path, study.Folder);
        return new NetlistReader(Path.GetDirectoryName(main)!, study, report).ReadMain(main);
    }

    private Netlist? ReadMain(string path)
    {
        try
        {
            // SPICE takes the first line as a title, whatever it holds.
            text.Append("* ").Append(LinesOf(path)[0]).Append('\n');
            Include(path, section: null, Shown(path), firstLine: 1);
            var startup = Path.Join(folder, ".spiceinit");
            return faults.Count > 0 ? null : Netlist.Of(text.ToString(), File.Exists(startup) ? string.Join('\n', LinesOf(startup)) : null);
        }
        catch (InputException fault)
        {
            report(fault.Message);
            return null;
        }
    }

    private string[] LinesOf(string path) => files.TryGetValue(path, out var lines) ? lines : files[path] = TextFile.Read(study.UseFile(Shown(path))).Split('\n');

    private string Shown(string path) => Path.GetRelativePath(study.Folder, path);

    /// <summary>Appends one section of a library, or, without a section, all that lies outside sections.</summary>
    private void Include(string path, string? section, string from, int firstLine = 0)
    {
        if (!open.Add((path, section?.ToLowerInvariant())))
            throw new InputException($"{from}: {Shown(path)} includes itself.");
        if (open.Count > MaxDepth)
            throw new InputException($"{from}: this is past the limit on include nesting, {MaxDepth} levels.");

        var lines = LinesOf(path);
        if ((linesRead += lines.Length) > MaxLinesRead || text.Length > MaxLength)
            throw new InputException($"{from}: this is past the limit on a netlist's size, {MaxLinesRead} lines and {MaxLength} characters with its includes.");
        var sections = new List<string>();
        string? current = null;
        for (var i = firstLine; i < lines.Length; i++)
        {
            var isWanted = string.Equals(current, section, StringComparison.OrdinalIgnoreCase);
            var card = Directive().Match(lines[i]);
            var (keyword, first, second) = (card.Groups["keyword"].Value.ToLowerInvariant(), card.Groups["first"].Value, card.Groups["second"].Value);
            if (keyword == "end" && firstLine > 0)
                break;
            if (keyword == "endl")
                current = null;
            else if (keyword == "lib" && second == "" && Locate(first, path) is null && HasEndOfSection(lines, i))
                sections.Add(current = first);
            else if (isWanted && keyword is "lib" or "inc" or "include")
                Follow(first, keyword == "lib" && second != "" ? second : null, path, i + 1);
            else if (isWanted && !card.Success)
                text.Append(lines[i]).Append('\n');
        }

        if (section is not null && !sections.Contains(section, StringComparer.OrdinalIgnoreCase))
            Fault($"{from}: {Shown(path)} has no section '{section}'.{Names.Suggestion(section, sections)}");
        open.Remove((path, section?.ToLowerInvariant()));
    }

    // Without one, ".lib NAME" is the form of LTspice and PSpice, which includes a whole file.
    private static bool HasEndOfSection(string[] lines, int from) =>
        lines.Skip(from).Any(line => line.AsSpan().TrimStart().StartsWith(".endl", StringComparison.OrdinalIgnoreCase));

    private void Follow(string name, string? section, string including, int line)
    {
        if (Locate(name, including) is { } target)
            Include(target, section, $"{Shown(including)}:{line}");
        else
            Fault($"{Shown(including)}:{line}: there is no file '{name}' to include.");
    }

    private string? Locate(string name, string including)
    {
        var expanded = LeadingVariable().Replace(name, match => match.Value == "~"
            ? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile)
            : Environment.GetEnvironmentVariable(match.Value[1..]) ?? match.Value).Replace('\\', '/');
        return new[] { Path.GetDirectoryName(including)!, folder, study.Folder }.Select(start => Path.GetFullPath(expanded, start)).FirstOrDefault(File.Exists);
    }

    private void Fault(string message)
    {
        if (faults.Add(message))
            report(message);
    }

    [GeneratedRegex(
        """^\s*\.(?<keyword>include|inc|lib|endl|end)(?![^\s;])(?:\s+(?:"(?<first>[^"]*)"|'(?<first>[^']*)'|(?<first>[^\s;]+))(?:\s+["']?(?<second>\w[^\s;"']*))?)?""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Directive();

    [GeneratedRegex(@"^(?:~|\$\w+)(?=/)")]
    private static partial Regex LeadingVariable();
}
