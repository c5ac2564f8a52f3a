namespace Moqsoa.Operators;

/// <summary>
/// An epsilon-dominance archive (Laumanns, Thiele, Deb and Zitzler, 2002). This component lets any algorithm use the
/// Toolkit's <see cref="BoundedEpsilonArchive"/> or <see cref="UnboundedEpsilonArchive"/>.
/// </summary>
[Component("epsilon", "Keeps one solution for each non-dominated box of a grid, which is as fine as the size allows.")]
[Citation(
    "Laumanns, Marco and Thiele, Lothar and Deb, Kalyanmoy and Zitzler, Eckart",
    "Combining convergence and diversity in evolutionary multiobjective optimization",
    2002, Journal = "Evolutionary Computation", Volume = "10", Number = "3", Pages = "263-282",
    Doi = "10.1162/106365602760234108")]
public sealed class EpsilonArchive(EpsilonArchive.Settings settings) : IArchive, ISpaceValidator
{
    private readonly IArchive archive = settings switch
    {
        { Unbounded: false } => new BoundedEpsilonArchive(settings.Size, settings.Epsilon),
        { Epsilon: null } => throw new SettingException("unbounded", "an unbounded archive needs 'epsilon'."),
        { Size: not null } => throw new SettingException("size", "an unbounded archive has no size. Remove one."),
        _ => new UnboundedEpsilonArchive(settings.Epsilon),
    };

    public Population Members => archive.Members;

    public int MostMembers => settings.Size ?? 0;

    public SettingError? Validate(SearchSpace space) => ((ISpaceValidator)archive).Validate(space);

    public void Start(IRun run, int size) => archive.Start(run, size);

    public void Add(Population candidates, IRun run) => archive.Add(candidates, run);

    public sealed record Settings(
        [Setting("The most members; by default the algorithm's population.", Min = 1, Max = 100_000)] int? Size = null,
        [Setting(
            "The smallest box, in the objectives' own units: one side, or one for each objective. "
            + "By default only the size limits the grid.")]
        IReadOnlyList<double>? Epsilon = null,
        [Setting("Whether epsilon alone limits the members, so that the boxes never grow.")] bool Unbounded = false);
}
