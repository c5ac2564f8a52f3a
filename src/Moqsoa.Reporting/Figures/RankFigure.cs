using Moqsoa.Analysis.Comparing;
using Moqsoa.Analysis.Statistics;
using Moqsoa.Analysis.Text;
using Moqsoa.Reporting.Drawing;
using Moqsoa.Reporting.Tables;

namespace Moqsoa.Reporting.Figures;

/// <summary>
/// The critical difference diagram of Demšar (2006): mean ranks on an axis, with bars that join the algorithms that
/// cannot be told apart.
/// </summary>
internal static class RankFigure
{
    private const double AxisY = 62;
    private const double BarGap = 7;
    private const double LabelGap = 19;
    private const double SideMargin = 34;

    /// <summary>Null unless algorithms are ranked on two or more problems.</summary>
    public static Figure? Of(MetricComparison comparison)
    {
        if (comparison.Ranking is not { Rows.Count: > 1 } ranking)
            return null;

        var ranks = ranking.Algorithms;
        var alpha = comparison.Manifest.Compare.Alpha;
        var criticalDifference = ranking.Friedman.CriticalDifference(alpha);
        var ranksDiffer = ranking.Friedman.P < alpha;
        var groups = ranksDiffer ? Groups(ranks, criticalDifference) : [new RankGroup(ranks[0], ranks[^1])];

        // The better half of the algorithms is labelled to the left of the axis, and the rest to its right.
        string[] labels = [.. ranks.Select(rank => Label(comparison, rank))];
        var leftCount = (ranks.Count + 1) / 2;
        var axis = new RankAxis(
            Left: Math.Round(SideMargin + PlotText.MaxWidth(labels[..leftCount])),
            Length: ranks.Count > 12 ? 520 : 380,
            LastRank: ranks.Count);
        var labelsTop = AxisY + 24 + groups.Count * BarGap;

        var body = new Markup();
        DrawAxis(body, axis, criticalDifference);
        for (var i = 0; i < ranks.Count; i++)
        {
            var isLeft = i < leftCount;
            var y = labelsTop + LabelGap * (isLeft ? i : ranks.Count - 1 - i);
            DrawLabel(body, axis, ranks[i].MeanRank, labels[i], y, isLeft);
        }

        for (var i = 0; i < groups.Count; i++)
            DrawBar(body, axis, groups[i], AxisY + 11 + i * BarGap);

        return new Figure(
            $"ranks-{ScoreTable.FileName(comparison)}",
            comparison.Metric.Name,
            Caption(comparison.Metric.Name, ranking.Friedman, ranksDiffer, alpha),
            Width: Math.Round(axis.Right + SideMargin + PlotText.MaxWidth(labels[leftCount..])),
            Height: labelsTop + LabelGap * leftCount,
            body);
    }

    /// <summary>
    /// The groups of two or more consecutive algorithms whose mean ranks lie within the critical difference. A group
    /// that is part of a longer one is left out.
    /// </summary>
    private static List<RankGroup> Groups(IReadOnlyList<AlgorithmRank> ranks, double criticalDifference)
    {
        var groups = new List<RankGroup>();
        var last = 0;
        for (var first = 0; first < ranks.Count; first++)
        {
            last = Math.Max(first, last);
            var previousLast = last;
            while (last + 1 < ranks.Count && ranks[last + 1].MeanRank - ranks[first].MeanRank < criticalDifference)
                last++;
            if (last > previousLast)
                groups.Add(new RankGroup(ranks[first], ranks[last]));
        }

        return groups;
    }

    private static string Label(MetricComparison comparison, AlgorithmRank rank)
    {
        var name = comparison.Manifest.Algorithms[rank.Algorithm].Name;
        return $"{PlotText.Shorten(name)} ({TextFormat.Fixed(rank.MeanRank, 2)})";
    }

    /// <summary>Draws the axis with its ticks, and above it a ruler as long as the critical difference.</summary>
    private static void DrawAxis(Markup body, RankAxis axis, double criticalDifference)
    {
        var path = new Markup().Add($"M{axis.Left} {AxisY}h{axis.Length}");

        // There are ticks at 1 and at the multiples of the stride, such as 1, 5, 10 and 15.
        var stride = axis.LastRank <= 20 ? 1 : 5 * ((axis.LastRank + 99) / 100);
        for (var rank = 1; rank <= axis.LastRank; rank = (rank / stride + 1) * stride)
        {
            path.Add($"M{axis.X(rank)} {AxisY}v-5");
            body.Text(axis.X(rank), AxisY - 9, TextFormat.Whole(rank));
        }

        // A ruler that is longer than the axis is cut off, and ends in an arrowhead.
        const string EndTick = "m0-4v8", Arrowhead = "m-5-4l5 4-5 4";
        var rulerEnd = Math.Min(axis.X(1 + criticalDifference), axis.Right + 10);
        path.Add($"M{axis.Left} 24v8m0-4H{rulerEnd}")
            .Raw(criticalDifference <= axis.LastRank - 1 ? EndTick : Arrowhead);
        body.Line(path, PlotStyle.TextColor)
            .Text(axis.Left, 18, $"critical difference {TextFormat.Fixed(criticalDifference, 2)}", "start");
    }

    /// <summary>Draws a label beside the axis, with a line that leads from it to the mean rank.</summary>
    private static void DrawLabel(Markup body, RankAxis axis, double meanRank, string label, double y, bool isLeft)
    {
        var lineEnd = isLeft ? axis.Left - 14 : axis.Right + 14;
        body.Line(new Markup().Add($"M{axis.X(meanRank)} {AxisY}V{y}H{lineEnd}"), PlotStyle.FrameColor, 0.8)
            .Text(lineEnd + (isLeft ? -5 : 5), y + 4, label, isLeft ? "end" : "start");
    }

    private static void DrawBar(Markup body, RankAxis axis, RankGroup group, double y)
    {
        var path = new Markup().Add($"M{axis.X(group.First.MeanRank) - 3} {y}H{axis.X(group.Last.MeanRank) + 3}");
        body.Line(path, PlotStyle.Color(0), 3.5);
    }

    private static string Caption(string metric, Friedman friedman, bool ranksDiffer, double alpha)
    {
        var conclusion = ranksDiffer
            ? "A bar joins algorithms that Nemenyi's test cannot tell apart"
            : "The ranks do not differ significantly";
        return $"Mean ranks by {metric} on {TextFormat.Count(friedman.Blocks, "problem")}; 1 is the best. "
            + $"Friedman test: p = {TextFormat.Rounded(friedman.P, 2)}. "
            + $"{conclusion} at level {TextFormat.Rounded(alpha)}.";
    }

    /// <summary>The horizontal axis in pixels, from rank 1 at its left end to the last rank at its right.</summary>
    private sealed record RankAxis(double Left, double Length, int LastRank)
    {
        public double Right => Left + Length;

        public double X(double rank) => Left + (rank - 1) / (LastRank - 1) * Length;
    }

    /// <summary>The best and the worst of the algorithms that one bar joins.</summary>
    private sealed record RankGroup(AlgorithmRank First, AlgorithmRank Last);
}
