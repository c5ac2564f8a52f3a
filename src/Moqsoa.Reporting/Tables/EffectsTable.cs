using Moqsoa.Analysis.Comparing;
using Moqsoa.Analysis.Text;
using Moqsoa.Studies.Results;

namespace Moqsoa.Reporting.Tables;

/// <summary>
/// The table of an ablation study: the effect of each varied setting, from pairs of algorithms that differ in that
/// setting alone.
/// </summary>
internal static class EffectsTable
{
    /// <summary>Null if the study varies nothing.</summary>
    public static ReportTable? Of(MetricComparison comparison)
    {
        var families = comparison.Manifest.Algorithms
            .Select((info, index) => new Variant(index, info))
            .Where(variant => variant.Info.Family is not null)
            .GroupBy(variant => variant.Info.Family!);
        var rows = new List<Cell[]>();
        foreach (var family in families)
        {
            foreach (var setting in family.SelectMany(variant => variant.Info.Varied.Keys).Distinct())
                rows.AddRange(Rows(comparison, family, setting));
        }

        if (rows.Count == 0)
            return null;
        return new ReportTable(
            $"{ScoreTable.FileName(comparison)}-effects",
            $"{comparison.Title}: the effect of each varied setting",
            ["algorithm", "setting", "value", "instead of", "ratio of means", "better", "worse", "no difference"],
            rows)
        {
            Subject = comparison.Title,
            NameColumns = 4,
            Notes = [.. Notes(comparison)],
        };
    }

    private static IEnumerable<string> Notes(MetricComparison comparison)
    {
        yield return "Each row compares, on every problem, the variants that have this value "
            + "with those that have the setting's first value and are otherwise the same.";
        yield return $"The ratio is the geometric mean over those pairs ({comparison.Direction}).";

        var algorithms = comparison.Manifest.Algorithms;
        var samples = comparison.Rows.SelectMany(row => row.Samples.Where((_, a) => algorithms[a].Family is not null));
        if (samples.Any(sample => sample.Mean == 0 || double.IsNaN(sample.Mean)))
            yield return Ratios.LeftOutNote;

        var test = TextFormat.DescribeTest(comparison.Manifest.Compare);
        yield return $"The counts are of significant differences ({test}); "
            + "a correction covers a row's pairs within one problem.";
    }

    /// <summary>One row for each value of a setting other than its first, which is the baseline.</summary>
    private static IEnumerable<Cell[]> Rows(
        MetricComparison comparison, IGrouping<string, Variant> family, string setting)
    {
        string KeyOf(Variant variant) => variant.OtherSettings(setting);

        var byValue = family.GroupBy(variant => variant.Info.Varied.GetValueOrDefault(setting, "")).ToList();
        var baselinesByKey = byValue[0].ToLookup(KeyOf);
        foreach (var withValue in byValue.Skip(1))
        {
            var variants = withValue.Where(variant => baselinesByKey.Contains(KeyOf(variant))).ToArray();
            var baselines = Array.ConvertAll(variants, variant => baselinesByKey[KeyOf(variant)].First());
            Cell[] names = [new(family.Key), new(setting), new(withValue.Key), new(byValue[0].Key)];
            yield return [.. names, .. EffectCells(comparison, variants, baselines)];
        }
    }

    /// <summary>Compares each variant with the baseline at the same index, on every problem.</summary>
    private static Cell[] EffectCells(MetricComparison comparison, Variant[] variants, Variant[] baselines)
    {
        var results = new List<PairwiseResult?>();
        var ratios = new List<double>();
        foreach (var row in comparison.Rows)
        {
            var samples = Array.ConvertAll(variants, variant => row.Samples[variant.Index]);
            var baselineSamples = Array.ConvertAll(baselines, variant => row.Samples[variant.Index]);
            results.AddRange(comparison.Tester.ComparePairs(samples, baselineSamples));
            ratios.AddRange(samples.Zip(baselineSamples, (sample, baseline) => sample.Mean / baseline.Mean));
        }

        var counts = SignCounts.Of(results);
        return
        [
            new(Ratios.Format(Ratios.GeometricMean(ratios))),
            new(TextFormat.Whole(counts.Better)),
            new(TextFormat.Whole(counts.Worse)),
            new(TextFormat.Whole(counts.Same)),
        ];
    }

    /// <summary>An algorithm with varied settings, and its index in the study.</summary>
    private sealed record Variant(int Index, AlgorithmInfo Info)
    {
        /// <summary>A key that is equal for variants that agree in all settings but the given one.</summary>
        public string OtherSettings(string setting)
        {
            var others = Info.Varied.Where(pair => pair.Key != setting);
            return string.Join('\0', others.Select(pair => $"{pair.Key}\0{pair.Value}"));
        }
    }
}
