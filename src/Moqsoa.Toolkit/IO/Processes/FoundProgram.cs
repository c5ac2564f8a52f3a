namespace Moqsoa.Toolkit;

/// <summary>The file that runs for a program's name.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="IsGuess">Whether the name itself was not found, and this is another program for the same job.</param>
/// <param name="FirstArgument">What it needs before the study's arguments, or null.</param>
internal sealed record FoundProgram(string Path, bool IsGuess = false, string? FirstArgument = null);
