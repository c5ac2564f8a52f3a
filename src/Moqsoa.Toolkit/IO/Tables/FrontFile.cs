namespace Moqsoa.Toolkit;

/// <summary>
/// The Pareto fronts in a file from this or another tool: any <see cref="Table"/>, a moocore data set, a result file of
/// MOEA Framework, or an export of Optuna or Dakota.
/// </summary>
public sealed class FrontFile
{
    private readonly List<string> notes;

    // The objectives of a file that does not state their directions, as a note lists them; null if none is due.
    private readonly string? assumedObjectives;

    internal FrontFile(Table table, ProblemShape? shape, int? objectiveCount = null)
    {
        Name = table.Text.Name;
        var moea = MoeaResultFile.Recognize(table);
        var optuna = OptunaExport.Recognize(table);
        var finder = new FrontColumnFinder(table, shape, optuna);
        var columns = moea?.ObjectiveColumns ?? finder.ObjectiveColumns(objectiveCount);
        if (shape is not null && columns.Length != shape.Objectives.Count)
        {
            var found = Wording.Count(columns.Length, "objective");
            throw table.Error($"the file has {found}, but the problem has {shape.Objectives.Count}.");
        }

        Objectives = moea?.Objectives ?? shape?.Objectives ?? ObjectivesNamedAfter(table, columns);
        HasOwnNames = moea?.HasNames ?? (finder.AreObjectivesAssumed && table.Header is not null);
        HasDirections = moea?.HasDirections ?? shape is not null;
        HasLeftOutCounter = finder.HasLeftOutCounter;
        if (shape is null && moea is null && (HasOwnNames || optuna is not null))
            assumedObjectives = Wording.List(columns.Select(table.Describe));

        var splitter = new SetSplitter(table, moea is null ? finder.SetColumns() : [], moea?.EntryLines());
        var constraints = moea?.Constraints ?? finder.ConstraintColumns();
        Sets = new FrontRowReader(table, columns, constraints, optuna).Read(splitter);
        splitter.AddNotes([.. finder.ProgressColumns().Except(columns)]);
        NotePandasHeader(table);
        notes = [.. table.Notes];
        if (moea is not null && shape is not null)
            ObjectiveAlignment.FollowProblem(this, shape);
    }

    /// <summary>
    /// The objectives of the problem. Without one, those that the file declares, or else its columns, minimised.
    /// </summary>
    public IReadOnlyList<Objective> Objectives { get; private set; }

    /// <summary>
    /// The feasible points of each set, in the file's own signs. There is at least one set, and a set may be empty.
    /// </summary>
    public IReadOnlyList<PointSet> Sets { get; private set; }

    /// <summary>What was assumed or left out, one line each, for the user to check.</summary>
    public IReadOnlyList<string> Notes
    {
        get
        {
            if (assumedObjectives is null)
                return notes;
            var direction = Objectives.Any(objective => objective.Maximize) ? "" : ", all minimised";
            return [$"{Name}: took {assumedObjectives} as the objectives{direction}.", .. notes];
        }
    }

    internal string Name { get; }

    /// <summary>Whether the objectives have names such as cost, which say more than their order.</summary>
    internal bool HasOwnNames { get; }

    /// <summary>Whether the file or the problem says which objectives are maximised.</summary>
    internal bool HasDirections { get; }

    internal bool HasLeftOutCounter { get; }

    /// <summary>
    /// Reads a file. A <paramref name="shape"/> names the objectives to take, and the constraints that rows must meet.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read as fronts.</exception>
    public static FrontFile Read(string path, ProblemShape? shape = null) => ReadExpecting(null, path, shape);

    /// <summary>
    /// Reads files that are to be compared, and gives all the same objectives in the same order. Files that do not
    /// state directions take those of the reference front.
    /// </summary>
    /// <param name="paths">The files of fronts.</param>
    /// <param name="reference">The file of a reference front, or null. It comes last in the result.</param>
    /// <param name="shape">The problem, if it is known.</param>
    /// <param name="objectiveCount">The number of objectives, if only that is known.</param>
    /// <exception cref="InputException">Lists each file that cannot be read, or does not fit the others.</exception>
    public static IReadOnlyList<FrontFile> ReadTogether(
        IReadOnlyList<string> paths, string? reference, ProblemShape? shape, int? objectiveCount) =>
        FrontFileGroup.Read(paths, reference, shape, objectiveCount);

    /// <summary>
    /// The position of the objective with a name, which is matched as <see cref="Table.Column(string)"/> does; null
    /// unless exactly one fits.
    /// </summary>
    public int? FindObjective(string name)
    {
        var header = new TableRow(1, [.. Objectives.Select(objective => objective.Name)], RowBreak.None);
        return new HeadingIndex(header, null, null).Match([name]).GetValueOrDefault(name) is [var only]
            ? only.Column
            : null;
    }

    internal static FrontFile ReadExpecting(int? objectiveCount, string path, ProblemShape? shape) =>
        Table.WithinMemory(TextFile.NameOf(path), () => new FrontFile(Table.Read(path, shape), shape, objectiveCount));

    internal void Note(string note) => notes.Add($"{Name}: {note}");

    /// <summary>Puts the objective at <c>order[i]</c> in place i, in every point.</summary>
    internal void Reorder(int[] order)
    {
        Objectives = [.. order.Select(i => Objectives[i])];
        Sets = [.. Sets.Select(set => Reorder(set, order))];
    }

    /// <summary>Takes the names and directions of other objectives, one for each of its own.</summary>
    internal void Adopt(IReadOnlyList<Objective> objectives) => Objectives = objectives;

    private static PointSet Reorder(PointSet set, int[] order)
    {
        var values = new double[set.Values.Length];
        for (var i = 0; i < values.Length; i++)
            values[i] = set[i / order.Length][order[i % order.Length]];
        return new PointSet(order.Length, values);
    }

    private static List<Objective> ObjectivesNamedAfter(Table table, int[] columns) =>
    [
        .. columns.Select((column, i) =>
            new Objective(table.Header?[column] ?? $"f{i + 1}") { Unit = table.UnitOf(column) }),
    ];

    private static void NotePandasHeader(Table table)
    {
        if (table is { Header: null, Text.Separator: ',', Rows: [{ Cells: ["0", "1"] } first, var second, ..] }
            && second.Cells[0].Contains('.', StringComparison.Ordinal))
        {
            table.Note(first.Line, "read 0,1 as a point. If it is the header that pandas writes, delete it.");
        }
    }
}
