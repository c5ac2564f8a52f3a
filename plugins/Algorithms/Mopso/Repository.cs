namespace Moqsoa.Algorithms;

/// <summary>MOPSO's archive: the non-dominated solutions, copies included, thinned where a grid cell is fullest.</summary>
internal sealed class Repository(SearchSpace space, int size, int divisions)
{
    private readonly FrontSorter sorter = new();
    private readonly Grid grid = new(space.ObjectiveCount, divisions);
    private readonly Scratch<int> kept = new();
    private readonly Scratch<int> fullest = new();
    private readonly Scratch<int> leaders = new();
    private readonly Scratch<double> wheel = new();

    public Population Members { get; } = new(space);

    public void Add(Population candidates, RandomSource random)
    {
        Members.Add(candidates);
        Members.Keep(Contenders.UpTo(sorter.Sort(Members.AllObjectives, space.ObjectiveCount, needed: 1), 0));
        if (Members.Count > size)
            Thin(random);
    }

    /// <summary>Each leader is a random member of a cell, whose chance is in inverse proportion to its members.</summary>
    public ReadOnlySpan<int> DrawLeaders(int count, RandomSource random)
    {
        var cells = grid.Cells(Members.AllObjectives);
        var edges = wheel.Take(size)[..cells.Count];
        var total = 0.0;
        for (var cell = 0; cell < edges.Length; cell++)
            edges[cell] = total += 1.0 / cells[cell].Length;

        var drawn = leaders.Take(count);
        foreach (ref var leader in drawn)
        {
            var found = edges[..^1].BinarySearch(total * random.NextDouble());
            var cell = cells[found < 0 ? ~found : found];
            leader = cell[random.NextIndex(cell.Length)];
        }

        return drawn;
    }

    /// <summary>A cell that loses a member is no longer among the fullest, so all that tie are served in one random round.</summary>
    private void Thin(RandomSource random)
    {
        var cells = grid.Cells(Members.AllObjectives);
        var tied = fullest.Take(Members.Count);
        for (var excess = Members.Count - size; excess > 0;)
        {
            var (most, ties) = (0, 0);
            for (var cell = 0; cell < cells.Count; cell++)
            {
                if (cells[cell].Length > most)
                    (most, ties) = (cells[cell].Length, 0);
                if (cells[cell].Length == most)
                    tied[ties++] = cell;
            }

            foreach (var cell in random.Draw(tied[..ties], excess))
                cells.Remove(cell, random.NextIndex(most));
            excess -= ties;
        }

        var survivors = kept.Take(size);
        for (int cell = 0, count = 0; cell < cells.Count; count += cells[cell++].Length)
            cells[cell].CopyTo(survivors[count..]);
        Members.Keep(survivors);
    }
}
