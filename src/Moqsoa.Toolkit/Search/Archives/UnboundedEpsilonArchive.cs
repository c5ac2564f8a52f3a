namespace Moqsoa.Toolkit;

/// <summary>
/// The archive of epsilon-MOEA (Deb, Mohan and Mishra, 2003), whose size only epsilon limits. It keeps one solution for
/// each non-dominated box of a fixed grid: the one nearest to the box's best corner, measured in sides of the box.
/// A smaller constraint violation dominates a larger one. A candidate costs one pass over the members.
/// </summary>
/// <param name="epsilon">The box, in the objectives' own units: one side, or one for each objective.</param>
public sealed class UnboundedEpsilonArchive(IReadOnlyList<double> epsilon) : IArchive, ISpaceValidator
{
    private readonly BoxSides box = new(epsilon);

    /// <summary>The box of each member, row after row.</summary>
    private readonly Scratch<double> boxBuffer = new();

    private double[] sides = [];

    /// <inheritdoc/>
    public Population Members { get; private set; } = null!;

    /// <inheritdoc/>
    public SettingError? Validate(SearchSpace space) => box.Validate(space);

    /// <inheritdoc/>
    public void Start(IRun run, int size)
    {
        sides = box.For(run.Space);
        Members = new Population(run.Space);
    }

    /// <inheritdoc/>
    public void Add(Population candidates, IRun run)
    {
        for (var candidate = 0; candidate < candidates.Count; candidate++)
        {
            // All members have the same violation, so the first stands for the rest.
            if (Members.Count > 0 && candidates.Violation(candidate) < Members.Violation(0))
                Members.Clear();
            if (Members.Count == 0 || candidates.Violation(candidate) == Members.Violation(0))
                AddUnlessDominated(candidates, candidate);
        }
    }

    private void AddUnlessDominated(Population candidates, int candidate)
    {
        var width = sides.Length;
        var point = candidates.Objectives(candidate);
        var boxes = boxBuffer.Take((Members.Count + 1) * width);
        Span<double> ownBox = stackalloc double[width];
        for (var m = 0; m < width; m++)
            ownBox[m] = Math.Floor(EpsilonBoxes.Coordinate(point[m], sides[m]));

        // One pass is enough: once the candidate's box has dominated one member's, no other member's can dominate or
        // equal it. The pass runs backwards, so that a removal only moves a member that has been tested.
        for (var member = Members.Count - 1; member >= 0; member--)
        {
            var relation = Dominance.Compare(ownBox, boxes.Slice(member * width, width));
            if (relation == Relation.Incomparable)
                continue;
            if (relation == Relation.Equal && IsBetterInBox(point, Members.Objectives(member)))
                Members.Set(member, candidates, candidate);
            if (relation != Relation.Dominates)
                return;
            Members.SwapRemove(member);
            boxes.Slice(Members.Count * width, width).CopyTo(boxes[(member * width)..]);
        }

        ownBox.CopyTo(boxes[(Members.Count * width)..]);
        Members.Add(candidates, candidate);
    }

    /// <summary>
    /// Whether a point is nearer to the corner than its rival. Dominance implies that, but is tested too, because
    /// rounding can make the distances equal in a very large box.
    /// </summary>
    private bool IsBetterInBox(ReadOnlySpan<double> point, ReadOnlySpan<double> rival) =>
        SquaredDistanceToCorner(point) < SquaredDistanceToCorner(rival)
        || Dominance.Compare(point, rival) == Relation.Dominates;

    private double SquaredDistanceToCorner(ReadOnlySpan<double> point)
    {
        var sum = 0.0;
        for (var m = 0; m < point.Length; m++)
        {
            var coordinate = EpsilonBoxes.Coordinate(point[m], sides[m]);
            var offset = coordinate - Math.Floor(coordinate);
            sum += offset * offset;
        }

        return sum;
    }
}
