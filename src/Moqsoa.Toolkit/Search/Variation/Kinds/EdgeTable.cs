namespace Moqsoa.Toolkit;

/// <summary>The edge table of edge recombination: each item's neighbours in two tours, and what is unvisited.</summary>
internal sealed class EdgeTable
{
    /// <summary>An item's row has the items before and after it in the first tour, and then in the second.</summary>
    private const int Width = 4;

    private int[] neighbours = [];

    /// <summary>The first <see cref="unvisitedCount"/> are the unvisited items, in any order.</summary>
    private int[] items = [];
    private int[] indexOf = [];
    private int unvisitedCount;

    public void Load(ReadOnlySpan<int> first, ReadOnlySpan<int> second)
    {
        var count = unvisitedCount = first.Length;
        if (items.Length < count)
            (neighbours, items, indexOf) = (new int[Width * count], new int[count], new int[count]);
        for (int place = 0, before = count - 1; place < count; before = place++)
        {
            items[place] = indexOf[place] = place;
            neighbours[Width * first[place]] = first[before];
            neighbours[Width * first[before] + 1] = first[place];
            neighbours[Width * second[place] + 2] = second[before];
            neighbours[Width * second[before] + 3] = second[place];
        }
    }

    /// <summary>
    /// Visits an item, and chooses the next: a neighbour in both tours, or else the neighbour that has the fewest left
    /// itself, or else any item.
    /// </summary>
    public int TakeNext(int item, RandomSource random)
    {
        var last = items[--unvisitedCount];
        (items[indexOf[item]], indexOf[last]) = (last, indexOf[item]);
        indexOf[item] = int.MaxValue;

        var row = Row(item);
        var (best, fewest, ties) = (-1, int.MaxValue, 0);
        for (var k = 0; k < Width; k++)
        {
            if (IsVisited(row[k]))
                continue;
            var isInBothTours = k < 2 && (row[k] == row[2] || row[k] == row[3]);
            if (isInBothTours)
                return row[k];
            var left = CountUnvisitedNeighbours(row[k]);
            if (left < fewest)
                (best, fewest, ties) = (row[k], left, 1);
            else if (left == fewest && random.NextIndex(++ties) == 0)
                best = row[k];
        }

        return best >= 0 ? best : items[random.NextIndex(unvisitedCount)];
    }

    private ReadOnlySpan<int> Row(int item) => neighbours.AsSpan(Width * item, Width);

    private bool IsVisited(int item) => indexOf[item] >= unvisitedCount;

    private int CountUnvisitedNeighbours(int item)
    {
        var row = Row(item);
        var count = 0;
        for (var k = 0; k < Width; k++)
        {
            var isCountedAlready = k >= 2 && (row[k] == row[0] || row[k] == row[1]);
            count += IsVisited(row[k]) || isCountedAlready ? 0 : 1;
        }
        return count;
    }
}
