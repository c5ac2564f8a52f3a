namespace Moqsoa.Problems;

/// <summary>An item of 'run', which may be a path or any other text.</summary>
internal static class RunArgument
{
    /// <summary>The argument with this system's separators if it then names a file or folder, or as it is.</summary>
    public static string Native(string argument, IStudyContext study)
    {
        // A regular expression such as \bin or .\. would name a folder by accident, as /bin or ./. does.
        if (argument.StartsWith('\\') || argument.EndsWith('.'))
            return argument;

        var path = StudyPath.Native(argument, study.Folder);
        return Path.Exists(Path.Combine(study.Folder, path)) ? path : argument;
    }
}
