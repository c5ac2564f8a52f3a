using Moqsoa.Hosting;
using Moqsoa.Studies.Model;

namespace Moqsoa.Cli.Terminal;

/// <summary>What is printed about the sheets of measured problems.</summary>
internal static class SheetSummary
{
    /// <summary>Such as "coating: lab.csv has 9 measured, 2 under way."</summary>
    public static string Of(ProblemEntry problem) => Messages.Printable(problem.Sheet is { Exists: true } sheet
        ? $"{problem.Name}: {sheet.Path} has {sheet.Summary}."
        : $"{problem.Name}: there is no sheet yet.");

    /// <summary>Says for each measured problem how far it is, and how to get its next designs.</summary>
    public static void PrintWithAdvice(Study study, string studyFile)
    {
        foreach (var problem in study.Problems.Where(problem => problem.IsMeasured))
        {
            var choice = study.Problems.Count > 1 ? $" --problem {CommandAdvice.Quote(problem.Name)}" : "";
            Messages.Note(
                $"{Of(problem)} It is measured by hand. For the next designs to try: "
                + $"moqsoa suggest {CommandAdvice.Quote(studyFile)}{choice}");
        }
    }
}
