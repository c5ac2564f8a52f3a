namespace Moqsoa;

/// <summary>
/// The context of the study that a component runs in. The host passes it to any component whose constructor has a
/// parameter of this type.
/// </summary>
public interface IStudyContext
{
    /// <summary>The full path of the folder that the study's paths are relative to.</summary>
    string Folder { get; }

    /// <summary>Signalled when the user interrupts the study.</summary>
    CancellationToken Stopping { get; }

    /// <summary>
    /// Resolves a path against <see cref="Folder"/>, and records that the results depend on the file's content, so that
    /// they are not reused once it has changed. Call it in the constructor for every file that affects the results.
    /// </summary>
    string UseFile(string path);

    /// <summary>
    /// As <see cref="UseFile"/>, for a file that only <see cref="ISimulatedProblem.Rate"/> reads, such as a table of
    /// prices. A study may change it and go on from its stored evaluations.
    /// </summary>
    string UseRatingFile(string path) => UseFile(path);

    /// <summary>Tells the user, while the study is checked, what was assumed or left out. It is one line.</summary>
    void Warn(string message)
    {
    }
}
