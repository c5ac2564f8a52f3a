using System.Text.Json;
using Moqsoa.Tests.OwnProblems;

namespace Moqsoa.Tests.Language;

/// <summary>A folder with tables, and formula problems that read them.</summary>
internal sealed class FormulaStudy : IDisposable
{
    public Sandbox Folder { get; } = new();

    /// <summary>The YAML of a problem that minimises one formula, f.</summary>
    public static string Yaml(string variables, string formula, string more = "") =>
        $"{{use: formula, variables: {{{variables}}}, minimize: {{f: {JsonSerializer.Serialize(formula)}}}, {more}}}";

    public IProblem Build(string variables, string formula, string more = "") =>
        Installed.Build<IProblem>(Yaml(variables, formula, more), Folder.Root);

    public string Errors(string variables, string formula, string more = "") =>
        OwnProblem.Errors(Yaml(variables, formula, more), Folder.Root);

    /// <summary>Writes t.csv, and returns the setting that calls it t.</summary>
    public string Table(string text)
    {
        Folder.Write("t.csv", text);
        return "data: {t: t.csv}";
    }

    public void Dispose() => Folder.Dispose();
}
