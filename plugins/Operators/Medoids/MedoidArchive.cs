namespace Moqsoa.Operators;

[Component("medoids", "Keeps a large, even pool, and returns the few members that best stand for it in distance and hypervolume.")]
public sealed class MedoidArchive(MedoidArchive.Settings settings) : IArchive
{
    internal const double ReferencePoint = 1.1;

    private readonly Thinner thinner = new(settings.Slant);
    private ParetoSet? set;
    private int size;
    private int pool;

    public sealed record Settings(
        [Setting("The members returned; the algorithm's population by default.", Min = 1, Max = 10_000)] int? Size = null,
        int? Pool = null, double Volume = 0.3, double Slant = 0.001, int Rays = 3000);

    public Population Members => set?.Members ?? throw new InvalidOperationException("An archive must be started before it is used.");

    public void Start(IRun run, int size)
    {
        set = new ParetoSet(run.Space);
        this.size = settings.Size ?? size;
        pool = Math.Max(this.size, settings.Pool ?? run.Space.ObjectiveCount switch { <= 2 => 1000, 3 => 1500, _ => 600 });
    }

    public void Add(Population candidates, IRun run)
    {
        set!.Add(candidates);
        var now = Math.Min(pool, Math.Max(2 * size, (int)(pool * (3 * run.Progress - 1.4))));
        if (Members.Count > now + now / 2)
            thinner.Thin(Members, now);
    }

    public Population Result()
    {
        var result = new Population(Members.Space);
        result.Add(Members);
        if (result.Count > 3 * size)
            thinner.Thin(result, result.Count * 3 / 4);
        if (result.Count > size)
            result.Keep(result.Space.ObjectiveCount == 2 ? new CurveRepresentatives(result).Choose(size, settings.Volume) : new Representatives(result, settings.Volume, settings.Rays).Choose(size));
        return result;
    }
}
