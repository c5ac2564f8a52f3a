using Moqsoa.Reporting;
using Moqsoa.Studies.Planning;
using Moqsoa.Studies.Results;
using Moqsoa.Studies.Scoring;

namespace Moqsoa.Cli.Terminal;

/// <summary>How a study ends on the terminal.</summary>
internal static class Summary
{
    private const int MostCausesShown = 10;

    /// <summary>Writes the report, prints its tables and where it lies, and says whether every metric worked.</summary>
    public static bool Report(StudyResults results, Scorer scorer)
    {
        var digest = ReportWriter.Write(results);
        foreach (var table in digest.Tables)
            Tables.Print(table);
        Console.WriteLine(Messages.Printable(digest.Headline));
        Messages.Warn(digest.Warnings);
        foreach (var error in scorer.Errors)
            Messages.Error(error);
        Console.WriteLine($"Results: {NamedFiles.Shown(results.Folder.Root)}");
        Console.WriteLine($"Report:  {NamedFiles.Shown(results.Folder.Report)}");
        return !scorer.Errors.Any();
    }

    /// <summary>One line for each cause, not for each run.</summary>
    public static void Failures(IEnumerable<RunFailure> failures)
    {
        var causes = failures.GroupBy(failure => (failure.Problem, failure.Algorithm, failure.Error)).ToList();
        foreach (var cause in causes.Take(MostCausesShown))
        {
            var runs = cause.Count() == 1 ? $"run {cause.First().Run}" : Messages.Count(cause.Count(), "run");
            Messages.Error($"{runs} of {cause.Key.Algorithm} on {cause.Key.Problem} failed: {cause.Key.Error}");
        }

        if (causes.Count > MostCausesShown)
            Messages.Error($"{causes.Skip(MostCausesShown).Sum(cause => cause.Count())} more runs failed; records/ in the results folder has each cause.");
    }
}
