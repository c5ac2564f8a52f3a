using Moqsoa.Hosting.Binding;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Yaml;
using static Moqsoa.Tests.OwnProblems.Circuit;

namespace Moqsoa.Tests.OwnProblems;

/// <summary>Which files ngspice reads and writes for a spice problem, and how it reads them.</summary>
public sealed class SpiceFileTests : IDisposable
{
    private const string Head = "divider\n.param r=1k\n" + Source;
    private const string Load = "R2 out 0 1k\n";
    private const string WrongLoad = "R2 out 0 9k\n";
    private const string Tail = PrintOutput + ".end\n";

    private const string WaveModel = """
        A1 %v([w]) wave
        .model wave filesource(file="data/wave.txt" amploffset=[0] amplscale=[1])
        .control
        tran 0.1 1
        meas tran vo find v(w) at=0.5
        .endc

        """;

    // In each netlist the load comes to 1 kilohm if it is read as ngspice reads it.
    private static readonly Dictionary<string, string> Dividers = new()
    {
        ["a card after .end"] = Head + "R2 out 0 2k\n" + Tail + "R3 out 0 2k\n",
        ["a control block after .end"] = Head + Load + ".end\n" + PrintOutput,
        ["no .end"] = Head + Load + PrintOutput,
        ["a line that starts with @"] = Head + Load + PrintOutput + "@\nR3 out 0 1k\n.include gone\n",
        ["an include in the title line"] =
            ".include a.inc\n.param r=1k\n" + Source + "R3 out 0 2k\n" + Tail + "=== a.inc\nR2 out 0 2k\n",
        ["a card in the title line"] = "R3 out 0 1k\n.param r=1k\n" + Source + Load + Tail,
        ["the working folder before the including file's"] = Head + ".include lib/top.inc\n" + Tail
            + "=== lib/top.inc\n.include a.inc\n=== lib/a.inc\n" + WrongLoad + "=== a.inc\n" + Load,
        ["sourcepath before the including file's folder"] = Head + ".include lib/top.inc\n" + Tail
            + "=== lib/top.inc\n.include a.inc\n=== lib/a.inc\n" + WrongLoad + "=== pdk/a.inc\n" + Load
            + "=== .spiceinit\nset sourcepath = ( pdk )\n",
        ["sourcepath from variables in spice.rc"] = Head + ".include a.inc\n" + Tail + "=== Pdk/a.inc\n" + Load
            + "=== spice.rc\nsetcs kit = Pdk\nset sourcepath = ( $sourcepath $kit )\n",
        ["a PSpice model in an included file"] = Head + ".include s.lib\nX1 out in load\n" + Tail
            + "=== .spiceinit\nset ngbehavior=ps\n=== s.lib\n* switch\n.subckt load a c\nS1 a 0 c 0 sw\n"
            + ".model sw vswitch(ron=1k roff=1g von=0.8 voff=0.2)\n.ends\n",
        ["a whole library in PSpice's mode"] = Head + ".lib a.lib any\n" + Tail
            + "=== .spiceinit\nset ngbehavior=ps\n=== a.lib\n* load\n" + Load,
        ["a section in a file that the library includes"] = Head + ".lib kit/all.lib tt\n" + Tail
            + "=== kit/all.lib\n* kit\n.include b.lib\n=== kit/b.lib\n* b\n.lib ff\n" + WrongLoad + ".endl\n.lib tt\n"
            + ".lib all.lib base\n.endl\n.lib base\n" + Load + ".endl\n",
        ["a section with the name of a file"] =
            Head + ".lib a.lib tt\n" + Tail + "=== a.lib\n* a\n.lib tt\n" + Load + ".endl\n=== tt\n" + WrongLoad,
        ["a parameter in an included file"] = "divider\n.incl p.inc\n" + Source + "R2 out 0 {load}\n" + Tail
            + "=== p.inc\n* p\n.param half=500 r =\n* why\n+ 1k ; r=5\n+ load={2 * half}\n",
        ["a parameter that is left to chance"] =
            "divider\n.param s={agauss(0, 0, 1)} r={1k + s}\n" + Source + Load + Tail,
        ["a parameter that follows the temperature"] =
            "divider\n.param r='1k + 0 * temper'\n" + Source + Load + Tail,
        ["a subcircuit's parameter of the same name"] =
            Head + ".subckt load a\n.param r=1k\nR2 a 0 {r}\n.ends\nX1 out load\n" + Tail,
        ["commands marked with *#"] = Head + Load + "*# op\n*# let vo = v(out)\n*# print vo\n.end\n",
        ["an echo"] = Head + Load + ".control\nop\nlet vo = v(out)\necho vo = \"$&vo\"\n.endc\n",
        ["a sourced script"] = Head + Load + ".control\nsource steps/op.sp\n.endc\n"
            + "=== steps/op.sp\n*ng_script\nop\nlet vo = v(out)\nprint vo\n",
    };

    private readonly Circuit circuit = new();

    public static TheoryData<string> DividerNames => [.. Dividers.Keys];

    public void Dispose() => circuit.Dispose();

