using System.Globalization;

namespace Moqsoa.Problems;

/// <summary>
/// The multi-objective travelling salesman problem: one closed tour, whose length is measured on a different map for
/// each objective.
/// </summary>
[Component("tsp", "The shortest round trip through all cities, with a map of its own for each objective.")]
[Citation(
    "Reinelt, Gerhard", "TSPLIB – A traveling salesman problem library",
    1991, Journal = "ORSA Journal on Computing", Volume = "3", Number = "4", Pages = "376-384",
    Doi = "10.1287/ijoc.3.4.376")]
public sealed class Tsp : IProblem
{
    internal const int MinCities = 3, MaxCities = 100_000;

    private const int MaxObjectives = 32;
    private const int MapSide = 1000;

    private readonly CityMap[] maps;

    public Tsp(Settings settings, IStudyContext study)
    {
        maps = settings.Files is { } files ? ReadMaps(files, settings, study) : DrawMaps(settings);
        Shape = new ProblemShape(
            Variable.Permutation("route", maps[0].Count),
            [.. maps.Select((_, m) => new Objective(maps.Length == 1 ? "length" : $"length{m + 1}"))],
            []);
    }

    public sealed record Settings(
        [Setting("The number of random cities; 100 by default.", Min = MinCities, Max = MaxCities)] int? Cities = null,
        [Setting("The number of random maps; 2 by default.", Min = 1, Max = MaxObjectives)] int? Objectives = null,
        [Setting("Chooses the random cities, which lie in a square of side 1000; 1 by default.", Min = 0)]
        long? Seed = null,
        [Setting("One TSPLIB file for each objective, in place of random maps.")] IReadOnlyList<string>? Files = null);

    public ProblemShape Shape { get; }

    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        for (var m = 0; m < maps.Length; m++)
            objectives[m] = maps[m].TourLength(x);
    }

    private static CityMap[] DrawMaps(Settings settings)
    {
        var random = new RandomSource((ulong)(settings.Seed ?? 1));
        return [.. Enumerable.Range(0, settings.Objectives ?? 2).Select(_ => DrawMap())];

        CityMap DrawMap() =>
            new([.. Enumerable.Range(0, settings.Cities ?? 100).Select(_ => DrawCity())], TsplibDistances.Euclidean);

        City DrawCity() => new(random.NextIndex(MapSide + 1), random.NextIndex(MapSide + 1), 0);
    }

    private static CityMap[] ReadMaps(IReadOnlyList<string> files, Settings settings, IStudyContext study)
    {
        InstanceSettings.RefuseBesideFile(
            "files", ("cities", settings.Cities), ("objectives", settings.Objectives), ("seed", settings.Seed));
        if (files.Count is 0 or > MaxObjectives)
            throw new SettingException("files", $"there must be from 1 to {MaxObjectives} files.");

        var maps = new CityMap[files.Count];
        foreach (var (m, file) in files.Index())
        {
            string[] setting = ["files", m.ToString(CultureInfo.InvariantCulture)];
            maps[m] = InstanceSettings.Read(setting, () => TsplibFile.Parse(TextFile.Read(study.UseFile(file)), file));
            if (maps[m].Count != maps[0].Count)
            {
                var message = $"{file} has {maps[m].Count} cities, but {files[0]} has {maps[0].Count}.";
                throw new SettingException([new SettingError(setting, message)]);
            }
        }

        return maps;
    }
}
