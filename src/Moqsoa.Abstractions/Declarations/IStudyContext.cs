namespace Moqsoa;

/// <summary>The study around a component. A constructor that takes this parameter is given it.</summary>
public interface IStudyContext
{
    /// <summary>The full path of the folder that the study's paths are relative to.</summary>
    string Folder { get; }

    /// <summary>Signalled when the user interrupts the study.</summary>
    CancellationToken Stopping { get; }

    /// <summary>
    /// Gives the full path of a file, and ties the results to its content, so that they are not reused once it has
    /// changed. Call it in the constructor for every file that affects the results.
    /// </summary>
    string UseFile(string path);
}
