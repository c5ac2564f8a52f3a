using Moqsoa.Hosting.Declarations;
using Moqsoa.Hosting.Loading;
using Moqsoa.Hosting.Yaml;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Binding;

/// <summary>
/// The error messages for YAML that does not name a usable component. Each looks for the likely mistake and says how
/// to mend it. The parameters <c>roles</c> and <c>path</c> are those of <see cref="ComponentBinder"/>.
/// </summary>
internal sealed class ComponentAdvice(Catalog catalog, Mapping? studyPresets)
{
    private const int MaxChoicesListed = 20;
    private const int MaxWordsListed = 10;
    private const string MissingSpaceAfterUse = "YAML needs a space after the colon of 'use:'.";

    /// <summary>The message for a list, a mapping or null where a component's name belongs.</summary>
    public static string NotAName(Node value, IReadOnlyList<Role>? roles, string path)
    {
        var hint = value is Sequence ? " To try several, give each an entry, or list them under 'vary'." : "";
        return $"{path} must name {Expected(roles)}, but is {value.DisplayText}.{hint}";
    }

    /// <summary>The message for a suite anywhere but in a study's list of problems.</summary>
    public static string MisplacedSuite(Scalar name, Suite suite) =>
        $"{name.DisplayText} is a suite, which stands only in a study's 'problems'. Here, name one of: "
        + $"{suite.MemberList}.";

    /// <summary>The message for a mapping that has no <c>use</c>.</summary>
    public string MissingUse(Mapping mapping, IReadOnlyList<Role>? roles, string path)
    {
        // The component's name was written as a key: { nsga2: { population: 50 } }.
        if (mapping.Entries.FirstOrDefault(entry => IsInstalled(entry.Key.Text, roles)) is { } named)
            return $"write this as {{ use: {named.Key.Text}, ... }}, with its settings beside 'use'.";
        if (mapping.Entries.Any(entry => entry.Key.Text.StartsWith("use:", StringComparison.Ordinal)))
            return MissingSpaceAfterUse;

        var meant = mapping.Entries.FirstOrDefault(entry => IsMeantAsUse(entry, roles));
        var hint = meant is null ? "" : $" Did you mean 'use' for {meant.Key.DisplayText}?";
        return $"{path} needs 'use' to name {Expected(roles)}.{hint}";
    }

    /// <summary>
    /// The message for a name that no component of the roles has. With <paramref name="brief"/>, it skips the slow
    /// search for a cause.
    /// </summary>
    public string UnknownName(Scalar name, IReadOnlyList<Role>? roles, bool brief)
    {
        if (brief)
            return $"{name.DisplayText} is not {Expected(roles)}.";
        if (Names.Key(name.Text) == "none" && roles is [var role])
        {
            var remedy = role.ListType is null ? "An optional slot is left empty with null." : "Write [] for none.";
            return $"there is no {role.Name} 'none'. {remedy}{Choices(roles)}";
        }

        if (catalog.PluginsDeclaring(name.Text).FirstOrDefault(plugin => plugin.LoadError is not null) is { } broken)
            return NotLoaded(name, roles, broken);
        if (catalog.Named(name.Text) is [Suite])
            return $"{name.DisplayText} is a suite of problems, but {Expected(roles)} belongs here.{Choices(roles)}";
        var itsRoles = catalog.Named(name.Text).SelectMany(catalog.RolesOf).ToList();
        if (roles is [var wanted, ..] && itsRoles.Find(own => own.Name == wanted.Name) is { } namesake)
            return OtherRoleOfThatName(name, namesake, wanted);
        if (itsRoles is [var other, ..])
            return $"{name.DisplayText} is {other.WithArticle}, but {Expected(roles)} belongs here.{Choices(roles)}";
        if (studyPresets?.Find(name.Text) is not null)
            return $"the preset {name.DisplayText} is defined in terms of itself.";
        if (SplitIntoNames(name.Text) is { } words)
        {
            var list = string.Join(", ", words.Take(MaxWordsListed));
            return $"{name.DisplayText} is not one name. Write a list as [{list}].";
        }

        if (name.Text.StartsWith("use:", StringComparison.Ordinal))
            return MissingSpaceAfterUse;

        var presetNames = studyPresets?.Entries.Select(entry => entry.Key.Text) ?? [];
        var suiteNames = catalog.Suites.Where(suite => catalog.HasAnyRole(suite, roles)).Select(suite => suite.Name);
        var suggestion = Names.Suggestion(name.Text, [.. InstalledNames(roles), .. presetNames, .. suiteNames]);
        var hint = suggestion != "" ? suggestion : Choices(roles);
        return $"there is no {roles?[0].Name ?? "component"} {name.DisplayText}.{hint}";
    }

