namespace Moqsoa.Hosting.Loading;

/// <summary>
/// Chooses one copy of each assembly whose types pass between plugins: a plugin, a library that declares a role, or a
/// library whose types are in the public members of those. A plugin keeps its own copy of any other library.
/// </summary>
internal sealed class SharedAssemblies
{
    private readonly Dictionary<AssemblyCopy, AssemblyCopy> chosen = [];
    private readonly List<string> notes = [];

    /// <param name="builds">Each has a load context of its own. Of two equal copies, the earlier is chosen.</param>
    /// <param name="isCarried">Whether a file is there as a library of some plugin, and not by itself.</param>
    public SharedAssemblies(IReadOnlyList<PluginBuild> builds, Func<string, bool> isCarried)
    {
        var own = builds.Where(build => !build.Main.IsShipped).ToList();
        var copies = builds.Select(build => new AssemblyCopy(build.Main, build))
            .Concat(own.SelectMany(build => SharedLibrariesOf(build, own)));
        foreach (var namesakes in copies.GroupBy(copy => copy.Name))
            Choose([.. namesakes], isCarried);
    }

    private SharedAssemblies()
    {
    }

    /// <summary>For plugins that build on no other.</summary>
    public static SharedAssemblies None { get; } = new();

    /// <summary>A message for each copy whose place is taken by other code.</summary>
    public IEnumerable<string> Notes => notes.Distinct();

    /// <summary>Every copy that could be shared, chosen or not.</summary>
    public IEnumerable<AssemblyCopy> Copies => chosen.Keys;

    /// <summary>The copy that runs in the place of this one, which may be itself.</summary>
    public AssemblyCopy ChosenFor(AssemblyCopy copy) => chosen.GetValueOrDefault(copy, copy);

    /// <summary>What a name means to a build's code. Null if the host supplies it, or nothing does.</summary>
    public AssemblyCopy? Resolve(PluginBuild build, string name)
    {
        if (build.Assemblies.TryGetValue(name, out var own))
            return ChosenFor(new AssemblyCopy(own, build));
        if (HostAssemblies.IsContract(name) || HostAssemblies.Contains(name))
            return null;
        return Candidates(build, name) is [var only] ? only : null;
    }

    /// <summary>
    /// The copies that a build could use of an assembly that it lacks. A shipped one counts only if none of the user's
    /// is compatible.
    /// </summary>
    public List<AssemblyCopy> Candidates(PluginBuild build, string name)
    {
        var compatible = Named(name)
            .Where(copy => build.UsersOf(name).All(user => Incompatibility(copy, user) is null))
            .ToList();
        var own = compatible.FindAll(copy => !copy.Metadata.IsShipped);
        return own.Count > 0 ? own : compatible;
    }

    public IEnumerable<AssemblyCopy> Named(string name) => chosen.Values.Where(copy => copy.Name == name).Distinct();

    /// <summary>Why a copy from elsewhere cannot serve an assembly, as the end of a sentence. Null if it can.</summary>
    public static string? Incompatibility(AssemblyCopy copy, AssemblyMetadata user)
    {
        var needed = user.VersionNeededOf(copy.Name)!;
        if (copy.Version.Major != needed.Major)
            return "is of another major version";
        if (copy.Version.Minor < needed.Minor)
            return "is older";
        return user.FirstUseMissingFrom(copy.Name, copy.Metadata.Api) is { } missing ? $"lacks {missing}" : null;
    }

    private static IEnumerable<AssemblyCopy> SharedLibrariesOf(PluginBuild build, List<PluginBuild> all)
    {
        static bool IsAlwaysShared(AssemblyMetadata assembly) => assembly.IsPlugin || assembly.DeclaresRoles;

        var shared = build.Libraries.Where(IsAlwaysShared).ToList();
        var usedFromOtherBuilds = all.SelectMany(other => other.Assemblies.Values)
            .Where(assembly => IsAlwaysShared(assembly) && !build.Assemblies.ContainsKey(assembly.Name))
            .Where(assembly => build.UsersOf(assembly.Name).Any());
        var pending = new Queue<AssemblyMetadata>([build.Main, .. shared, .. usedFromOtherBuilds]);
        while (pending.TryDequeue(out var assembly))
        {
            // Its types pass between plugins only if several builds have it or use it.
            if (all.Count(each => each.Main.Name == assembly.Name || each.UsersOf(assembly.Name).Any()) < 2)
                continue;
            var exposed = assembly.Api.Exposed.Select(use => use.Assembly).ToHashSet();
            foreach (var library in build.Libraries.Where(each => exposed.Contains(each.Name)).Except(shared).ToList())
            {
                shared.Add(library);
                pending.Enqueue(library);
            }
        }

        return shared.Select(library => new AssemblyCopy(library, build));
    }

    /// <summary>
    /// Chooses among the copies of one assembly. One that is there by itself always runs. One that is there as a
    /// plugin's library, newest first, gives way to a chosen copy of the same build, or to one that can replace it.
    /// </summary>
    private void Choose(List<AssemblyCopy> namesakes, Func<string, bool> isCarried)
    {
        var kept = namesakes.FindAll(copy => !isCarried(copy.Metadata.Path));
        kept.ForEach(copy => chosen[copy] = copy);
        var carried = namesakes.Except(kept).OrderByDescending(copy => copy.Version);
        foreach (var sameBuild in carried.GroupBy(copy => copy.Metadata.BuildId))
        {
            var winner = kept.Find(other => other.Metadata.BuildId == sameBuild.Key)
                ?? kept.Find(other => sameBuild.All(copy => CanReplace(other, copy, isCarried(other.Metadata.Path))));
            if (winner is null)
            {
                winner = sameBuild.First();
                kept.Add(winner);
            }

            foreach (var copy in sameBuild)
            {
                chosen[copy] = winner;
                if (HasOtherCode(winner, copy))
                    notes.Add($"plugins share one {copy.Name}, so {winner} is used in place of {copy}.");
            }
        }
    }

    private static bool CanReplace(AssemblyCopy other, AssemblyCopy copy, bool otherIsCarried)
    {
        var (theirs, ours) = (other.Metadata, copy.Metadata);
        if (theirs.IsShipped || theirs.Version < ours.Version || ours.EntryNames.Except(theirs.EntryNames).Any())
            return false;
        if (theirs.Version.Major != ours.Version.Major && (ours.IsPlugin || ours.DeclaresRoles))
            return false;

        // Nothing says which of two builds of one version is meant, and they may compute different things.
        if (otherIsCarried && theirs.Version == ours.Version && (theirs.Api.HasCode || ours.Api.HasCode))
            return false;
        var uses = copy.Build.UsersOf(copy.Name).SelectMany(user => user.Uses[copy.Name]);
        return uses.All(use => theirs.Api.Has(use) && !theirs.Api.AddsAbstractMember(use.Type, ours.Api));
    }

    /// <summary>Whether it, or a library that it calls, is of another build.</summary>
    private static bool HasOtherCode(AssemblyCopy other, AssemblyCopy copy) =>
        copy.Metadata.References.Select(reference => reference.Name).Append(copy.Name).Any(name =>
            other.Build.Assemblies.TryGetValue(name, out var theirs)
            && copy.Build.Assemblies.TryGetValue(name, out var ours)
            && theirs.BuildId != ours.BuildId);
}
