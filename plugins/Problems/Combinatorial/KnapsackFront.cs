namespace Moqsoa.Problems;

/// <summary>The exact front of weight against profit, by dynamic programming (Nemhauser and Ullmann, 1969).</summary>
internal static class KnapsackFront
{
    /// <summary>The points that may be handled in all. A thousand random items take about 30 million.</summary>
    private const long MaxWork = 50_000_000;

    private static readonly Load None = new(double.PositiveInfinity, 0);

    /// <summary>The weight and profit of each point, lightest first. Null if there are too many to find.</summary>
    public static PointSet? Find(double[] weights, double[] profits)
    {
        List<Load> front = [new(0, 0)], next = [];
        var work = 0L;
        for (var item = 0; item < weights.Length; item++)
        {
            if ((work += front.Count) > MaxWork)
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
            var left = without < front.Count ? front[without] : None;
            var taken = with < front.Count ? new Load(front[with].Weight + weight, front[with].Profit + profit) : None;
            var isLeftFirst =
                left.Weight < taken.Weight || (left.Weight == taken.Weight && left.Profit >= taken.Profit);
            var point = isLeftFirst ? left : taken;
            (without, with) = isLeftFirst ? (without + 1, with) : (without, with + 1);
            if (merged.Count == 0 || point.Profit > merged[^1].Profit)
                merged.Add(point);
        }
    }

    private readonly record struct Load(double Weight, double Profit);
}
