namespace Moqsoa.Problems;

/// <summary>Circuit sizing: a problem whose designs are evaluated by simulating a SPICE netlist.</summary>
[Component(
    "spice",
    "Your own circuit, simulated by ngspice: variables set its .param values, and its .meas results are the outputs.")]
public sealed class SpiceProblem : SimulatedProblem, IDisposable
{
    private readonly CircuitSimulator simulator;

    public SpiceProblem(Settings settings, IStudyContext study)
    {
        List<SettingError> errors = [.. study.UseFiles("files", settings.Files)];
        List<string> netlistErrors = [];
        var variables = ProblemModel.VariablesOf(settings, study, isCircuit: true);
        var netlist = NetlistBuilder.Build(settings.Netlist, variables, settings.Files ?? [], study, netlistErrors);
        errors.AddRange(netlistErrors.Select(message => new SettingError(["netlist"], message)));
        if (netlist is not null)
            errors.AddRange(CircuitVariables.Errors(variables, netlist, settings.Netlist));

        // This throws if there is any error, so the netlist is not null below.
        Model = ProblemModel.OfCircuit(settings, netlist?.Measurements.Names.ToList(), errors, study);
        if (Model.Outputs.Count == 0)
            throw new SettingException("netlist", "no objective or constraint uses a .meas result of this netlist.");
        study.UseProgram(settings.Program);
        var ngspice = new Ngspice(settings.Program, settings.Timeout, netlist!, study);
        var keepsAlive = settings.KeepAlive is not false && Ngspice.CanStayAlive;
        simulator = new CircuitSimulator(ngspice, netlist!, keepsAlive ? netlist!.Reuse : null);
        Retries = settings.Retries;
    }

    public sealed record Settings(
        [Setting("The circuit's file.")] string Netlist,
        [Setting(IModelSettings.VariablesSummary)] IReadOnlyDictionary<string, VariableSettings> Variables,
        [Setting("How long one simulation may take.", Default = "60s", Min = 0.01, Max = 2_000_000)] TimeSpan Timeout,
        [Setting(IModelSettings.LetSummary)] IReadOnlyDictionary<string, string>? Let = null,
        [Setting(IModelSettings.MinimizeSummary)] IReadOnlyDictionary<string, string>? Minimize = null,
        [Setting(IModelSettings.MaximizeSummary)] IReadOnlyDictionary<string, string>? Maximize = null,
        [Setting(IModelSettings.ConstraintsSummary)] IReadOnlyList<string>? Constraints = null,
        [Setting(IModelSettings.ToleranceSummary, Min = 0)] double? Tolerance = null,
        [Setting(IModelSettings.UnitsSummary)] IReadOnlyDictionary<string, string>? Units = null,
        [Setting("How often to try a failed simulation again.", Min = 0, Max = 100)] int Retries = 0,
        [Setting("Files that the circuit needs but does not name, such as those that its shell scripts read.")]
        IReadOnlyList<string>? Files = null,
        [Setting("The name or path of ngspice.")] string Program = "ngspice",
        [Setting("With false, ngspice starts anew for each design, even where the netlist lets it keep running.")]
        bool? KeepAlive = null,
        [Setting(IModelSettings.DataSummary)] IReadOnlyDictionary<string, string>? Data = null) : IModelSettings;

    public override IReadOnlyCollection<string> RatingSettings => [.. base.RatingSettings, "keep-alive"];

    protected override ProblemModel Model { get; }

    protected override int Retries { get; }

    public void Dispose() => simulator.Dispose();

    protected override SimulatorOutputs RunSimulator(string[] values) => simulator.Simulate(values).ToOutputs(Outputs);
}