    private static string Expected(IReadOnlyList<Role>? roles) => roles?[0].WithArticle ?? "a component";

    private static string OtherRoleOfThatName(Scalar name, Role own, Role wanted)
    {
        static string Describe(Role role) => $"{role.Interface.FullName} of {role.Interface.Assembly.Location} "
            + $"({role.Interface.Assembly.GetName().Version!.ToString(3)})";

        var assembly = wanted.Interface.Assembly.GetName().Name;
        var remedy = own.Interface.Assembly.GetName().Name == assembly && own.Interface.Name == wanted.Interface.Name
            ? $"Neither {assembly} can stand in for the other, so build both plugins against the same one."
            : $"These are two roles that are both named '{wanted.Name}'. The component must implement the second.";
        return $"{name.DisplayText} implements {Describe(own)}, but this slot takes {Describe(wanted)}. {remedy}";
    }

    private string NotLoaded(Scalar name, IReadOnlyList<Role>? roles, PluginFile broken)
    {
        var hidden = catalog.Named(name.Text).FirstOrDefault(entry => catalog.HasAnyRole(entry, roles));
        var hint = hidden is null ? "" : $" For the shipped one, write {hidden.Name}.";
        return $"{name.DisplayText} is in a plugin that is not loaded. {Catalog.UnusableMessage(broken)}{hint}";
    }

    /// <summary>
    /// The words of a list that was written without brackets, such as <c>zdt1, zdt2</c>. It is null unless there are
    /// several words, and at least half of them are installed names.
    /// </summary>
    private List<string>? SplitIntoNames(string text)
    {
        var words = text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => word.TrimStart('-'))
            .Where(word => word != "")
            .ToList();
        if (words.Count < 2)
            return null;
        var installedCount = words.Count(word => catalog.Named(word).Count > 0);
        return 2 * installedCount >= words.Count ? words : null;
    }

    /// <summary>Whether a key is a misspelt <c>use</c>, or has a component's name as its value.</summary>
    private bool IsMeantAsUse(MappingEntry entry, IReadOnlyList<Role>? roles) =>
        Names.Suggestion(entry.Key.Text, ["use"]) != ""
        || (entry.Value is Scalar name && IsInstalled(name.Text, roles));

    private bool IsInstalled(string name, IReadOnlyList<Role>? roles) =>
        catalog.Named(name).Any(entry => catalog.HasAnyRole(entry, roles));

    private List<string> InstalledNames(IReadOnlyList<Role>? roles)
    {
        var entries = catalog.All.Where(entry => catalog.HasAnyRole(entry, roles));
        return [.. entries.Select(entry => entry.Name).Order(StringComparer.Ordinal)];
    }

    /// <summary>A sentence, with a leading space, that lists the valid names or says how to list them.</summary>
    private string Choices(IReadOnlyList<Role>? roles)
    {
        var names = InstalledNames(roles);
        if (names.Count is > 0 and <= MaxChoicesListed)
            return $" Choose from: {string.Join(", ", names)}.";
        var command = roles is null ? "moqsoa list" : $"moqsoa list {roles[0].Name}";
        return $" `{command}` shows what is installed.";
    }
}
