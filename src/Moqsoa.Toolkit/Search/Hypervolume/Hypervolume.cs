namespace Moqsoa.Toolkit;

/// <summary>
/// The hypervolume indicator: the exact volume that points dominate up to a reference point, all objectives minimised.
/// Points may be dominated or repeated; one that is not below the reference in every objective adds nothing. Up to
/// three objectives take about n log n steps, and each further one multiplies the work. An instance reuses its
/// buffers, so it stops allocating once they have grown.
/// </summary>
public sealed class Hypervolume
{
    private const int NoMember = -1;

    private readonly IndexSorter sorter = new();
    private readonly WfgHypervolume wfg = new();
    private readonly Scratch<double> storage = new();
    private readonly Scratch<int> identity = new();

    /// <summary>The volume of <paramref name="rows"/>, which are as wide as <paramref name="reference"/>.</summary>
    public double Measure(ReadOnlySpan<double> rows, ReadOnlySpan<double> reference) =>
        wfg.Volume(Boxes(rows, reference, NoMember), reference.Length);

    /// <summary>
    /// The exclusive hypervolume contribution: the volume that the row at index <paramref name="member"/> alone
    /// dominates. It is quickest on rows that ascend in their last objective.
    /// </summary>
    public double Contribution(ReadOnlySpan<double> rows, ReadOnlySpan<double> reference, int member)
    {
        var point = rows.Slice(member * reference.Length, reference.Length);
        var boxVolume = 1.0;
        for (var m = 0; m < point.Length; m++)
            boxVolume *= Math.Max(0, reference[m] - point[m]);
        return boxVolume > 0
            ? Math.Max(0, boxVolume - wfg.Volume(Boxes(rows, reference, member), reference.Length))
            : 0;
    }

    /// <summary>
    /// The sides of the box between each row and the reference point, tallest first. Given a member, they are the
    /// overlaps of the other rows' boxes with its box.
    /// </summary>
    private Span<double> Boxes(ReadOnlySpan<double> rows, ReadOnlySpan<double> reference, int member)
    {
        var width = reference.Length;
        var stride = WfgHypervolume.Stride(width);
        var order = OrderByLastObjective(rows, width);
        var boxes = storage.Filled((order.Length + 1) * stride, 0);
        var limit = boxes.Slice(order.Length * stride, width);
        for (var m = 0; m < width; m++)
            limit[m] = member == NoMember ? double.PositiveInfinity : reference[m] - rows[member * width + m];

        var length = 0;
        foreach (var index in order)
        {
            var row = rows.Slice(index * width, width);
            var box = boxes.Slice(length, width);
            var isIncluded = index != member;
            for (var m = 0; m < row.Length; m++)
            {
                box[m] = double.MinNative(reference[m] - row[m], limit[m]);
                isIncluded &= row[m] < reference[m];
            }

            length += isIncluded ? stride : 0;
        }

        return boxes[..length];
    }

    /// <summary>Sorts only if the rows are not in order already.</summary>
    private Span<int> OrderByLastObjective(ReadOnlySpan<double> rows, int width)
    {
        var order = identity.Take(rows.Length / width);
        for (var i = 0; i < order.Length; i++)
        {
            if (i > 0 && rows[i * width - 1] > rows[i * width + width - 1])
                return sorter.Order(rows, width, width - 1);
            order[i] = i;
        }

        return order;
    }
}
