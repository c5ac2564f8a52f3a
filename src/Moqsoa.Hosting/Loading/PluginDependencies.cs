namespace Moqsoa.Hosting.Loading;

/// <summary>
/// The libraries and other plugins that a plugin runs with, in the order of their names, or the error if one is missing
/// or does not fit. They are checked here because the .NET loader does not: a missing library or member only fails when
/// it is first called.
/// </summary>
internal sealed record PluginDependencies(IReadOnlyList<AssemblyCopy> Libraries, string? Error)
{
    /// <summary>Follows the plugin's references, and those of its libraries, breadth first.</summary>
    public static PluginDependencies Of(AssemblyCopy plugin, SharedAssemblies shared)
    {
        var reached = new List<AssemblyCopy> { plugin };
        for (var i = 0; i < reached.Count; i++)
        {
            var user = reached[i];
            foreach (var (name, version) in user.Metadata.References)
            {
                var library = shared.Resolve(user.Build, name);
                var error = HostAssemblies.TooOldError(user.Metadata, name, version);

                // Libraries often reference optional ones that they never call, so only a plugin's own references
                // have to be present and new enough.
                if (user == plugin || (user.Metadata.IsPlugin && user.Build != plugin.Build))
                    error ??= ReferenceError(user, name, library, shared);
                if (error is not null)
                    return new([], user == plugin ? error : $"it uses {user}, and that cannot be used: {error}");
                if (library is not null && !reached.Contains(library))
                    reached.Add(library);
            }
        }

        return new([.. reached.Skip(1).OrderBy(library => library.Name, StringComparer.Ordinal)], Error: null);
    }

    private static string? ReferenceError(
        AssemblyCopy user, string name, AssemblyCopy? library, SharedAssemblies shared)
    {
        if (HostAssemblies.IsContract(name))
            return null;
        var needed = user.Metadata.VersionNeededOf(name)!;
        var needs = $"it needs {name}.dll {needed.ToString(3)}";
        if (library is null)
            return HostAssemblies.Contains(name) ? null : needs + WhyMissing(user, name, shared);
        if (library.Version < needed && user.Build.Assemblies.ContainsKey(name))
        {
            return $"{needs}, but the one beside it is {user.Build.Assemblies[name].Version.ToString(3)}. "
                + "Give each plugin a folder of its own.";
        }

        return library.Build == user.Build ? null : SplitLibraryError(user, library, shared);
    }

    private static string WhyMissing(AssemblyCopy user, string name, SharedAssemblies shared)
    {
        if (shared.Candidates(user.Build, name) is [var first, var second, ..])
            return $", which could be {first} or {second}. Remove one, or lay the right one beside it.";
        foreach (var other in shared.Named(name))
        {
            var reasons = user.Build.UsersOf(name).Select(each => SharedAssemblies.Incompatibility(other, each));
            if (reasons.OfType<string>().FirstOrDefault() is { } reason)
                return $", but {other} {reason}. Build it against that one, or give the version that it needs.";
        }

        return ", which is not beside it. Give the plugin's whole build or publish folder, "
            + "and each plugin that it builds on.";
    }

    /// <summary>The error if two assemblies hand each other types of a library of which each has its own.</summary>
    private static string? SplitLibraryError(AssemblyCopy user, AssemblyCopy other, SharedAssemblies shared)
    {
        var usedTypes = user.Metadata.Uses[other.Name].Select(item => item.Type).ToHashSet();
        foreach (var (type, name) in other.Metadata.Api.Exposed.Where(use => usedTypes.Contains(use.Type)))
        {
            if (user.Metadata.VersionNeededOf(name) is not null
                && shared.Resolve(user.Build, name) is { } ours
                && shared.Resolve(other.Build, name) is { } theirs
                && ours != theirs)
            {
                return $"it has {ours}, but uses {type}, which works with the types of {theirs}. "
                    + $"Build both plugins against one version of {name}.";
            }
        }

        return null;
    }
}
