namespace Moqsoa.PlatformChecks;

/// <summary>Writes s.yaml, a study of the stand-in's simulator, whose results go to results/s.</summary>
internal static class Studies
{
    public static void WriteStudy(this Folder folder, string run, string more = "", int evaluations = 20) =>
        folder.Write("s.yaml", $$"""
            evaluations: {{evaluations}}
            algorithms: [{ use: nsga2, population: 10 }]
            problems:
              - name: p
                use: command
                run: {{run}}
                variables: { x: { min: 0, max: 1 } }
                minimize: { σ: f, Δ: g }
                {{more}}
            """);

    /// <summary>How many designs the simulator has answered.</summary>
    public static int Calls(this Folder folder) => File.ReadAllLines(folder.At("calls.txt")).Length;
}
