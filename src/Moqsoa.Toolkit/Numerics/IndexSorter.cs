namespace Moqsoa.Toolkit;

/// <summary>
/// A stable argsort: finds the ascending order of numbers, none of them NaN. It is a bucket sort, which takes about
/// linear time on objective values and avoids the mispredicted branches of a comparison sort.
/// </summary>
public sealed class IndexSorter
{
    private const int InsertionLimit = 24;
    private const int DepthLimit = 4;

    private readonly Scratch<Entry> entries = new();
    private readonly Scratch<Entry> spareEntries = new();
    private readonly Scratch<int> bucketIndices = new();
    private readonly Scratch<int> bucketEnds = new();
    private readonly Scratch<int> order = new();

    /// <summary>
    /// The positions from the smallest key to the largest, valid until the next call. With a <paramref name="stride"/>,
    /// <paramref name="keys"/> are rows of that width and <paramref name="column"/> is sorted.
    /// </summary>
    public Span<int> Order(ReadOnlySpan<double> keys, int stride = 1, int column = 0)
    {
        var items = entries.Take(keys.Length / stride);
        for (var i = 0; i < items.Length; i++)
            items[i] = new Entry(keys[i * stride + column], i);
        Sort(items, spareEntries.Take(items.Length), bucketEnds.Take(CounterCount(items.Length)), depth: 0);
        var result = order.Take(items.Length);
        for (var i = 0; i < items.Length; i++)
            result[i] = items[i].Index;
        return result;
    }

    /// <summary>Allocates for <paramref name="count"/> keys now, so that no later call with fewer allocates.</summary>
    internal void Reserve(int count)
    {
        entries.Take(count);
        spareEntries.Take(count);
        bucketIndices.Take(count);
        bucketEnds.Take(CounterCount(count));
        order.Take(count);
    }

    /// <summary>Each level of the recursion has two buckets for each key, and one counter more than buckets.</summary>
    private static int CounterCount(int keys) => (2 * keys + 1) * DepthLimit;

    private static void InsertionSort(ReadOnlySpan<Entry> source, Span<Entry> target)
    {
        for (var i = 0; i < source.Length; i++)
        {
            var item = source[i];
            var j = i;
            for (; j > 0 && target[j - 1].Key > item.Key; j--)
                target[j] = target[j - 1];
            target[j] = item;
        }
    }

    /// <summary>
    /// Distributes the items over equally wide buckets, sorts the large buckets in the same way, and finishes with an
    /// insertion sort, which is quick because no item is then far from its place.
    /// </summary>
    private void Sort(Span<Entry> items, Span<Entry> spare, Span<int> counters, int depth)
    {
        if (items.Length <= InsertionLimit)
        {
            InsertionSort(items, items);
            return;
        }

        var (min, max) = (items[0].Key, items[0].Key);
        foreach (var item in items)
            (min, max) = (double.MinNative(min, item.Key), double.MaxNative(max, item.Key));
        if (min == max)
            return;
        var bucketCount = 2 * items.Length;
        var scale = (bucketCount - 1) / (max - min);

        // Buckets do not help where the keys stay clustered, or where their range is too wide or narrow to divide.
        if (depth == DepthLimit || !double.IsNormal(scale))
        {
            items.Sort();
            return;
        }

        // end[b + 1] first counts the items of bucket b. Running totals then make end[b] the start of bucket b, and
        // placing the items advances it to the bucket's end.
        var end = counters[..(bucketCount + 1)];
        var bucketOf = bucketIndices.Take(items.Length);
        end.Clear();
        for (var i = 0; i < items.Length; i++)
        {
            var bucket = double.ConvertToIntegerNative<int>((items[i].Key - min) * scale);
            bucketOf[i] = bucket;
            end[bucket + 1]++;
        }

        var hasLargeBucket = false;
        for (int bucket = 1, total = 0; bucket < end.Length; bucket++)
        {
            hasLargeBucket |= end[bucket] > InsertionLimit;
            total += end[bucket];
            end[bucket] = total;
        }

        for (var i = 0; i < items.Length; i++)
            spare[end[bucketOf[i]]++] = items[i];
        for (int bucket = 0, start = 0; hasLargeBucket && bucket < bucketCount; start = end[bucket++])
        {
            if (end[bucket] - start > InsertionLimit)
                Sort(spare[start..end[bucket]], items[start..end[bucket]], counters[end.Length..], depth + 1);
        }

        InsertionSort(spare, items);
    }

    /// <summary>A key and its position in the input, which breaks ties so that the order is stable.</summary>
    private readonly record struct Entry(double Key, int Index) : IComparable<Entry>
    {
        public int CompareTo(Entry other) => Key < other.Key ? -1 : Key > other.Key ? 1 : Index - other.Index;
    }
}
