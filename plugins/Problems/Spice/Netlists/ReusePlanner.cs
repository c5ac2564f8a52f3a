using System.Text.RegularExpressions;

namespace Moqsoa.Problems;

/// <summary>
/// Works out the commands that bring a running ngspice back to its state at the start. That is only possible for a
/// netlist whose every effect is known, so anything that is not listed here rules it out.
/// </summary>
internal static partial class ReusePlanner
{
    // What these change goes with the circuit and its plots, or is a vector or variable that they name.
    private static readonly HashSet<string> KnownCommands =
    [
        "ac", "dc", "noise", "op", "run", "tf", "tran", "alter", "altermod", "alterparam", "reset", "save",
        "compose", "destroy", "fft", "let", "linearize", "meas", "setplot", "unlet", "option", "options", "set",
        "unset", "echo", "plot", "print", "wrdata", "write",
        "break", "continue", "dowhile", "else", "end", "foreach", "if", "repeat", "while",
    ];

    private static readonly HashSet<string> KnownStartupCommands =
        ["set", "setcs", "unset", "option", "options", "codemodel", "osdi", "echo", "if", "else", "end"];

    // XSPICE's models, which the digital U devices also become, and the rarer analyses keep state in static variables.
    private static readonly string[] StatefulCards = ["a", "u", ".disto", ".pss", ".pz", ".sens", ".sp"];

    // With one of these cards, ngspice -b runs the netlist's analyses after its commands.
    private static readonly string[] OutputCards = [".four", ".meas", ".op", ".plot", ".print", ".tf"];

    // Removing one of these would not bring back its first value.
    private static readonly HashSet<string> BuiltInVectors =
        ["all", "boltz", "c", "e", "echarge", "false", "i", "kelvin", "no", "pi", "planck", "true", "yes"];

    private static readonly HashSet<string> BuiltInVariables =
    [
        "batchmode", "brief", "cpdebug", "debug", "echo", "history", "inputdir", "interactive", "noglob", "oscompiled",
        "program", "prompt", "rawfile", "rndseed", "sourcepath", "unixcom", "x11lineararcs", "xspice_enabled",
    ];

    /// <summary>How to use a process again, or null if each design needs a new one.</summary>
    /// <param name="startup">The commands of .spiceinit, which run once.</param>
    /// <param name="statements">The netlist.</param>
    public static Reuse? Plan(IReadOnlyList<Statement> startup, IReadOnlyList<Statement> statements)
    {
        var commands = statements.Where(statement => statement.IsCommand).ToList();
        var endsWithQuit = commands is [.., { Keyword: "quit" or "exit", Arguments: [] or ["0"] }];
        if (!startup.All(command => KnownStartupCommands.Contains(command.Keyword))
            || !commands.SkipLast(endsWithQuit ? 1 : 0).All(IsKnownCommand)
            || statements.Any(statement => statement.Mentions(RandomnessPattern()) || IsStatefulCard(statement)))
        {
            return null;
        }

        var vectors = statements.SelectMany(VectorsOf).Distinct().ToList();
        var variables = commands.SelectMany(VariablesOf).Distinct().ToList();
        var overwritesInitialValue = vectors.Exists(BuiltInVectors.Contains)
            || variables.Intersect(startup.SelectMany(VariablesOf).Concat(BuiltInVariables)).Any();
        if (overwritesInitialValue || !vectors.Concat(variables).All(PlainNamePattern().IsMatch))
            return null;

        // A 'let' before the first analysis goes to the plot of constants, which 'destroy' keeps. And only a second
        // 'unset' of numdgt resets the number of digits.
        List<string> cleanup = ["remcirc", "destroy all", $"unset sim_status {string.Join(' ', variables)}"];
        if (variables.Contains("numdgt"))
            cleanup.Add("unset numdgt");
        if (vectors.Count > 0)
            cleanup.Add($"unlet {string.Join(' ', vectors)}");
        return new Reuse(NeedsRun: !endsWithQuit && statements.Any(IsOutputCard), cleanup);
    }

    // Appending to a file, reading input and running a program in backquotes all reach outside the process.
    private static bool IsKnownCommand(Statement command) =>
        KnownCommands.Contains(command.Keyword) && !OutsideEffectPattern().IsMatch(command.Text);

    private static bool IsStatefulCard(Statement statement) => Array.Exists(StatefulCards, statement.IsCard);

    private static bool IsOutputCard(Statement statement) =>
        Array.Exists(OutputCards, statement.IsCard) && !statement.IsCard(".opt");

    private static IEnumerable<string> VectorsOf(Statement statement) => statement switch
    {
        { IsCommand: true, Keyword: "unlet" } => statement.Arguments,
        { IsCommand: true, Keyword: "meas" } => statement.Arguments.Skip(1).Take(1),
        { IsCommand: true, Keyword: "let" or "compose" } or { Keyword: ".csparam" } =>
            statement.Arguments.Take(1).Select(word => word.Split('=', '[')[0]),
        _ => [],
    };

    private static IEnumerable<string> VariablesOf(Statement command) => command.Keyword switch
    {
        "foreach" => command.Arguments.Take(1),
        "set" or "setcs" or "unset" or "option" or "options" =>
            ValuePattern().Replace(string.Join(' ', command.Arguments), " ")
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Where(name => !name.StartsWith("curplot", StringComparison.Ordinal)),
        _ => [],
    };

    // ngspice's generators hold state that no seed resets, such as the second of each pair of normal numbers.
    [GeneratedRegex(
        @"\b(?:(?:[as]?gauss|[as]?unif|limit|rnd|rand|poisson|exponential)\s*\(|trnoise|trrandom)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex RandomnessPattern();

    [GeneratedRegex(@">>|\$<|`|\bfile\s*=", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OutsideEffectPattern();

    [GeneratedRegex("""=\s*(?:\([^)]*\)|"[^"]*"|\S+)""")]
    private static partial Regex ValuePattern();

    [GeneratedRegex(@"^\w+$")]
    private static partial Regex PlainNamePattern();
}
