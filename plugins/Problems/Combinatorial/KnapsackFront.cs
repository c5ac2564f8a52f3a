namespace Moqsoa.Problems;

/// <summary>The exact front of weight against profit, by dynamic programming (Nemhauser and Ullmann, 1969).</summary>
internal static class KnapsackFront
{
    /// <summary>The most points to merge, over all items. A thousand random items take about 30 million.</summary>
    private const long MaxWork = 50_000_000;

    /// <summary>Stands for the next point of a list that has run out. It sorts after every real one.</summary>
    private static readonly Load PastEnd = new(double.PositiveInfinity, 0);

    /// <summary>The weight and profit of each point, lightest first. Null if there are too many to find.</summary>
    public static PointSet? Find(double[] weights, double[] profits)
    {
        List<Load> front = [new(0, 0)], next = [];
        var work = 0L;
        for (var item = 0; item < weights.Length; item++)
        {
            work += front.Count;
            if (work > MaxWork)
                return null;
            AddItem(front, weights[item], profits[item], next);
            (front, next) = (next, front);
        }

        return PointSet.Of(2, front.Select(double[] (point) => [point.Weight, point.Profit]));
    }

    /// <summary>Merges the front without the item and the front with it, and drops what is dominated.</summary>
    private static void AddItem(List<Load> front, double weight, double profit, List<Load> merged)
    {
        merged.Clear();
        for (int without = 0, with = 0; without < front.Count || with < front.Count;)
        {
            var skipped = without < front.Count ? front[without] : PastEnd;
            var taken = with < front.Count ? front[with].Plus(weight, profit) : PastEnd;
            var isSkippedFirst = skipped.Precedes(taken);
            if (isSkippedFirst)
                without++;
            else
                with++;

            var point = isSkippedFirst ? skipped : taken;
            if (merged.Count == 0 || point.Profit > merged[^1].Profit)
                merged.Add(point);
        }
    }

    /// <summary>The total weight and profit of some items.</summary>
    private readonly record struct Load(double Weight, double Profit)
    {
        public Load Plus(double weight, double profit) => new(Weight + weight, Profit + profit);

        /// <summary>The lighter comes first, and of equally heavy ones the more profitable.</summary>
        public bool Precedes(Load other) => Weight < other.Weight || (Weight == other.Weight && Profit >= other.Profit);
    }
}
