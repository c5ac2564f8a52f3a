using Moqsoa.Analysis.Picking;
using Moqsoa.Analysis.Statistics;
using Moqsoa.Reporting.Content;
using Moqsoa.Reporting.Drawing;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;
using Moqsoa.Studies.Scoring;

namespace Moqsoa.Reporting.Figures;

/// <summary>Reads fronts as figures show them, and chooses the part of the objective space to show.</summary>
internal static class ShownFronts
{
    private const double ReferencePointSize = 2.2;

    // A front is near the reference front if it reaches beyond it by at most this share of the reference's range.
    private const double NearShare = 0.2;

    /// <summary>A run's objectives, minimised, without penalty values and the poor designs beside them.</summary>
    public static PointSet Read(ReportContent content, ProblemResults problem, int algorithm, RunResult run)
    {
        var info = problem.Info;
        if (run.Solutions == 0)
            return new PointSet(info.Objectives.Count, []);

        var key = new RunKey(info.Name, content.Manifest.Algorithms[algorithm].Name, run.Run);
        var folder = content.Results.Folder;
        var points = FrontFiles.Read(folder.StandIns.Newest(folder.Front(key)), info, info.Objectives.Count);
        return DominanceResistance.Remove(problem.Penalties.Without(info.Flip(points)), problem.Penalties);
    }

    /// <summary>A sample of the reference front in the user's signs, or null if there is none.</summary>
    public static PointLayer? ReadReference(ResultsFolder folder, ProblemInfo problem)
    {
        var path = folder.StandIns.Newest(folder.Reference(problem.Name));
        if (!File.Exists(path))
            return null;
        var points = FrontFiles.Read(path, problem, problem.Objectives.Count);
        var maxPoints = points.Dimension switch { 2 => 300, 3 => 600, _ => 120 };
        var thinned = FarthestPointSampling.Thin(points, maxPoints);
        return new PointLayer(thinned, PlotStyle.ReferenceColor, ReferencePointSize);
    }

    /// <summary>
    /// Two opposite corners of the box that every panel shows. It holds the reference front and every front near it.
    /// A distant front would shrink the contents of all panels, so it widens only its own.
    /// </summary>
    public static PointSet? CommonView(PointSet? reference, PointSet?[] fronts)
    {
        if (reference is null)
            return null;

        var corners = new double[2 * reference.Dimension];
        for (var m = 0; m < reference.Dimension; m++)
        {
            var referenceRange = new ValueRange().Include(reference, m);
            var margin = NearShare * (referenceRange.High - referenceRange.Low);
            var view = new ValueRange().Include(reference, m);
            foreach (var front in fronts)
            {
                var range = new ValueRange().Include(front, m);
                if (range.Low >= referenceRange.Low - margin && range.High <= referenceRange.High + margin)
                    view.Include(range.Low, range.High);
            }

            corners[m] = view.Low;
            corners[reference.Dimension + m] = view.High;
        }

        return new PointSet(reference.Dimension, corners);
    }

    public static string ReasonForNone(IReadOnlyList<RunResult> runs) =>
        runs.Any(run => run.State == RunState.Done) ? "no feasible solution" : "no finished run";
}
