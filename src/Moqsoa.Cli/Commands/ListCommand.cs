using System.CommandLine;
using System.Text.Json.Nodes;
using Moqsoa.Cli.Execution;
using Moqsoa.Cli.Terminal;
using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Describing;
using Moqsoa.Hosting.Loading;
using Moqsoa.Toolkit;

namespace Moqsoa.Cli.Commands;

/// <summary><c>moqsoa list</c>: lists the installed components and presets by role, and the suites.</summary>
internal static class ListCommand
{
    private const string OperatorCategory = "operator";

    private static readonly Argument<string?> RoleName = new("ROLE")
    {
        Description = "Such as algorithm, problem, suite, metric, archive, or operator for all slots.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<bool> AsJson = new("--json") { Description = "Prints JSON." };

    private static readonly Option<bool> AsMarkdown = new("--markdown")
    {
        Description = "Prints the reference of all components and their settings.",
    };

    public static Command Create() => CommandHost.HandleWithoutHost(
        new Command("list", "Lists the installed components.")
        {
            RoleName, AsJson, AsMarkdown, CommonOptions.Plugins, CommonOptions.Study,
        },
        Run);

    private static int Run(CommandArguments arguments)
    {
        if (arguments.Get(AsMarkdown) && (arguments.Get(AsJson) || arguments.Get(RoleName) is not null))
            throw new InputException("--markdown prints the whole reference, so it takes neither a ROLE nor --json.");
        var catalog = arguments.OpenCatalog();
        var describer = new CatalogDescriber(catalog);
        var sections = Sections(describer);
        if (arguments.Get(RoleName) is { } wanted)
            sections = Select(sections, wanted);
        if (arguments.Get(AsMarkdown))
        {
            Console.Write(ComponentReference.Markdown(describer));
        }
        else if (arguments.Get(AsJson))
        {
            var entries = sections.SelectMany(section => section.Entries.Select(entry => ToJson(section.Name, entry)));
            Console.WriteLine(new JsonArray([.. entries]));
        }
        else
        {
            foreach (var section in sections)
                TablePrinter.Print([section.Name, ""], section.Entries.Select(ToRow));
        }

        foreach (var conflict in catalog.NameConflicts)
            Messages.Error(conflict);
        return catalog.NameConflicts.Count > 0 ? ExitCodes.BadInput : ExitCodes.Done;
    }

    private static string[] ToRow(CatalogEntry entry) =>
        [entry.Name, entry is Preset ? $"{entry.Summary} (preset)" : entry.Summary];

    private static JsonObject ToJson(string role, CatalogEntry entry)
    {
        var json = new JsonObject
        {
            ["name"] = entry.Name,
            ["role"] = role,
            ["summary"] = entry.Summary,
            ["preset"] = entry is Preset,
            ["plugin"] = entry.Plugin.Name,
            ["version"] = entry.Plugin.Version,
            ["file"] = entry.Plugin.Path,
        };
        if (entry is Suite suite)
            json["members"] = new JsonArray([.. suite.Members.Select(member => JsonValue.Create(member.Text))]);
        return json;
    }

    /// <summary>A section for each role. That of the suites follows the problems.</summary>
    private static List<Section> Sections(CatalogDescriber describer)
    {
        var sections = new List<Section>();
        foreach (var role in describer.ByRole)
        {
            sections.Add(new Section(role.Key.Name, CategoryOf(role.Key), [.. role]));
            if (role.Key == Role.Problem && describer.Suites.Count > 0)
                sections.Add(new Section(Suite.Kind, Suite.Kind, describer.Suites));
        }

        return sections;
    }

    /// <summary>The sections whose name or category the user gave, in the singular or the plural.</summary>
    private static List<Section> Select(List<Section> sections, string wanted)
    {
        bool Matches(string name) => Names.Key(wanted).TrimEnd('s') == Names.Key(name).TrimEnd('s');

        var selected = sections.FindAll(section => Matches(section.Name) || Matches(section.Category));
        if (selected.Count > 0)
            return selected;
        if (sections.SelectMany(section => section.Entries).FirstOrDefault(entry => Matches(entry.Name)) is { } named)
        {
            var (kind, content) = named is Suite ? (Suite.Kind, "members") : ("component", "settings");
            throw new InputException(
                $"'{wanted}' is a {kind}, not a role. `moqsoa describe {named.Name}` shows its {content}.");
        }

        var roleNames = sections.ConvertAll(section => section.Name);
        throw new InputException(
            $"there is no role '{wanted}'.{Names.Suggestion(wanted, [.. roleNames, OperatorCategory])} "
            + $"The roles are: {string.Join(", ", roleNames)}.");
    }

    /// <summary>Sources of fronts count as algorithms, and whatever only fills slots is an operator.</summary>
    private static string CategoryOf(Role role)
    {
        if (role == Role.Algorithm || role == Role.Source)
            return Role.Algorithm.Name;
        return role == Role.Problem || role == Role.Metric || role == Role.Observer ? role.Name : OperatorCategory;
    }

    /// <summary>The entries under one heading.</summary>
    private sealed record Section(string Name, string Category, IReadOnlyList<CatalogEntry> Entries);
}
