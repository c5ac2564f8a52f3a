namespace Moqsoa.Operators;

[Component("medoids", "Keeps a large, even pool, and returns the few members that best stand for it in distance and in hypervolume.")]
public sealed class MedoidArchive(MedoidArchive.Settings settings) : IArchive
{
    /// <summary>The far corner of the hypervolume, with the pool scaled to the unit cube.</summary>
    internal const double ReferencePoint = 1.1;

    /// <summary>A choice takes memory for its size times the pool's, so a larger result is only thinned evenly.</summary>
    private const int MostChosen = 1_000;

    private readonly Thinner thinner = new();
    private ParetoSet? set;
    private int size;
    private int pool;

    public sealed record Settings(
        [Setting("The members returned; the algorithm's population by default.", Min = 1, Max = 10_000)] int? Size = null,
        [Setting("The members kept late in the run; by default 1000 for two objectives, 1500 for three and 600 above.", Min = 1, Max = 10_000)] int? Pool = null,
        [Setting("The weight of hypervolume against distance; 0 gives k-medoids, each member weighted by its share of the front. By default 0.3, and 3 above three objectives.", Min = 0, Max = 100)] double? Volume = null);

    public Population Members => Set.Members;

    public int MostMembers => Math.Max(settings.Size ?? 0, settings.Pool ?? 1500) * 3 / 2;

    private ParetoSet Set => set ?? throw new InvalidOperationException("An archive must be started before it is used.");

    public void Start(IRun run, int size)
    {
        set = new ParetoSet(run.Space);
        this.size = settings.Size ?? size;
        pool = Math.Max(this.size, settings.Pool ?? run.Space.ObjectiveCount switch { <= 2 => 1000, 3 => 1500, _ => 600 });
    }

    public void Add(Population candidates, IRun run)
    {
        Set.Add(candidates);

        // Early members will be dominated anyway, so the pool only grows to its full size from half time to four fifths.
        var kept = Math.Min(pool, Math.Max(2 * size, (int)(pool * (3 * run.Progress - 1.4))));
        if (Members.Count > kept + kept / 2)
            thinner.Thin(Members, kept);
    }

    public Population Result()
    {
        var result = new Population(Members.Space);
        result.Add(Members);
        var objectives = result.Space.ObjectiveCount;

        // The members added since the last thinning are uneven, and some lag behind.
        if (result.Count > 3 * size)
            thinner.Thin(result, result.Count * 3 / 4);

        if (result.Count > size && size > MostChosen)
            thinner.Thin(result, size);
        var volume = settings.Volume ?? (objectives <= 3 ? 0.3 : 3);
        if (result.Count > size)
            result.Keep(objectives == 2 ? new CurveRepresentatives(result).Choose(size, volume) : SwapSearch.Choose(new Clients(result), size, volume));
        return result;
    }
}