    [Theory]
    [MemberData(nameof(DividerNames))]
    public void A_netlist_means_what_it_means_to_ngspice(string name)
    {
        circuit.Write(Dividers[name]);
        var before = circuit.Folder.ReadAll(".");

        var problem = circuit.Build();

        Assert.Equal(0.5, circuit.RunPlain());
        Assert.Equal([0.5, 0.25, 0.1], [problem.At(1000)[0], problem.At(3000)[0], problem.At(9000)[0]]);
        Assert.Equal(before, circuit.Folder.ReadAll("."));
    }

    [Fact]
    public void Two_dots_after_a_linked_folder_lead_to_the_parent_of_its_target()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows takes two dots for the folder that holds the link.");
        circuit.Write(Head + ".include link/top.inc\n" + Tail
            + "=== kit/models/top.inc\n.include ../a.inc\n=== kit/a.inc\n" + Load + "=== a.inc\n" + WrongLoad);
        Directory.CreateSymbolicLink(circuit.Folder.At("link"), "kit/models");

        Assert.Equal((0.5, 0.5), (circuit.RunPlain(), circuit.Build().At(1000)[0]));
        Assert.Equal(["c.cir", "kit/a.inc", "link/top.inc"], TiedFiles());
    }

    [Fact]
    public void Results_are_tied_to_every_file_that_is_read_and_to_none_that_is_written()
    {
        circuit.Write(Head + ".include a.inc\n" + WaveModel + """
            .control
            wrdata out.txt v(w)
            shell cat out.txt notes.txt
            source more.sp
            print in
            .endc
            === a.inc
            === .spiceinit
            === data/wave.txt
            === out.txt
            === notes.txt
            === in
            === more.sp
            *ng_script
            load old.raw
            === old.raw

            """);

        Assert.Equal([".spiceinit", "a.inc", "c.cir", "data/wave.txt", "more.sp", "notes.txt", "old.raw"], TiedFiles());
    }

    [Fact]
    public void A_model_finds_its_data_from_the_folder_of_the_netlist()
    {
        circuit.Folder.Write("a/c.cir", Head + Load + WaveModel.Replace("data/", "../data/", StringComparison.Ordinal));
        circuit.Folder.Write("data/wave.txt", "0 0\n1 3\n2 6\n");

        Assert.Equal(1.5, circuit.Build(netlist: "a/c.cir").At(1000)[0], 1e-6);
    }

    [Theory]
    [InlineData(WaveModel, "data/wave.txt")]
    [InlineData(".control\nshell sh post.sh\n.endc\n" + Tail + "=== post.sh\ncat gain.txt\n=== gain.txt\n", "'files'")]
    public void A_simulation_that_lacks_a_file_fails_and_names_it(string rest, string cause)
    {
        circuit.Write(Head + Load + rest);

        var failure = Assert.Throws<EvaluationFailedException>(() => circuit.Build().At(1000));

        Assert.Contains(cause, failure.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "out/op.raw")]
    [InlineData("", "ROOT/out/op.raw")]
    [InlineData("setcs place = \"ROOT/out\"", "$place/op.raw")]
    [InlineData("cd ROOT/out", "op.raw")]
    public void What_a_netlist_writes_is_its_own_and_the_users_files_stay(string setup, string path)
    {
        var commands = $"{setup}\nop\nwrite {path}\ndestroy all\nload {path}\nlet vo = v(out)\nprint vo\n";
        circuit.Write($"{Head}{Load}.control\n{commands}.endc\n=== out/op.raw\nThe user's own\n"
            .Replace("ROOT", circuit.Folder.Root, StringComparison.Ordinal));
        var before = circuit.Folder.ReadAll(".");

        Assert.Equal(0.25, circuit.Build().At(3000)[0]);
        Assert.Equal(before, circuit.Folder.ReadAll("."));
    }

    [Fact]
    public void A_full_path_that_a_netlist_writes_and_its_script_reads_is_refused()
    {
        var shared = circuit.Folder.At("out.txt");
        circuit.Write($"{Head}.control\nwrdata {shared} v(out)\nshell sh post.sh\n.endc\n{Tail}"
            + $"=== post.sh\ncat {shared}");

        var errors = OwnProblem.Errors(Yaml(), circuit.Folder.Root);

        Assert.Contains("c.cir:6: all workers would share", errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Ngspice_gets_one_thread_unless_the_user_has_chosen()
    {
        circuit.Write(Head + Load + Tail);
        var program = circuit.Wrap($"echo $OMP_THREAD_LIMIT > '{circuit.Folder.At("limit")}'");

        circuit.Build(more: program).At(1000);

        var chosen = Environment.GetEnvironmentVariable("OMP_THREAD_LIMIT");
        Assert.Equal(chosen ?? "1", circuit.Folder.Read("limit").Trim());
    }

    private string[] TiedFiles()
    {
        var errors = new ErrorList();
        var node = YamlReader.ReadFile(circuit.Folder.Write("problem.yaml", Yaml()), errors);
        var bound = new ComponentBinder(Installed.Catalog, errors)
            .BindSlot([node], new SettingType(typeof(IProblem)), Role.Of(typeof(IProblem))!.Name);
        using var factory = new ComponentFactory(Installed.Services, circuit.Folder.Root, CancellationToken.None);
        factory.Build<IProblem>(bound!);
        return [.. factory.Files.Select(file => Path.GetRelativePath(circuit.Folder.Root, file).Replace('\\', '/'))];
    }
}
