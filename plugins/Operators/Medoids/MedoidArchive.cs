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
        int? Pool = null, double Volume = 0.2, double Slant = 0.001, int Rays = 3000);

    public Population Members => set?.Members ?? throw new InvalidOperationException("An archive must be started before it is used.");

    public void Start(IRun run, int size)
    {
        set = new ParetoSet(run.Space);
        this.size = settings.Size ?? size;
        pool = Math.Max(this.size, settings.Pool ?? (run.Space.ObjectiveCount <= 2 ? 1000 : 2000));
    }

    public void Add(Population candidates, IRun run)
    {
        set!.Add(candidates);
        if (Members.Count > pool + pool / 3)
            thinner.Thin(Members, pool);
    }

    public Population Result()
    {
        var result = new Population(Members.Space);
        result.Add(Members);
        if (result.Count > size)
            thinner.Thin(result, Math.Max(size, Math.Min(pool, result.Count * 3 / 4)));
        if (result.Count > size)
            result.Keep(result.Space.ObjectiveCount == 2 ? new CurveRepresentatives(result).Choose(size, settings.Volume) : new Representatives(result, settings.Volume, settings.Rays).Choose(size));
        return result;
    }
}
