using System.Text;
using System.Text.Unicode;

namespace Moqsoa.Problems;

/// <summary>An input deck with placeholders. All its other bytes are kept, whatever its encoding.</summary>
internal sealed class TemplateFile
{
    private const int MaxMegabytes = 64;

    private readonly Encoding encoding;
    private readonly UnixFileMode mode;

    private TemplateFile(Template template, Encoding encoding, UnixFileMode mode)
    {
        Template = template;
        this.encoding = encoding;
        this.mode = mode;
    }

    public Template Template { get; }

    /// <summary>Reads a template and ties the results to it. It returns null if the file cannot be read.</summary>
    public static TemplateFile? Read(string path, DesignLayout design, IStudyContext study, Action<string> reportError)
    {
        if (ReadBytes(path, study, reportError) is not { } bytes)
            return null;

        var fullPath = study.UseFile(path);
        var encoding = LosslessEncoding(bytes);
        var text = encoding.GetString(bytes);
        var template = new Template(
            text, design, (offset, cause) => reportError($"{path}:{LineAndColumn(text, offset)}: {cause}"));
        var choices = template.Variables.SelectMany(position => design.Variables[position].Choices ?? []);
        if (choices.FirstOrDefault(choice => encoding.GetString(encoding.GetBytes(choice)) != choice) is { } lost)
            reportError($"'{path}' is not in UTF-8, and cannot hold the choice '{lost}'. Save it as UTF-8.");
        return new TemplateFile(template, encoding, OperatingSystem.IsWindows() ? 0 : File.GetUnixFileMode(fullPath));
    }

    public void Write(string path, string[] values)
    {
        using var file = File.Create(path);
        Template.Write(values, text => file.Write(encoding.GetBytes(text)));

        // A template may be the script that is run.
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(path, mode | UnixFileMode.UserRead | UnixFileMode.UserWrite);
    }

    private static byte[]? ReadBytes(string path, IStudyContext study, Action<string> reportError)
    {
        var fullPath = StudyPath.Combine(study.Folder, path);
        try
        {
            if (!File.Exists(fullPath))
                reportError($"there is no file '{path}'. Write DECK: TEMPLATE, with a path relative to the study.");
            else if (new FileInfo(fullPath).Length > MaxMegabytes << 20)
                reportError($"'{path}' is past a template's limit of {MaxMegabytes} MB. Move its mesh to 'files'.");
            else
                return SharedFile.ReadAllBytes(fullPath);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            reportError($"'{path}' cannot be read. {error.Message}");
        }

        return null;
    }

    /// <summary>An encoding that gives the same bytes back. Latin-1 does so for any bytes.</summary>
    private static Encoding LosslessEncoding(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1,
    };

    private static string LineAndColumn(string text, int offset)
    {
        var before = text.AsSpan(0, offset);
        return $"{before.Count('\n') + 1}:{offset - before.LastIndexOf('\n')}";
    }
}
