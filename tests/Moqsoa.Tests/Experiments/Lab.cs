using Microsoft.Extensions.DependencyInjection;
using Moqsoa.Hosting.Binding;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Planning;
using Moqsoa.Studies.Results;
using Moqsoa.Studies.Running;

namespace Moqsoa.Tests.Experiments;

/// <summary>A folder with the study s.yaml of one measured problem, whose sheet is lab.csv.</summary>
internal sealed class Lab : IDisposable
{
    public const string Header = "t,n,hard,wear\n";

    private const string Variables = "t: { min: 20, max: 90 }, n: { min: 1, max: 5, type: integer }";

    public Lab(
        string variables = Variables, string algorithm = "use: nsga2", string more = "", string known = "lab.csv")
    {
        Files.Write("s.yaml", $$"""
            problems:
              - name: coat
                use: measured
                known: {{known}}
                variables: { {{variables}} }
                maximize: [hard]
                minimize: { cost: t * n + wear }
                {{more}}
            algorithms: [{ name: first, {{algorithm}} }]
            """);
    }

    public Sandbox Files { get; } = new();

    public List<string> Notes { get; } = [];

    public void Write(string sheet) => Files.Write("lab.csv", sheet);

    public Study Read() => Installed.Services.GetRequiredService<StudyReader>()
        .Read(StudyFile.Open(Files.At("s.yaml"), [], []) with { IsForSuggesting = true });

    public List<double[]> Suggest(int count)
    {
        var study = Read();
        using var factory = new ComponentFactory(Installed.Services, study.Folder, CancellationToken.None);
        return new Suggester(study, study.Problems[0], study.Algorithms[0], factory, Notes.Add).Suggest(count);
    }

    public string SuggestRows(int count)
    {
        var problem = Read().Problems[0];
        return SheetRows.Of(problem.Sheet!, problem.Shape, Suggest(count));
    }

    public ToolResult Moqsoa(string command) => Tool.Run(Files.Root, command.Split(' '));

    public void Dispose() => Files.Dispose();
}
