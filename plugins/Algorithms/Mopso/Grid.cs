namespace Moqsoa.Algorithms;

/// <summary>Cuts each objective's range, without a margin, into equal parts.</summary>
internal sealed class Grid(int objectives, int divisions)
{
    private const double LargestExactKey = 1L << 53;

    private readonly IndexSorter sorter = new();
    private readonly Groups cells = new();
    private readonly Scratch<double> scaled = new();
    private readonly Scratch<double> keys = new();
    private readonly Scratch<int> labels = new();

    /// <summary>The rows in each occupied cell, valid until the next call.</summary>
    public Groups Cells(ReadOnlySpan<double> rows)
    {
        var shares = scaled.Take(rows.Length);
        Geometry.ScaleToUnit(rows, objectives, shares);
        var key = keys.Filled(rows.Length / objectives, 0);
        var label = labels.Take(key.Length);
        var possible = 1.0;
        for (var m = 0; m < objectives; m++, possible *= divisions)
        {
            if (possible * divisions > LargestExactKey)
                possible = Renumber(key, label);
            for (var i = 0; i < key.Length; i++)
                key[i] = key[i] * divisions + double.MinNative(divisions - 1, Math.Floor(shares[i * objectives + m] * divisions));
        }

        cells.Fill(label, Renumber(key, label));
        return cells;
    }

    /// <summary>Numbers the distinct keys from 0, and returns how many there are.</summary>
    private int Renumber(Span<double> key, Span<int> label)
    {
        var (count, previous) = (0, -1.0);
        foreach (var row in sorter.Order(key))
        {
            count += key[row] != previous ? 1 : 0;
            previous = key[row];
            key[row] = label[row] = count - 1;
        }

        return count;
    }
}
