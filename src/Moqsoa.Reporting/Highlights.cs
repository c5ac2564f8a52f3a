using Moqsoa.Reporting.Analysis;
using Moqsoa.Reporting.Tables;

namespace Moqsoa.Reporting;

/// <summary>Chooses what a terminal shows of the findings.</summary>
internal static class Highlights
{
    private const int MostTradeOffs = 3;

    public static ReportDigest Of(Findings findings)
    {
        var isComparison = findings.Manifest.Algorithms.Count > 1;
        var sentences = findings.TradeOffs.Take(findings.LeadsWithDesigns ? MostTradeOffs : 0).Select(tradeOff => tradeOff.Headline).ToList();
        if (Headline.Of(findings.Boards) is { } winner)
            sentences.Add(winner);

        List<Table> tables = [.. findings.Designs.Take(findings.LeadsWithDesigns || !isComparison ? MostTradeOffs : 0)];
        if (isComparison || findings.TradeOffs.Count < findings.Manifest.Problems.Count)
            tables.AddRange(findings.Boards.Select(ScoreTable.Brief));
        tables.AddRange(findings.Effects.Take(1));
        var headline = string.Join('\n', sentences.DefaultIfEmpty($"{findings.Size}.").Select(Words.OneLine));
        return new ReportDigest(headline, tables.ConvertAll(table => table.ToDigest()), findings.Warnings);
    }
}
