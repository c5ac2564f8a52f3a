using System.Globalization;
using System.Reflection;
using System.Text.Json;
using Moqsoa.Hosting.Yaml;

namespace Moqsoa.Hosting.Declarations;

/// <summary>One parameter of a settings record. Binding, checking, describing and tuning all derive from it.</summary>
internal sealed class Setting
{
    private readonly Lazy<Node?> defaultValue;

    private Setting(ParameterInfo parameter)
    {
        var attribute = parameter.GetCustomAttribute<SettingAttribute>() ?? new SettingAttribute("");
        Key = ToKebabCase(parameter.Name!);
        Summary = attribute.Summary;
        ShortFor = attribute.ShortFor;
        Example = attribute.Example;
        Type = new SettingType(parameter.ParameterType, attribute.Min, attribute.Max, attribute.IsVerbatim);
        var defaultsToNull = parameter is { HasDefaultValue: true, DefaultValue: null } && attribute.Default is null;
        IsOptional = defaultsToNull && Type.Kind != SettingKind.Unsupported;
        defaultValue = new(() => ReadDefault(parameter, attribute));
    }

    /// <summary>Its name in YAML: <c>mutation-rate</c> for the parameter <c>MutationRate</c>.</summary>
    public string Key { get; }

    public string Summary { get; }

    public SettingType Type { get; }

    /// <summary>For a shorthand, the dotted path of the setting that it stands for.</summary>
    public string? ShortFor { get; }

    /// <summary>The YAML that a plugin's trials give it, if it is required.</summary>
    public string? Example { get; }

    /// <summary>Whether its value may be null, which is then also its default.</summary>
    public bool IsOptional { get; }

    /// <summary>The default as YAML, or null if the setting is required.</summary>
    public Node? Default => defaultValue.Value;

    /// <summary>The public constructor with the most parameters.</summary>
    /// <exception cref="NotSupportedException">The type has no public constructor.</exception>
    public static ConstructorInfo ConstructorOf(Type type) =>
        type.GetConstructors().MaxBy(constructor => constructor.GetParameters().Length)
        ?? throw new NotSupportedException($"{type.FullName} has no public constructor.");

    public static IReadOnlyList<Setting> AllOf(Type record) =>
        [.. ConstructorOf(record).GetParameters().Select(parameter => new Setting(parameter))];

    public static string ToKebabCase(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name);

    private Node? ReadDefault(ParameterInfo parameter, SettingAttribute attribute)
    {
        var module = parameter.Member.Module;
        var location = SourceLocation.BuiltIn(
            $"the default of '{Key}' in {module.Name}", ShippedPlugins.Contains(module.Assembly.Location));
        if (attribute.Default is { } yaml)
            return YamlReader.ReadInline(yaml, location);
        return parameter.HasDefaultValue ? ToScalar(parameter.DefaultValue, location) : null;
    }

    private Scalar ToScalar(object? value, SourceLocation location) => value switch
    {
        null => new Scalar(location, "null"),
        bool flag => new Scalar(location, flag ? "true" : "false"),
        string text => Scalar.OfText(location, text),
        _ when Type.Kind == SettingKind.Choice => new Scalar(location, ToKebabCase(Enum.GetName(Type.ClrType, value)!)),
        _ => new Scalar(location, Convert.ToString(value, CultureInfo.InvariantCulture)!),
    };
}
