using Moqsoa.Hosting.Binding;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Planning;

/// <summary>
/// Applies the changes of <c>--set</c> to a study, and expands its suites. A change may reach a suite or one of its
/// members. Which names are suites depends on the plugins, and a change may add some, so there are two steps.
/// </summary>
internal sealed class StudyChanges
{
    /// <summary>The paths of the lists in which a suite may stand.</summary>
    private static readonly string[][] ProblemLists = [["problems"], ["tune", "test"]];

    private readonly List<Change> changes = [];
    private readonly ErrorList errors;

    /// <param name="texts">Each is KEY=VALUE.</param>
    /// <param name="errors">Gets the errors in them.</param>
    public StudyChanges(IEnumerable<string> texts, ErrorList errors)
    {
        this.errors = errors;
        foreach (var text in texts)
        {
            var location = new SourceLocation($"--set {text}");
            if (text.Split('=', 2) is [{ Length: > 0 } key, var value])
                changes.Add(new Change(new Scalar(location, key.Trim()), YamlReader.ReadInline(value, location)));
            else
                errors.Add(location, "write it as KEY=VALUE, such as runs=5 or algorithms.nsga2.population=50.");
        }
    }

    /// <summary>The first step: the changes that cannot touch a list of problems.</summary>
    public Mapping ApplyOutsideProblems(Mapping root) =>
        changes.Where(change => !MayTouchProblems(change)).Aggregate(root, Apply);

    /// <summary>
    /// The second step: the other changes, and the suites. A change to one member waits until its suite is expanded,
    /// and so wins over one to the whole suite.
    /// </summary>
    public Mapping ApplyToProblems(Mapping root, SuiteExpander suites)
    {
        var memberChanges = new List<Change>();
        foreach (var change in changes.Where(MayTouchProblems))
        {
            if (ProblemLists.Any(list => ReachesMember(change, root, list, suites)))
                memberChanges.Add(change);
            else
                root = Apply(root, change);
        }

        foreach (var list in ProblemLists)
            root = WithList(root, list, suites.ExpandAll);
        return memberChanges.Aggregate(root, Apply);
    }

    private static bool MayTouchProblems(Change change) => ProblemLists.Any(list => change.StartsWith(list[..1]));

    /// <summary>
    /// Whether a change must wait for the suites to be expanded: the list has a suite, and no item of the name that
    /// the change gives. If no member has that name either, the error then lists the members too.
    /// </summary>
    private static bool ReachesMember(Change change, Mapping root, string[] path, SuiteExpander suites)
    {
        if (!change.StartsWith(path) || change.Steps.Length == path.Length || ListAt(root, path) is not { } list)
            return false;
        var step = change.Steps[path.Length];
        return !step.All(char.IsAsciiDigit)
            && !NodePaths.HasItem(list.AsList(), step)
            && list.AsList().Any(entry => suites.MembersOf(entry) is not null);
    }

    private static Node? ListAt(Mapping root, string[] path) =>
        path.Aggregate<string, Node?>(root, (node, key) => (node as Mapping)?[key]);

    /// <summary>A copy in which the list at a path, if there is one, is converted.</summary>
    private static Mapping WithList(Mapping mapping, string[] path, Func<Node, Node> convert) => mapping[path[0]] switch
    {
        { } list when path.Length == 1 => mapping.With(new MappingEntry(path[0], convert(list))),
        Mapping inner => mapping.With(new MappingEntry(path[0], WithList(inner, path[1..], convert))),
        _ => mapping,
    };

    /// <summary>
    /// Writes out the list that a path leads into. A path such as <c>algorithms.hybrid.population</c> then also works
    /// where <c>algorithms</c> is a single entry, or is left to its default.
    /// </summary>
    private static Mapping WithExplicitList(Mapping root, Change change)
    {
        if (change.Steps.Length > 3 && change.StartsWith(["tune", "test"]))
            return WithList(root, ["tune", "test"], list => AsListIfItHas(list, change.Steps[2]));
        var key = change.Steps[0];
        if (change.Steps.Length < 3 || Names.Key(key) is not ("problems" or "algorithms" or "metrics"))
            return root;
        IReadOnlyList<Node> defaults = Names.Key(key) == "algorithms"
            ? [StudyReader.ShippedName(StudyReader.DefaultAlgorithm, root.Location)]
            : [];
        var list = new Sequence((root[key] ?? root).Location, root[key]?.AsList() ?? defaults);
        return root.With(new MappingEntry(key, list));
    }

    private static Node AsListIfItHas(Node node, string item) =>
        NodePaths.HasItem(node.AsList(), item) ? new Sequence(node.Location, node.AsList()) : node;

    private Mapping Apply(Mapping root, Change change) =>
        (Mapping)NodePaths.Set(WithExplicitList(root, change), change.Path, change.Value, errors);

    /// <summary>One KEY=VALUE.</summary>
    private sealed record Change(Scalar Path, Node Value)
    {
        public string[] Steps { get; } = Path.Text.Split('.');

        public bool StartsWith(string[] keys) =>
            Steps.Take(keys.Length).Select(Names.Key).SequenceEqual(keys.Select(Names.Key));
    }
}
