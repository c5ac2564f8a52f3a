using System.Text;
using System.Text.Unicode;

namespace Moqsoa.Toolkit;

/// <summary>Reads text files in the encodings that editors and spreadsheets save.</summary>
public static class TextFile
{
    private const int Megabyte = 1 << 20;

    /// <summary>
    /// Reads a file in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else in Windows-1252. Every line
    /// end becomes <c>\n</c>. The path <c>-</c> means standard input.
    /// </summary>
    /// <exception cref="InputException">
    /// The file is missing, unreadable, not text, or larger than <paramref name="maxBytes"/>.
    /// </exception>
    public static string Read(string path, long maxBytes = 256 * Megabyte) =>
        Decode(ReadBytes(path, maxBytes), NameOf(path));

    internal static string NameOf(string path) => path == "-" ? "standard input" : path;

    internal static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>The text of a file. It changes the bytes in place, so that a large file is copied only once.</summary>
    internal static string Decode(Span<byte> bytes, string name)
    {
        var advice = AdviceForBinaryFile(bytes);
        if (WideEncoding(bytes) is { } wide && !IsZip(bytes))
            bytes = Encoding.UTF8.GetBytes(wide.GetString(bytes));
        if (IsZip(bytes) || bytes.Contains((byte)0))
            throw new InputException($"{name}: this is not a text file. {advice}");

        // A byte-order mark may start the text, and old Windows programs end it with Ctrl-Z.
        while (bytes is [0xEF, 0xBB, 0xBF, ..])
            bytes = bytes[3..];
        bytes = NormalizeLineEnds(bytes.TrimEnd((byte)0x1A));
        return Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : LegacyText.Decode(bytes, name);
    }

    internal static ArraySegment<byte> ReadBytes(string path, long maxBytes)
    {
        try
        {
            using var source = path == "-" ? Console.OpenStandardInput() : SharedFile.OpenRead(path);
            var statedLength = source.CanSeek ? source.Length : 0;
            if (statedLength > maxBytes)
                throw TooLarge(path, maxBytes);

            // A pipe states no length, so the limit is also checked while reading.
            var content = new MemoryStream((int)Math.Min(statedLength, Array.MaxLength));
            var chunk = new byte[1 << 16];
            int count;
            while ((count = source.Read(chunk)) > 0)
            {
                if (content.Length + count > maxBytes)
                    throw TooLarge(path, maxBytes);
                content.Write(chunk, 0, count);
            }

            return new ArraySegment<byte>(content.GetBuffer(), 0, (int)content.Length);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{NameOf(path)}: {DescribeError(error, path)}");
        }
    }

    private static InputException TooLarge(string path, long maxBytes)
    {
        var limit = maxBytes % Megabyte == 0 ? $"{maxBytes / Megabyte} MB" : $"{maxBytes} bytes";
        return new InputException($"{NameOf(path)}: the file is larger than the file size limit of {limit}.");
    }

    private static string DescribeError(Exception error, string path) => error switch
    {
        _ when Directory.Exists(path) => "this is a folder, not a file.",
        FileNotFoundException or DirectoryNotFoundException => "there is no such file.",
        FileInUseException => "another program has this file open, and lets nobody read it. Close it there.",
        UnauthorizedAccessException => "you have no permission to read this file.",
        ArgumentException => "this is not a valid file name.",
        _ => $"the file cannot be read. {error.Message}",
    };

    private static Span<byte> NormalizeLineEnds(Span<byte> bytes)
    {
        var length = 0;
        var rest = bytes;
        while (rest.IndexOf((byte)'\r') is var end and >= 0)
        {
            // CR CR LF is what Python's csv module writes on Windows to a file opened in text mode.
            var lineEndLength = rest[end..] switch
            {
                [_, (byte)'\r', (byte)'\n', ..] => 3,
                [_, (byte)'\n', ..] => 2,
                _ => 1,
            };
            rest[..end].CopyTo(bytes[length..]);
            length += end;
            bytes[length++] = (byte)'\n';
            rest = rest[(end + lineEndLength)..];
        }

        rest.CopyTo(bytes[length..]);
        return bytes[..(length + rest.Length)];
    }

    /// <summary>Recognises UTF-32 and UTF-16 by a byte-order mark, or else by where the zero bytes are.</summary>
    private static Encoding? WideEncoding(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, _, 0, 0, not 0, _, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, _, not 0, 0, 0, _, not 0, ..] =>
            new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => bytes.Contains((byte)0) ? UnmarkedUtf16(bytes[..Math.Min(bytes.Length, 4096)]) : null,
    };

    /// <summary>
    /// In UTF-16, digits, Latin letters and punctuation have a zero high byte. So at least half the characters should
    /// have a zero on the same side, and that side gives the byte order.
    /// </summary>
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> start)
    {
        var (evenZeros, oddZeros) = (0, 0);
        for (var i = 0; i + 1 < start.Length; i += 2)
        {
            evenZeros += start[i] == 0 ? 1 : 0;
            oddZeros += start[i + 1] == 0 ? 1 : 0;
        }

        if (4 * Math.Abs(evenZeros - oddZeros) < start.Length)
            return null;
        return oddZeros > evenZeros ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    private static string AdviceForBinaryFile(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [(byte)'P', (byte)'K', ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] =>
            "It looks like a workbook or an archive: save the sheet as CSV.",
        [0x1F, 0x8B, ..] or [0xFD, (byte)'7', (byte)'z', ..] => "It is compressed: unpack it first.",
        _ when bytes.StartsWith("MATLAB"u8) => "It is a MAT-file: export the matrix with writematrix.",
        [0x93, (byte)'N', (byte)'U', (byte)'M', ..] => "It is a NumPy array: write it with numpy.savetxt.",
        _ => "Save it as plain text, best in UTF-8.",
    };
}
