using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Moqsoa.Toolkit;

/// <summary>
/// The volume of the union of boxes that share one corner, by the WFG algorithm (While, Bradstreet and Barone, 2012).
/// A box is a row of its sides, padded with zeros to whole blocks of four. Its last side is its height and the others
/// are its base. Boxes come tallest first, so each adds its height times the part of its base that no earlier base
/// covers. The bases are kept in the order that the next dimension needs, so the recursion never sorts.
/// </summary>
internal sealed class WfgHypervolume
{
    private const int Block = 4;

    private readonly List<Scratch<double>> buffersByDimension = [];
    private readonly Scratch<Step> steps = new();

    /// <summary>The length of a box's row, with its padding.</summary>
    public static int Stride(int dimension) => (dimension + Block - 1) / Block * Block;

    public double Volume(ReadOnlySpan<double> boxes, int dimension)
    {
        while (buffersByDimension.Count <= dimension)
            buffersByDimension.Add(new Scratch<double>());
        return Union(boxes, dimension);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Product(ReadOnlySpan<double> sides)
    {
        var product = 1.0;
        foreach (var side in sides)
            product *= side;
        return product;
    }

    private static double UnionOfTwo(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var (firstVolume, secondVolume, overlap) = (1.0, 1.0, 1.0);
        for (var m = 0; m < first.Length; m++)
        {
            firstVolume *= first[m];
            secondVolume *= second[m];
            overlap *= double.MinNative(first[m], second[m]);
        }

        return firstVolume + (secondVolume - overlap);
    }

    /// <summary>Each rectangle adds the strip by which it is wider than all the taller ones.</summary>
    private static double Sweep2D(ReadOnlySpan<double> boxes)
    {
        var area = 0.0;
        var widest = 0.0;
        for (var i = 0; i < boxes.Length; i += Block)
        {
            area += double.MaxNative(boxes[i] - widest, 0) * boxes[i + 1];
            widest = double.MaxNative(widest, boxes[i]);
        }

        return area;
    }

    private double Union(ReadOnlySpan<double> boxes, int dimension)
    {
        var stride = Stride(dimension);
        if (boxes.IsEmpty)
            return 0;
        if (boxes.Length == stride || dimension == 1)
            return Product(boxes[..dimension]);
        if (boxes.Length == 2 * stride)
            return UnionOfTwo(boxes[..dimension], boxes.Slice(stride, dimension));
        return dimension switch
        {
            2 => Sweep2D(boxes),
            3 => Sweep3D(boxes),
            _ => UnionBySlicing(boxes, dimension),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double UnionBySlicing(ReadOnlySpan<double> boxes, int dimension)
    {
        var stride = Stride(dimension);
        var sides = dimension - 1;
        var capacity = boxes.Length / stride * Stride(sides);
        var memory = buffersByDimension[dimension].Take(2 * capacity);
        var bases = new Bases(memory[..capacity], memory[capacity..], sides);

        // Overlaps with one box are no taller than it, so many boxes tie for the greatest height. One recursive call
        // measures all of those.
        var next = 0;
        var tallest = boxes[sides];
        for (; next < boxes.Length && boxes[next + sides] == tallest; next += stride)
            bases.Add(boxes.Slice(next, stride));
        var volume = tallest * Union(bases.Kept, sides);

        for (; next < boxes.Length; next += stride)
        {
            var box = boxes.Slice(next, stride);
            if (bases.Add(box))
                volume += box[sides] * (Product(box[..sides]) - Union(bases.Overlaps, sides));
        }

        return volume;
    }

    /// <summary>
    /// In three dimensions the bases are rectangles, and their union is a staircase whose corners ascend in x and
    /// descend in y. Each box adds its height times the area that its base adds to the staircase.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Sweep3D(ReadOnlySpan<double> boxes)
    {
        var stairs = steps.Take(boxes.Length / Block + 2);

        // A sentinel at each end stops the searches below.
        stairs[0] = new Step(0, double.PositiveInfinity);
        stairs[1] = new Step(double.PositiveInfinity, 0);
        var count = 2;
        var volume = 0.0;
        for (var i = 0; i < boxes.Length; i += Block)
        {
            var (x, y) = (boxes[i], boxes[i + 1]);

            // A binary search without branches finds the last step to the left of x.
            var left = 0;
            for (var length = count - 1; length > 1; length -= length >> 1)
            {
                var half = length >> 1;
                var mask = -(x > stairs[left + half].X ? 1 : 0);
                left += half & mask;
            }
            var floor = stairs[left + 1].Y;
            if (floor >= y)
                continue;

            // The steps between left and right are inside the new base. The new area is a strip above each of them.
            var right = left + (stairs[left + 1].X == x ? 2 : 1);
            var edge = x;
            var area = 0.0;
            for (; left > 0 && stairs[left].Y <= y; left--)
            {
                area += (edge - stairs[left].X) * (y - floor);
                (edge, floor) = stairs[left];
            }

            volume += (area + (edge - stairs[left].X) * (y - floor)) * boxes[i + 2];
            if (right != left + 2)
                stairs[right..count].CopyTo(stairs[(left + 2)..]);
            count += left + 2 - right;
            stairs[left + 1] = new Step(x, y);
        }

        return volume;
    }

    /// <summary>An outer corner of the staircase.</summary>
    private readonly record struct Step(double X, double Y);

    /// <summary>The bases that no other covers, in descending order of their own last side.</summary>
    private ref struct Bases(Span<double> kept, Span<double> overlaps, int sides)
    {
        private readonly Span<double> kept = kept;
        private readonly Span<double> overlaps = overlaps;
        private readonly int stride = Stride(sides);

        // Clears the height, and any padding, in the last block of a base.
        private readonly Vector256<double> lastBlockMask =
            Vector256.LessThan(Vector256<double>.Indices, Vector256.Create((double)(sides + Block - Stride(sides))));

        private int keptLength;
        private int overlapLength;

        public readonly ReadOnlySpan<double> Kept => kept[..keptLength];

        /// <summary>The overlap of the base last added with each earlier one.</summary>
        public readonly ReadOnlySpan<double> Overlaps => overlaps[..overlapLength];

        /// <summary>
        /// Adds the base of a box and drops the bases that it covers. Returns false instead if another covers it.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Add(ReadOnlySpan<double> box)
        {
            ref var added = ref MemoryMarshal.GetReference(box);
            ref var rows = ref MemoryMarshal.GetReference(kept);
            ref var shared = ref MemoryMarshal.GetReference(overlaps);
            var step = (nuint)stride;
            var last = (nuint)(stride - Block);
            var tail = Vector256.LoadUnsafe(ref added, last) & lastBlockMask;

            // One pass compares the new base with each kept one, writes their overlap, and closes up the kept ones.
            // It can safely stop at a base that covers the new one: no kept base covers another, so none was dropped.
            nuint length = 0;
            for (nuint row = 0; row < (nuint)keptLength; row += step)
            {
                var other = Vector256.LoadUnsafe(ref rows, row + last);
                var newIsLarger = Vector256.GreaterThan(tail, other);
                var keptIsLarger = Vector256.GreaterThan(other, tail);
                Vector256.MinNative(tail, other).StoreUnsafe(ref shared, row + last);
                other.StoreUnsafe(ref rows, length + last);
                for (nuint m = 0; m < last; m += Block)
                {
                    var own = Vector256.LoadUnsafe(ref added, m);
                    other = Vector256.LoadUnsafe(ref rows, row + m);
                    newIsLarger |= Vector256.GreaterThan(own, other);
                    keptIsLarger |= Vector256.GreaterThan(other, own);
                    Vector256.MinNative(own, other).StoreUnsafe(ref shared, row + m);
                    other.StoreUnsafe(ref rows, length + m);
                }

                if (newIsLarger.ExtractMostSignificantBits() == 0)
                    return false;

                // Without a branch: the kept base stays only if one of its sides is larger than the new one's.
                length += step & (nuint)(-(keptIsLarger.ExtractMostSignificantBits() != 0 ? 1 : 0));
            }

            overlapLength = keptLength;
            keptLength = (int)(length + step);

            // One step of an insertion sort puts the new base in its place.
            var key = box[sides - 1];
            for (; length > 0 && Unsafe.Add(ref rows, length - step + (nuint)sides - 1) < key; length -= step)
            {
                for (nuint m = 0; m < step; m += Block)
                    Vector256.LoadUnsafe(ref rows, length - step + m).StoreUnsafe(ref rows, length + m);
            }

            for (nuint m = 0; m < last; m += Block)
                Vector256.LoadUnsafe(ref added, m).StoreUnsafe(ref rows, length + m);
            tail.StoreUnsafe(ref rows, length + last);
            return true;
        }
    }
}
