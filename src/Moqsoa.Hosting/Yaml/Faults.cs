using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Yaml;

/// <summary>Collects everything wrong with some input, so that the user hears of it all at once.</summary>
internal sealed class Faults
{
    private const int MostShown = 100;

    private readonly List<(Place Place, string Message)> faults = [];

    public int Count => faults.Count;

    public void Add(Place place, string message) => faults.Add((place, message));

    /// <exception cref="InputException">Lists the faults in the order of the file.</exception>
    public void ThrowIfAny()
    {
        if (faults.Count == 0)
            return;
        var lines = faults.OrderBy(fault => fault.Place.Line).ThenBy(fault => fault.Place.Column)
            .Select(fault => $"{fault.Place}: {fault.Message}").Distinct().ToList();
        throw new InputException(string.Join('\n', lines.Count <= MostShown ? lines : [.. lines[..MostShown], $"... and {lines.Count - MostShown} more."]));
    }
}
