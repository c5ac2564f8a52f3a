using Moqsoa.Analysis.Comparing;
using Moqsoa.Analysis.Statistics;
using Moqsoa.Analysis.Text;
using Moqsoa.Reporting.Content;
using Moqsoa.Reporting.Drawing;
using Moqsoa.Studies.Results;

namespace Moqsoa.Reporting.Figures;

/// <summary>
/// The two figures of the empirical attainment functions on a problem with two objectives: each algorithm's attainment
/// surfaces, and its difference from the study's baseline.
/// </summary>
internal sealed class AttainmentFigures
{
    // Every run of a shown algorithm must be read, so few algorithms are shown.
    private const int MaxRivals = 7;
    private const int MaxDifferences = 4;
    private const double ThinLine = 1;
    private const double ThickLine = 1.8;

    private readonly ReportContent content;
    private readonly int problemIndex;
    private readonly ProblemResults problem;
    private readonly int baseline;
    private readonly PointLayer? reference;
    private readonly List<Attainment> shown;

    private AttainmentFigures(ReportContent content, int problemIndex)
    {
        (this.content, this.problemIndex) = (content, problemIndex);
        problem = content.Results.Problems[problemIndex];
        baseline = content.Manifest.Algorithms.ToList().FindIndex(IsBaseline);
        reference = ShownFronts.ReadReference(content.Results.Folder, problem.Info);
        var algorithms = BestRivals(MaxRivals).Append(baseline).Where(a => a >= 0);
        shown = [.. algorithms.Order().Select(Read)];
    }

    private static string BestColor => PlotStyle.Color(2);

    private static string MedianColor => PlotStyle.Color(0);

    private static string WorstColor => PlotStyle.AccentColor;

    /// <summary>Null unless the problem has two objectives, and some algorithm has two finished runs on it.</summary>
    public static AttainmentFigures? Of(ReportContent content, int problemIndex)
    {
        var problem = content.Results.Problems[problemIndex];
        var hasRepeats = problem.Runs.Any(runs => runs.Count(run => run.State == RunState.Done) > 1);
        return problem.Info.Objectives.Count == 2 && hasRepeats ? new AttainmentFigures(content, problemIndex) : null;
    }

    public Figure Surfaces()
    {
        var grid = FrontPanel.NewGrid(shown.Count, objectives: 2);
        List<LegendEntry> legend =
        [
            PlotStyle.LineEntry("best", BestColor, ThinLine),
            PlotStyle.LineEntry("median", MedianColor, ThickLine),
            Dashed(PlotStyle.LineEntry("worst", WorstColor, ThinLine)),
        ];
        if (reference is not null)
            legend.Add(PlotStyle.DotEntry(ReferenceNotes.Name(problem.Info.Reference), reference.Color, 5));
        grid.AddLegend([.. legend]);

        var commonView = ShownFronts.CommonView(reference?.Points, [.. shown.SelectMany(InView)]);
        foreach (var attainment in shown)
            grid.Add(DrawSurfaces(grid, attainment, commonView));

        var caption = $"{problem.Info.Name}: attainment surfaces. A run attains a point if it found a solution at "
            + "least as good in both objectives. The lines bound what at least one run (best), at least half of them "
            + "(median) and every run (worst) attained.";
        if (shown.Count > 1)
            caption += " Mind the scales: a panel widens to hold its lines.";
        if (shown.Count < problem.Runs.Count)
            caption += $" Only the baseline and the best {MaxRivals} other algorithms are shown.";
        return ToFigure(grid, "attainment", caption);
    }

    /// <summary>Null unless the baseline and another algorithm have finished runs.</summary>
    public Figure? Differences()
    {
        var best = BestRivals(MaxDifferences);
        var rivals = shown.FindAll(attainment => best.Contains(attainment.Algorithm) && attainment.Function.Runs > 0);
        var against = shown.Find(attainment => attainment.Algorithm == baseline);
        if (rivals.Count == 0 || against is not { Function.Runs: > 0 })
            return null;

        var grid = rivals.Count == 1
            ? new PanelGrid(1, maxColumns: 1, 480, 400)
            : new PanelGrid(rivals.Count, maxColumns: rivals.Count == 3 ? 3 : 2, 380, 310);
        grid.AddLegend(DifferenceLegend());
        foreach (var rival in rivals)
            grid.Add(DrawDifference(grid, rival, against));

        var caption = $"{problem.Info.Name}: the share of an algorithm's runs that attain each point, less that of "
            + $"{against.Name}, the baseline. Blue is where the algorithm does better, and red where the baseline "
            + "does, by at least the percentage points in the legend. Lines are the median attainment surfaces.";
        if (problem.Runs.Count - 1 > MaxDifferences)
            caption += $" Only the best {MaxDifferences} other algorithms are shown.";
        return ToFigure(grid, "attainment-difference", caption);
    }

