namespace Moqsoa.Toolkit;

/// <summary>Windows denies access to a file, most likely because another program has it open.</summary>
public sealed class FileInUseException : IOException
{
    internal FileInUseException(string path, Exception cause)
        : base($"{path} {Describe(cause)}", cause)
    {
    }

    // Windows gives the same error for a file that is open and for one that is protected.
    private static string Describe(Exception cause) => cause is UnauthorizedAccessException
        ? "is open in another program, such as Excel, or is read-only."
        : "is open in another program, such as Excel.";
}
