namespace Moqsoa.Reporting.Analysis;

/// <summary>Says who won, and how sure that is.</summary>
internal static class Headline
{
    /// <summary>The leader by the first metric, then the leaders by the others. Null if nothing can be ranked.</summary>
    public static string? Of(IReadOnlyList<Scoreboard> boards)
    {
        var ranked = boards.Where(board => Leaders(board).Count > 0).ToList();
        if (ranked.Count == 0)
            return null;
        var others = ranked.Skip(1).GroupBy(board => Words.List(Leaders(board)))
            .Select(group => $" First by {Words.List(group.Select(board => board.Metric.Name))}: {group.Key}.");
        return Lead(ranked[0]) + Evidence(ranked[0]) + Doubt(ranked[0]) + string.Concat(others);
    }

    /// <summary>The algorithms that share first place. There are none if no run has a score.</summary>
    public static List<string> Leaders(Scoreboard board) => board.Ranking is { Places: var places } && places.Any(place => place.Wins > 0)
        ? [.. places.Where(place => place.MeanRank == places[0].MeanRank).Select(place => board.Manifest.Algorithms[place.Algorithm].Name)]
        : [];

    private static string Lead(Scoreboard board)
    {
        var (ranking, leaders) = (board.Ranking!, Leaders(board));
        var who = $"{Words.List(leaders)} {(leaders.Count == 1 ? "ranks first" : "share first place")} by {board.Metric.Name}";
        return ranking.Rows is [var only]
            ? $"{who} on {only.Problem.Info.Name}."
            : $"{who}, with mean rank {Words.Fixed(ranking.Places[0].MeanRank, 2)} of {ranking.Places.Count} over {Words.Count(ranking.Rows.Count, "problem")}.";
    }

    /// <summary>The outcome of testing a sole leader against every other algorithm on every problem.</summary>
    private static string Evidence(Scoreboard board)
    {
        if (Leaders(board).Count != 1)
            return "";
        var rivals = Tally.Of([.. board.Rows.SelectMany(row => board.Judge.Against(row.Samples, board.Ranking!.Places[0].Algorithm))]);
        return rivals.Same == rivals.Total ? " No difference between it and another algorithm is significant."
            : rivals is { Total: 1, Worse: 1 } ? " The difference is significant."
            : $" It is significantly better in {Words.Whole(rivals.Worse)} of its {Words.Count(rivals.Total, "comparison")}, "
                + $"and worse in {(rivals.Better == 0 ? "none" : Words.Whole(rivals.Better))}.";
    }

    private static string Doubt(Scoreboard board) => board.Ranking!.Friedman is { Blocks: > 1 } friedman && friedman.P >= board.Manifest.Compare.Alpha
        ? $" Across problems, the ranks do not differ significantly (Friedman p = {Words.Rounded(friedman.P, 2)})."
        : "";
}
