using System.Security.Cryptography;
using System.Text;

namespace Moqsoa.Studies.Results;

/// <summary>Turns a user's name into one path segment that is safe on Linux, macOS and Windows. Different names stay different.</summary>
internal static class FileNames
{
    private const int MaxBytes = 100;

    public static string Of(string name)
    {
        var text = new StringBuilder();
        var position = 0;
        foreach (var rune in name.EnumerateRunes())
        {
            var first = position == 0;
            position += rune.Utf16SequenceLength;
            var inside = !first && position < name.Length;
            var plain = Rune.IsLetterOrDigit(rune) || rune.Value is '_' or '=' or '+' or ',' or '(' or ')'
                || (rune.Value is '.' or ' ' && inside) || (rune.Value == '-' && !first);
            if (plain && !(first && IsWindowsDevice(name)))
                text.Append(rune);
            else
                text.AppendJoin("", Encoding.UTF8.GetBytes(rune.ToString()).Select(part => $"%{part:X2}"));
        }

        var safe = text.ToString();
        return Encoding.UTF8.GetByteCount(safe) <= MaxBytes
            ? safe
            : $"{string.Concat(safe.EnumerateRunes().Take(24))}~{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(name)))[..16]}";
    }

    private static bool IsWindowsDevice(string name) =>
        name.Split('.')[0].ToUpperInvariant() is "CON" or "PRN" or "AUX" or "NUL" or ['C', 'O', 'M', >= '0' and <= '9'] or ['L', 'P', 'T', >= '0' and <= '9'];
}
