using System.Text;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Results;

/// <summary>
/// The files that say which study a results folder holds: fingerprints, reference fronts, known designs,
/// references.bib, study.yaml and the manifest. They are made in memory, so that they can be compared with the folder
/// before any is written.
/// </summary>
internal sealed class StudyMetadata
{
    private readonly ResultsFolder folder;
    private readonly Manifest manifest;

    /// <summary>The content of each file by its path, in the order of writing. The manifest comes last.</summary>
    private readonly OrderedDictionary<string, byte[]> files = [];

    public StudyMetadata(Study study, ResultsFolder folder)
    {
        this.folder = folder;
        foreach (var problem in study.Problems)
            AddFingerprint(problem.Fingerprint);
        foreach (var algorithm in study.Algorithms)
            AddFingerprint(algorithm.Fingerprint);
        foreach (var problem in study.Problems)
        {
            AddReference(problem);
            if (problem is { Shape.IsCostly: true, RunSettings.Known: { } known })
                files[folder.Observations(problem.Name)] = ObservationsFile.ContentOf(problem.Shape, known);
        }

        var withoutDigests = StudySerializer.ToManifest(study, folder);
        manifest = withoutDigests with { Problems = [.. withoutDigests.Problems.Select(WithReferenceDigest)] };
        if (Bibliography.PathIn(folder) is { } bibliography)
            files[bibliography] = Bibliography.ContentFor(study);
        files[folder.Study] = Encoding.UTF8.GetBytes(StudySerializer.ToYaml(study, folder));
        files[folder.Manifest] = ResultsJson.Line(manifest, ResultsJson.Indented.Manifest);
    }

    /// <summary>Whether the folder has all of these files, byte for byte.</summary>
    public bool IsWritten() => files.All(file => AtomicFile.HasContent(folder.StandIns.Newest(file.Key), file.Value));

    /// <summary>
    /// Whether the folder's manifest is of this same study. Its paths may differ, as they do when another machine has
    /// mounted the folders elsewhere.
    /// </summary>
    public bool MatchesFolder()
    {
        if (AtomicFile.HasContent(folder.Manifest, files[folder.Manifest]))
            return true;
        return folder.TryReadManifest() is { } stored
            && JsonWithoutPaths(stored).AsSpan().SequenceEqual(JsonWithoutPaths(manifest));
    }

    public void WriteFingerprints()
    {
        foreach (var (path, content) in files.Where(file => Path.GetDirectoryName(file.Key) == folder.Fingerprints))
            AtomicFile.Write(path, content);
    }

    public void Write()
    {
        foreach (var (path, content) in files)
        {
            if (Path.GetExtension(path) == ".csv")
                folder.StandIns.Write(path, content);
            else
                AtomicFile.Write(path, content);
        }
    }

    /// <summary>
    /// A results folder's study.yaml lists the algorithms that <c>vary</c> made one by one. If the study was read from
    /// such a file, this restores their families and varied values from the manifest beside it, and the sources of
    /// its presets from the bibliography.
    /// </summary>
    public static Study WithFamilies(Study study, string studyFile)
    {
        var fullPath = Path.GetFullPath(studyFile);
        var folder = new ResultsFolder(Path.GetDirectoryName(fullPath)!);
        if (fullPath != folder.Study || folder.TryReadManifest() is not { } manifest)
            return study;
        var stored = manifest.Algorithms.ToLookup(info => (info.Name, info.Settings));
        var restored = study with { Algorithms = [.. study.Algorithms.Select(WithFamily)] };
        return restored with { StoredBibliography = HasEntriesOf(study, manifest) ? Bibliography.Read(folder) : null };

        AlgorithmEntry WithFamily(AlgorithmEntry entry)
        {
            if (entry.Family is not null)
                return entry;
            var info = stored[(entry.Name, YamlWriter.Inline(entry.Component.Resolved))].FirstOrDefault();
            return info is null ? entry : entry with { Family = info.Family, Varied = info.Varied };
        }
    }

    private static bool HasEntriesOf(Study study, Manifest manifest) =>
        study.Problems.Select(entry => entry.Name).SequenceEqual(manifest.Problems.Select(info => info.Name))
        && study.Metrics.Select(entry => entry.Info.Settings)
            .SequenceEqual(manifest.Metrics.Select(info => info.Settings))
        && study.Algorithms.Select(entry => YamlWriter.Inline(entry.Component.Resolved))
            .SequenceEqual(manifest.Algorithms.Select(info => info.Settings));

    private static byte[] JsonWithoutPaths(Manifest manifest) =>
        ResultsJson.Line(manifest with { Directory = ".", PluginPaths = [] }, ResultsJson.Compact.Manifest);

    private void AddFingerprint(Fingerprint fingerprint) =>
        files[folder.Fingerprint(fingerprint.Id)] =
            ResultsJson.Line(fingerprint.Parts, ResultsJson.Indented.DictionaryStringString);

    private void AddReference(ProblemEntry problem)
    {
        if (problem.Reference is null)
            return;
        var columns = problem.Shape.Objectives.Select(objective => objective.Name);
        files[folder.Reference(problem.Name)] = Csv.WriteNumbers(columns, problem.Reference);
    }

    private ProblemInfo WithReferenceDigest(ProblemInfo problem) =>
        files.TryGetValue(folder.Reference(problem.Name), out var content)
            ? problem with { ReferenceDigest = Digest.Of(content) }
            : problem;
}
