using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Model;

/// <summary>A hash that tells files and settings apart: the first 96 bits of a SHA-256, in hexadecimal.</summary>
internal static class Digest
{
    private const int Bytes = 12;

    public static string Of(ReadOnlySpan<byte> content) => Convert.ToHexStringLower(SHA256.HashData(content), 0, Bytes);

    public static string Of(ReadOnlySpan<double> values) => Of(MemoryMarshal.AsBytes(values));

    public static string Of(IEnumerable<string> parts) => Of(Encoding.UTF8.GetBytes(string.Join('\0', parts)));

    public static string OfFile(string path)
    {
        using var stream = SharedFile.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(stream), 0, Bytes);
    }
}
