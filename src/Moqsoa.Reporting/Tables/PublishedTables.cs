using Moqsoa.Analysis.Comparing;
using Moqsoa.Studies.Model;

namespace Moqsoa.Reporting.Tables;

/// <summary>The two tables that compare a study's means with published ones.</summary>
/// <param name="Subject">The metric, and the snapshot if there is one.</param>
/// <param name="RatioTable">The ratios of own to published means, by problem and algorithm.</param>
/// <param name="MeansTable">The means behind those ratios.</param>
internal sealed record PublishedTables(string Subject, ReportTable RatioTable, ReportTable MeansTable)
{
    // A ratio is bold if the two means differ by more than this factor, either way.
    private const double BoldFactor = 2;

    /// <summary>Null if no published mean fits the comparison.</summary>
    public static PublishedTables? Of(MetricComparison comparison)
    {
        var pairs = MatchMeans(comparison);
        if (pairs.Count == 0)
            return null;

        var note = $"A ratio is this study's mean over the published mean ({comparison.Direction}); "
            + "bold marks a factor of more than 2 either way.";
        return new PublishedTables(
            comparison.Title, BuildRatioTable(comparison, pairs, note), BuildMeansTable(comparison, pairs, note));
    }

    /// <summary>Pairs samples with published means of the same metric, problem, algorithm and evaluations.</summary>
    private static List<MeanPair> MatchMeans(MetricComparison comparison)
    {
        var byProblem = comparison.Manifest.Published
            .Where(mean => mean.Metric == comparison.Metric.Name)
            .ToLookup(mean => mean.Problem);
        var pairs = new List<MeanPair>();
        foreach (var row in comparison.Rows)
        {
            var budget = row.Problem.Info.Evaluations;

            // A snapshot at the full budget repeats the final scores, whose tables already show these published means.
            if (comparison.Evaluations == budget)
                continue;
            var byAlgorithm = byProblem[row.Problem.Info.Name]
                .Where(mean => (mean.Evaluations ?? budget) == (comparison.Evaluations ?? budget))
                .ToLookup(mean => mean.Algorithm);
            for (var a = 0; a < row.Samples.Length; a++)
            {
                if (byAlgorithm[comparison.Manifest.Algorithms[a].Name].FirstOrDefault() is { } mean)
                    pairs.Add(new MeanPair(a, row.Samples[a], mean));
            }
        }

        return pairs;
    }

    private static ReportTable BuildRatioTable(MetricComparison comparison, List<MeanPair> pairs, string note)
    {
        var columns = pairs.GroupBy(pair => pair.Algorithm).OrderBy(column => column.Key).ToList();
        var rows = new List<Cell[]>();
        foreach (var row in pairs.GroupBy(pair => pair.Published.Problem))
        {
            var cells = columns.Select(column => RatioCell(row.FirstOrDefault(pair => pair.Algorithm == column.Key)));
            rows.Add([new(row.Key), .. cells]);
        }

        List<string> notes = [note];
        if (pairs.Exists(pair => !Ratios.HasLogarithm(pair.Ratio)))
            notes.Add(Ratios.LeftOutNote);
        return new ReportTable(
            $"{ScoreTable.FileName(comparison)}-ratios",
            $"{comparison.Title}: this study over published",
            ["problem", .. columns.Select(column => column.First().Published.Algorithm)],
            rows)
        {
            Totals = [[new("geometric mean"), .. columns.Select(GeometricMeanCell)]],
            Notes = notes,
        };
    }

    private static ReportTable BuildMeansTable(MetricComparison comparison, List<MeanPair> pairs, string note) => new(
        $"{ScoreTable.FileName(comparison)}-published",
        $"{comparison.Title}: beside the published means",
        ["problem", "algorithm", "this study", "published", "ratio"],
        pairs.ConvertAll(MeansRow))
    {
        NameColumns = 2,
        Notes = ["Mean (standard deviation).", note],
    };

    private static Cell[] MeansRow(MeanPair pair) =>
    [
        new(pair.Published.Problem),
        new(pair.Published.Algorithm),
        ScoreTable.CellOf(pair.Own),
        ScoreTable.CellOf(pair.Published.Mean ?? double.NaN, pair.Published.Std ?? double.NaN),
        RatioCell(pair),
    ];

    private static Cell RatioCell(MeanPair? pair)
    {
        if (pair is null)
            return new Cell("");
        var own = ScoreTable.CellOf(pair.Own, decimals: 2);
        var published = ScoreTable.CellOf(pair.Published.Mean ?? double.NaN, double.NaN, decimals: 2);
        return new Cell(Ratios.Format(pair.Ratio), IsBold: pair.Ratio is > BoldFactor or < 1 / BoldFactor)
        {
            Tooltip = $"{own.Text} / {published.Text}",
        };
    }

    private static Cell GeometricMeanCell(IEnumerable<MeanPair> pairs) =>
        new(Ratios.Format(Ratios.GeometricMean(pairs.Select(pair => pair.Ratio))));

    /// <summary>This study's scores for one algorithm on one problem, and the published mean for the same.</summary>
    private sealed record MeanPair(int Algorithm, Sample Own, PublishedMean Published)
    {
        public double Ratio => Own.Mean / (Published.Mean ?? double.NaN);
    }
}
