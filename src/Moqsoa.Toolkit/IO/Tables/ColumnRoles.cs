namespace Moqsoa.Toolkit;

/// <summary>Tells from its heading what a column is for, where the problem does not use that name itself.</summary>
internal static class ColumnRoles
{
    private static readonly string[] NumberWords = ["", "id", "no", "nr", "num", "number", "index", "name"];

    private static readonly HashSet<string> SetKeys = WithNumberWords(
        "set run seed randomseed replicate replication repetition rep algorithm algo alg method solver optimizer "
        + "sampler problem");

    private static readonly HashSet<string> RowKeys =
    [
        .. WithNumberWords("row trial eval design point solution individual sample case"),
        .. "id no nr number index idx unnamed0 interface".Split(' '),
    ];

    private static readonly HashSet<string> ProgressKeys =
        WithNumberWords("generation gen iteration iter evaluations nfe");

    /// <summary>Whether it names the algorithm, seed or run that a row belongs to.</summary>
    public static bool NamesSet(string heading) => SetKeys.Contains(KeyOf(heading));

    /// <summary>Whether it identifies a row, as Optuna's <c>number</c> and Dakota's <c>%eval_id</c> do.</summary>
    public static bool NamesRow(string heading) => heading == "#" || RowKeys.Contains(KeyOf(heading));

    /// <summary>Whether it says how far a run had come.</summary>
    public static bool NamesProgress(string heading) => ProgressKeys.Contains(KeyOf(heading));

    private static string KeyOf(string heading) => Names.Key(Heading.WithoutUnit(heading));

    private static HashSet<string> WithNumberWords(string words) =>
        [.. words.Split(' ').SelectMany(word => NumberWords.Select(ending => word + ending))];
}