    private static LegendEntry Dashed(LegendEntry entry) =>
        entry with { Symbol = new Markup().Add($"<g stroke-dasharray='4 3'>{entry.Symbol}</g>") };

    private static LegendEntry[] DifferenceLegend()
    {
        const int Shades = AttainmentPlot.Shades;
        var shades = Enumerable.Range(-Shades, 2 * Shades + 1).Where(shade => shade != 0);
        return
        [
            .. shades.Select(shade => PlotStyle.LineEntry(
                (shade < 0 ? "−" : "+") + TextFormat.Whole(100 * Math.Abs(shade) / (Shades + 1)),
                AttainmentPlot.ColorOf(shade),
                width: 12)),
            PlotStyle.LineEntry("algorithm", PlotStyle.TextColor, ThinLine),
            Dashed(PlotStyle.LineEntry("baseline", PlotStyle.TextColor, ThinLine)),
        ];
    }

    private bool IsBaseline(AlgorithmInfo algorithm) => algorithm.Name == content.Manifest.Compare.Against;

    private int[] BestRivals(int count) =>
        content.BestAlgorithms(problemIndex, count, algorithm => !IsBaseline(algorithm));

    private Attainment Read(int algorithm)
    {
        var fronts = problem.Runs[algorithm]
            .Where(run => run.State == RunState.Done)
            .Select(run => ShownFronts.Read(content, problem, algorithm, run))
            .ToList();
        var function = new AttainmentFunction(fronts);
        return new Attainment(
            algorithm,
            content.Manifest.Algorithms[algorithm].Name,
            function,
            InfeasibleRuns: fronts.Count(front => front.Count == 0),
            Best: function.Surface(1),
            Median: function.Surface((fronts.Count + 1) / 2),
            Worst: function.Surface(fronts.Count));
    }

    /// <summary>The surfaces in the user's signs.</summary>
    private PointSet[] InView(Attainment attainment) =>
        Array.ConvertAll([attainment.Best, attainment.Median, attainment.Worst], problem.Info.Flip);

    private Markup DrawSurfaces(PanelGrid grid, Attainment attainment, PointSet? commonView)
    {
        if (attainment.Best.Count == 0)
        {
            var reason = ShownFronts.ReasonForNone(problem.Runs[attainment.Algorithm]);
            return FrontPanel.DrawEmpty(grid, attainment.Name, reason);
        }

        PointSet?[] inView = [reference?.Points, commonView, .. InView(attainment)];
        var title = attainment.InfeasibleRuns > 0
            ? $"{attainment.Name} [{attainment.InfeasibleRuns} of {attainment.Function.Runs} infeasible]"
            : attainment.Name;
        var plot = new AttainmentPlot(grid, title, problem.Info, [.. inView.OfType<PointSet>()]);
        if (reference is not null)
            plot.DrawDots(reference);
        plot.DrawSurface(attainment.Best, BestColor, ThinLine);
        plot.DrawSurface(attainment.Worst, WorstColor, ThinLine, isDashed: true);
        plot.DrawSurface(attainment.Median, MedianColor, ThickLine);
        return plot.Markup;
    }

    private Markup DrawDifference(PanelGrid grid, Attainment rival, Attainment against)
    {
        var title = $"{rival.Name} against {against.Name}";
        if (rival.Best.Count == 0 && against.Best.Count == 0)
            return FrontPanel.DrawEmpty(grid, title, "no feasible solution");

        var plot = new AttainmentPlot(grid, title, problem.Info, [.. InView(rival), .. InView(against)]);
        plot.DrawDifference(rival.Function, against.Function);
        plot.DrawSurface(against.Median, PlotStyle.TextColor, ThinLine, isDashed: true);
        plot.DrawSurface(rival.Median, PlotStyle.TextColor, ThinLine);
        return plot.Markup;
    }

    private Figure ToFigure(PanelGrid grid, string kind, string caption)
    {
        if (shown.Exists(attainment => attainment.InfeasibleRuns > 0))
            caption += " A run without a feasible solution attains nothing.";
        if (problem.Penalties.Found.Count > 0)
            caption += " Points that carry a penalty are left out.";
        return grid.ToFigure($"{kind}-{FileNames.Of(problem.Info.Name)}", problem.Info.Name, caption);
    }

    /// <summary>The attainment function of an algorithm's finished runs, and three of its surfaces.</summary>
    private sealed record Attainment(
        int Algorithm,
        string Name,
        AttainmentFunction Function,
        int InfeasibleRuns,
        PointSet Best,
        PointSet Median,
        PointSet Worst);
}
