using Moqsoa.Hosting.Yaml;
using Moqsoa.Tests.OwnProblems;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Pipeline;

public sealed class WindowsPathTests : IDisposable
{
    private const string Variables = "variables: { x: { min: 0, max: 1 } }";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Every_path_of_a_study_may_have_backslashes()
    {
        sandbox.Write("a/b/in/t.csv", "w\n1\n");
        sandbox.Write("a/b/in/ref.csv", "f,g\n0,1\n1,0\n");
        sandbox.Write("a/b/in/known.csv", "x,f,g\n0.5,1,1\n");
        sandbox.Write("a/b/in/start.csv", "x\n0.5\n");
        sandbox.Write("a/b/in/deck.tpl", "{{x}}");
        sandbox.Write("a/b/in/sim.py", "");
        sandbox.Write("a/b/in/mesh.txt", "");
        sandbox.Write("a/b/in/c.cir", "t\n.param x=1\nV1 a 0 {x}\n.tran 1 2\n.meas tran f max v(a)\n.end\n");
        Directory.CreateDirectory(sandbox.At("a/b/in/plugins"));

        var study = Installed.ReadStudy(sandbox.Write("s.yaml", $$"""
            directory: a\b
            plugins: [in\plugins]
            algorithms: [nsga2]
            problems:
              - { name: a, use: formula, {{Variables}}, minimize: { f: x, g: "t.w[1] - x" }, data: { t: in\t.csv },
                  reference: in\ref.csv, start: in\start.csv }
              - { name: b, use: command, {{Variables}}, minimize: [f, g], run: [python3, in\sim.py],
                  files: [in\mesh.txt], known: in\known.csv }
              - { name: c, use: command, {{Variables}}, minimize: [f], run: [.\in\sim.py], protocol: files,
                  templates: { job\deck: in\deck.tpl } }
              - { name: d, use: spice, {{Variables}}, minimize: [f], netlist: in\c.cir, files: [in\mesh.txt] }
            """));

        Assert.Equal(
            ["in/t.csv", "in/mesh.txt in/sim.py", "in/deck.tpl in/sim.py", "in/c.cir in/mesh.txt"],
            study.Problems.Select(problem => string.Join(' ', problem.Fingerprint.Parts.Keys
                .Select(key => key.Split(' ')[^1])
                .Where(word => word.StartsWith("in/", StringComparison.Ordinal)))));
    }

    [Fact]
    public void A_file_whose_name_has_a_backslash_comes_first()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "No file there has such a name.");
        sandbox.Write(@"in\t.csv", "w\n7\n");
        sandbox.Write("in/t.csv", "w\n1\n");
        var yaml = $$"""{ use: formula, {{Variables}}, minimize: { f: x + sum(t.w) }, data: { t: in\t.csv } }""";

        Assert.Equal([7], Installed.Build<IProblem>(yaml, sandbox.Root).At(0));
    }

    [Theory]
    [InlineData("once")]
    [InlineData("files")]
    public void A_program_gets_a_path_with_slashes_and_other_text_as_it_is(string protocol)
    {
        Programs.Require("sh");
        sandbox.Write("in/sim.sh", """echo "{\"f\": $(printf %s "$1" | tr -d -c '\\' | wc -c)}" """);
        var run = @"[sh, in\sim.sh, 'a\b\c']";
        var problem = Installed.Build<IProblem>(
            $"{{ use: command, protocol: {protocol}, run: {run}, {Variables}, minimize: [f] }}", sandbox.Root);

        using ((IDisposable)problem)
            Assert.Equal([2], problem.At(0));
    }

    [Theory]
    [InlineData(@"C:\Users\me\ref.csv")]
    [InlineData(@"C:\data\ref.csv")]
    [InlineData(@"C:\new\table.csv")]
    [InlineData(@"c:\new\table.csv")]
    [InlineData(@"\\server\runs\a.csv")]
    [InlineData(@"data\ref.csv")]
    [InlineData(@".\table.csv")]
    public void A_path_in_double_quotes_is_refused_with_what_to_write(string path)
    {
        Directory.CreateDirectory(sandbox.At("data"));
        var file = sandbox.Write("s.yaml", $"problems:\n  - {{ use: \"zdt1\", reference: \"{path}\" }}\n");

        var message = Assert.Throws<InputException>(() => Installed.ReadStudy(file)).Message;

        Assert.Contains("s.yaml:2:31: within double quotes", message, StringComparison.Ordinal);
        Assert.Contains($"Use single quotes: '{path}'.", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(@"C:\\new\\table.csv", @"C:\new\table.csv")]
    [InlineData(@"import a\nb.run", "import a\nb.run")]
    [InlineData(@"x:\ny", "x:\ny")]
    [InlineData(@"mass\t(\\S+)", "mass\t(\\S+)")]
    public void Escapes_that_are_meant_are_read(string written, string text)
    {
        var node = YamlReader.ReadFile(sandbox.Write("s.yaml", $"\"{written}\""), new ErrorList());

        Assert.Equal(text, ((Scalar)node).Text);
    }
}
