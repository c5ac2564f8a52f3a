using System.Text.Json.Nodes;
using Moqsoa.Hosting.Loading;
using Moqsoa.Toolkit;

namespace Moqsoa.Hosting.Packages;

/// <summary>
/// Lays out the files that NuGet has chosen as a portable build does: managed libraries side by side, those for
/// particular platforms under runtimes/, and a .deps.json from which .NET picks among them.
/// </summary>
/// <param name="package">The plugin's package.</param>
/// <param name="assets">The project.assets.json of its restore.</param>
/// <param name="folder">An empty folder.</param>
internal sealed class PackageLayout(PluginPackage package, JsonNode assets, string folder)
{
    private const string Target = ".NETCoreApp,Version=v10.0";

    private static readonly string[] AssetKinds = ["runtime", "runtimeTargets", "resource"];

    public void Write()
    {
        var (target, libraries) = (new JsonObject(), new JsonObject());
        var contents = new List<PackageContent>();
        foreach (var (key, chosen) in assets["targets"]!.AsObject().First().Value!.AsObject())
        {
            var library = assets["libraries"]![key]!;
            var idAndVersion = key.Split('/');
            contents.Add(new PackageContent(idAndVersion[0], idAndVersion[1], (string)library["sha512"]!));
            target[key] = CopyAssets(chosen!, SourceOf((string)library["path"]!));
            libraries[key] = new JsonObject { ["type"] = "package", ["serviceable"] = false, ["sha512"] = "" };
        }

        WriteDependencyFiles(new JsonObject
        {
            ["runtimeTarget"] = new JsonObject { ["name"] = Target },
            ["targets"] = new JsonObject { [Target] = target },
            ["libraries"] = libraries,
        });
        var main = contents.Single(content => content.Id.Equals(package.Id, StringComparison.OrdinalIgnoreCase));
        var dependencies = contents.Except([main]).OrderBy(content => content.Id, StringComparer.Ordinal);
        new RestoredPackage(folder, main, [.. dependencies]).WriteList();
    }

    private string SourceOf(string path) =>
        assets["packageFolders"]!.AsObject().Select(root => Path.Join(root.Key, path)).First(Directory.Exists);

    /// <summary>Copies the files of one package, and returns its entry in a .deps.json.</summary>
    private JsonObject CopyAssets(JsonNode chosen, string source)
    {
        var entry = new JsonObject();
        foreach (var kind in AssetKinds)
        {
            var files = new JsonObject();
            foreach (var (path, details) in chosen[kind]?.AsObject() ?? [])
            {
                // The file _._ only says that its folder is empty.
                if (Path.GetFileName(path) == "_._")
                    continue;
                var besidePlugin = Path.Join((string?)details!["locale"], Path.GetFileName(path));
                Copy(Path.Join(source, path), kind == "runtimeTargets" ? path : besidePlugin);
                files[path] = details.DeepClone();
            }

            if (files.Count > 0)
                entry[kind == "resource" ? "resources" : kind] = files;
        }

        return entry;
    }

    private void Copy(string source, string place)
    {
        var copy = Path.GetFullPath(place, folder);
        if (!copy.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal))
            throw Refusal($"has a file outside its own folder: {place}.");
        Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
        if (!File.Exists(copy))
            SharedFile.Copy(source, copy);
        else if (!SharedFile.ReadAllBytes(source).SequenceEqual(SharedFile.ReadAllBytes(copy)))
            throw Refusal($"and its dependencies have two different files named {place}.");
    }

    private void WriteDependencyFiles(JsonObject content)
    {
        var plugins = Directory.GetFiles(folder, "*.dll")
            .Where(file => AssemblyMetadata.Read(file) is { IsPlugin: true })
            .ToList();
        if (plugins.Count == 0)
            throw Refusal("is no plugin: none of its DLLs has a class marked [Component] or a preset.");
        foreach (var plugin in plugins)
            File.WriteAllText(Path.ChangeExtension(plugin, ".deps.json"), content.ToJsonString());
    }

    private InputException Refusal(string cause) => new($"{package.Location}: {package} {cause}");
}
