using Moqsoa.Tests.OwnProblems;

namespace Moqsoa.Tests.Language;

/// <summary>What programs and circuits are given for choices, booleans and lists.</summary>
public sealed class SimulatorKindTests : IDisposable
{
    private const string Variables = "variables: {m: {choices: [oak, '-a \"{{on}}\" é']}, on: {type: boolean}, "
        + "s: {min: 0, max: 1, step: 0.1}, r: {permutation: 3}, p: {permutation: 2, count: 2}}";

    private const string Loads = "loads\n.param on=0 w_1=1k w_2=1k\nV1 in 0 {1 + on}\nR1 in mid {w_1}\n"
        + "R2 mid out {w_2}\nX1 out {load}\nR3 out 0 { film } 1meg\n.model thin r\n.model thick r\n"
        + ".subckt light a\nR1 a 0 3k\n.ends\n.subckt heavy a\nR1 a 0 1k\n.ends\n" + Circuit.PrintOutput;

    private static readonly double[] Design = [1, 1, 0.3, 2, 3, 1, 1, 2, 2, 1];

    private readonly Sandbox study = new();

    public void Dispose() => study.Dispose();

    [Theory]
    [InlineData("json")]
    [InlineData("once")]
    public void Json_has_strings_booleans_and_arrays(string protocol)
    {
        Run($"protocol: {protocol}", """read -r line; printf %s "$line" > got; echo '{"f": 1}'""");

        Assert.Equal(
            """{"m":"-a \u0022{{on}}\u0022 \u00E9","on":true,"s":0.3,"r":[2,3,1],"p":[[1,2],[2,1]]}""",
            study.Read("got"));
    }

    [Fact]
    public void Numbers_has_the_position_of_a_choice_from_zero()
    {
        Run("protocol: numbers", """while read -r line; do printf %s "$line" > got; echo 1; done""");

        Assert.Equal("1 1 0.3 2 3 1 1 2 2 1", study.Read("got"));
    }

    [Fact]
    public void A_choice_stays_one_argument_and_is_not_read_again_as_a_template()
    {
        study.Write("deck.tpl", "{{m}}|{{on}}|{{s}}|{{r[2]}}|{{r}}|{{p[2]}}|{{p}}|{{r:4.1f}}");

        Run(
            "protocol: files, templates: {deck: deck.tpl}",
            $$"""{ printf '%s;' "$@"; cat deck; } > '{{study.At("got")}}'; echo '{"f": 1}'""",
            ", '{{m}}', '{{r}}'");

        Assert.Equal(
            """-a "{{on}}" é;2 3 1;-a "{{on}}" é|1|0.3|3|2 3 1|2 1|1 2 2 1| 2.0 3.0 1.0""", study.Read("got"));
    }

    [Theory]
    [InlineData("{{r[4]}}", "The list goes from r[1] to r[3].")]
    [InlineData("{{m:.2f}}", "'m' is text, so it takes no format.")]
    public void A_wrong_placeholder_is_an_error_of_the_check(string argument, string cause) => Assert.Contains(
        cause,
        OwnProblem.Errors($"{{use: command, protocol: files, run: [sh, '{argument}'], {Variables}, minimize: [f]}}"));

    [Fact]
    public void A_template_that_cannot_hold_a_choice_is_refused()
    {
        File.WriteAllBytes(study.At("t"), [0xE9, .. "{{m}}"u8]);
        var yaml = "{use: command, protocol: files, run: [sh], templates: {d: t}, variables: {m: {choices: [a, Ω]}}, "
            + "minimize: [f]}";

        Assert.Contains("cannot hold the choice 'Ω'", OwnProblem.Errors(yaml, study.Root));
    }

    [Theory]
    [InlineData(false, 6)]
    [InlineData(true, 2)]
    public void A_choice_names_a_subcircuit_and_items_are_parameters(bool keepAlive, int starts)
    {
        using var circuit = new Circuit();
        circuit.Write(Loads);
        var program = circuit.Wrap($"echo >> '{circuit.Folder.At("starts")}'");
        var problem = circuit.BuildFrom(Spice("light, heavy", $"keep-alive: {keepAlive}, {program}"));

        for (var i = 0; i < 6; i++)
        {
            var (load, on) = (i % 2, i / 3);
            var ohms = 1 / (1 / (load == 0 ? 3000.0 : 1000) + 1e-6);
            Assert.Equal((1 + on) * ohms / (ohms + 1000), problem.At(load, on, on, 400, 600)[0], 1e-6);
        }

        Assert.Equal(starts, File.ReadAllLines(circuit.Folder.At("starts")).Length);
    }

    [Theory]
    [InlineData("light, 'a b'", "", "", "'a b' is no SPICE name")]
    [InlineData("light, LIGHT", "", "", "there twice")]
    [InlineData("light, hevy", "", "", "no .model or .subckt 'hevy'. Did you mean 'heavy'?")]
    [InlineData("light, heavy", "{load}", "light", "has no {load}")]
    [InlineData("light, heavy", "{w_1}", "{2 * load}", "c.cir:4: 'load' is a choice")]
    [InlineData("light, heavy", "on=0", "on=0 load=1", "c.cir:2: 'load' is a choice")]
    [InlineData("light, heavy", " w_2=1k", "", "no '.param w_2' outside its subcircuits. That is w[2].")]
    public void A_netlist_that_does_not_fit_its_variables_is_refused(
        string choices, string old, string replacement, string cause)
    {
        study.Write("c.cir", old == "" ? Loads : Loads.Replace(old, replacement, StringComparison.Ordinal));

        Assert.Contains(cause, OwnProblem.Errors(Spice(choices), study.Root));
    }

    private static string Spice(string loads, string more = "") =>
        $"{{use: spice, netlist: c.cir, variables: {{load: {{choices: [{loads}]}}, film: {{choices: [thin, thick]}}, "
        + $"on: {{type: boolean}}, w: {{min: 100, max: 1k, count: 2}}}}, minimize: [vo], {more}}}";

    private void Run(string settings, string script, string arguments = "")
    {
        Programs.Require("sh");
        study.Write("s.sh", script);
        var problem = Installed.Build<IProblem>(
            $"{{use: command, run: [sh, s.sh{arguments}], {Variables}, minimize: [f], {settings}}}", study.Root);
        using (problem as IDisposable)
            Assert.Equal(1, problem.At(Design)[0]);
    }
}
