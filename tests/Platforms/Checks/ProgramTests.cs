using System.Text.Json;

namespace Moqsoa.PlatformChecks;

public sealed class ProgramTests(Wine wine) : IDisposable
{
    private readonly Folder folder = new();

    private JsonElement Started => JsonElement.Parse(folder.Read("started.json"));

    private IEnumerable<string?> Arguments =>
        Started.GetProperty(nameof(Arguments)).EnumerateArray().Select(argument => argument.GetString());

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Results_are_tied_to_the_file_that_runs_however_it_is_named()
    {
        wine.Install(folder, "sim.exe");
        folder.Write("job.cmd", "@echo {\"f\": 1}\r\n");
        folder.Write("c.cir", "divider\n.param x=1\nV1 a 0 1\nR1 a 0 {x}\n.tran 1 2\n.meas tran vo max v(a)\n.end\n");
        wine.Install(folder, "spice/ngspice_con.exe");
        var sim = Wine.PathOf(folder.At("sim"));
        const string variables = "variables: { x: { min: 0, max: 1 } }";
        folder.Write("s.yaml", $$"""
            evaluations: 1
            algorithms: [random-search]
            problems:
              - { name: a, use: command, run: [./sim], {{variables}}, minimize: [f] }
              - { name: b, use: command, run: ['{{sim.Replace('\\', '/')}}'], {{variables}}, minimize: [f] }
              - { name: c, use: command, run: ['{{sim.Replace("Z:", "z:")}}.exe'], {{variables}}, minimize: [f] }
              - { name: d, use: command, run: [.\job], protocol: files, {{variables}}, minimize: [f] }
              - { name: e, use: spice, netlist: c.cir, program: spice\ngspice_con, {{variables}}, minimize: [vo] }
            """);
        Run().Expect();
        foreach (var program in new[] { "sim.exe", "job.cmd", "spice/ngspice_con.exe" })
            File.AppendAllText(folder.At(program), "changed");

        var refusal = Run().Expect(2).Error;

        Assert.Contains("a, b, c: the file sim.exe has changed", refusal);
        Assert.Contains("d: the file job.cmd has changed", refusal);
        Assert.Contains("e: the file spice/ngspice_con.exe has changed", refusal);
    }

    [Fact]
    public void A_program_gets_each_argument_as_it_is()
    {
        string[] arguments = ["", "a b", "say \"x\"", @"end\", @"a b\", @"q\""r", "%PATH%", "Ω&|"];
        wine.Install(folder, "sim.exe");
        folder.WriteStudy(JsonSerializer.Serialize<string[]>(["./sim", .. arguments]));

        Run().Expect();

        Assert.Equal(arguments, Arguments);
    }

    [Fact]
    public void A_batch_file_on_the_PATH_gets_text_that_the_shell_would_act_on()
    {
        string[] arguments = ["plain", "a b", "x&echo hit>hit.txt", "a|b", "(c)", "k=v", "!OS!"];
        wine.Install(folder, "sim.exe");
        folder.Write("bin/job.bat", "@sim.exe %*\r\n");
        folder.WriteStudy(JsonSerializer.Serialize<string[]>(["job", .. arguments]));

        Run().Expect();

        Assert.Equal(arguments, Arguments);
        Assert.False(File.Exists(folder.At("hit.txt")));
    }

    [Fact]
    public void Text_that_a_batch_file_cannot_be_given_is_refused()
    {
        folder.Write("job.bat", "@echo ran>ran.txt\r\n");
        folder.WriteStudy("[./job, '%OS%']");

        Assert.Contains("job.bat cannot be given '%OS%'", Run().Expect(1).Error);
        Assert.False(File.Exists(folder.At("ran.txt")));
    }

    [Theory]
    [InlineData("python.exe", "sim.py")]
    [InlineData("py.exe", "-3 sim.py")]
    public void Python3_is_whichever_Python_there_is_and_never_the_link_to_the_Store(string program, string arguments)
    {
        folder.Write("WindowsApps/python3.exe", "");
        folder.Write("WindowsApps/python.exe", "");
        wine.Install(folder, $"bin/{program}");
        folder.WriteStudy("[python3, sim.py]");

        Assert.Contains($@"bin\{program} runs in its place", Run().Expect().Error);

        Assert.Equal(program, Started.GetProperty("Program").GetString());
        Assert.Equal(arguments, string.Join(' ', Arguments));
        Assert.Equal("utf-8", Started.GetProperty("PythonEncoding").GetString());
    }

    [Fact]
    public void Ngspice_is_found_as_ngspice_con()
    {
        wine.Install(folder, "bin/ngspice_con.exe");
        folder.Write("c.cir", "divider\n.param x=1\nV1 a 0 1\nR1 a 0 {x}\n.tran 1 2\n.meas tran vo max v(a)\n.end\n");
        folder.Write("s.yaml", """
            evaluations: 2
            algorithms: [random-search]
            problems: [{ name: p, use: spice, netlist: c.cir, variables: { x: { min: 1, max: 2 } }, minimize: [vo] }]
            """);

        Assert.Contains("ngspice_con.exe runs in its place", Run().Expect().Error);

        Assert.StartsWith("vo,x\n0.25,", folder.Read("results/s/fronts/p/random-search/1.csv"));
    }

    private ToolResult Run() => wine.Moqsoa(folder, "run", "s.yaml", "--workers", "1");
}
