using System.Globalization;

namespace Moqsoa.Hosting.Declarations;

/// <summary>The type and range of a setting's values. The range of a list or map applies to its items.</summary>
internal sealed class SettingType
{
    private IReadOnlyList<Setting>? fields;

    public SettingType(
        Type type, double min = double.NegativeInfinity, double max = double.PositiveInfinity, bool isVerbatim = false)
    {
        ClrType = Nullable.GetUnderlyingType(type) ?? type;
        Role = Role.Of(ClrType);
        Kind = Role is null ? KindOf(ClrType) : SettingKind.Slot;
        Min = min;
        Max = max;
        IsVerbatim = isVerbatim && Kind == SettingKind.Text;
        if (Kind is SettingKind.List or SettingKind.Map)
            Item = new SettingType(ClrType.GetElementType() ?? ClrType.GenericTypeArguments[^1], min, max, isVerbatim);
    }

    public Type ClrType { get; }

    public SettingKind Kind { get; }

    public double Min { get; }

    public double Max { get; }

    /// <summary>Whether it is text that is taken as written, even where YAML would read it as null.</summary>
    public bool IsVerbatim { get; }

    /// <summary>The role of a slot, and null for any other kind.</summary>
    public Role? Role { get; }

    /// <summary>The type of the items of a list or map, and null for any other kind.</summary>
    public SettingType? Item { get; }

    /// <summary>The settings of a record.</summary>
    public IReadOnlyList<Setting> Fields => fields ??= Setting.AllOf(ClrType);

    /// <summary>The settings of a record, or of each record in a list or map. Any other type has none.</summary>
    public IReadOnlyList<Setting> RecordFields =>
        (Item ?? this) is { Kind: SettingKind.Record } type ? type.Fields : [];

    /// <summary>The members of an enum, as a study writes them.</summary>
    public IReadOnlyList<string> Choices => [.. Enum.GetNames(ClrType).Select(Setting.ToKebabCase)];

    /// <summary>The range in words, such as "from 0 to 1000", or "" if there are no limits.</summary>
    public string Range => (double.IsFinite(Min), double.IsFinite(Max)) switch
    {
        (true, true) => $"from {FormatBound(Min)} to {FormatBound(Max)}",
        (true, false) => $"at least {FormatBound(Min)}",
        (false, true) => $"at most {FormatBound(Max)}",
        _ => "",
    };

    /// <summary>The valid values in words, to follow "must be" in a message: "a number from 0 to 1".</summary>
    public string Expected => Kind switch
    {
        SettingKind.Integer => $"a whole number {RangeClause}".TrimEnd(),
        SettingKind.Number => $"a number {RangeClause}".TrimEnd(),
        SettingKind.Boolean => "true or false",
        SettingKind.Text => "text",
        SettingKind.Choice => $"one of {string.Join(", ", Choices)}",
        SettingKind.Duration => "a duration such as 500ms, 30s, 10m or 2h",
        SettingKind.Slot => Role!.WithArticle + (Role.ListType is null ? "" : ", or a list of them"),
        SettingKind.List => $"a list, each item {Item!.Expected}",
        SettingKind.Map => $"a mapping from names, each to {Item!.Expected}",
        SettingKind.Record => $"a mapping of {string.Join(", ", Fields.Select(setting => setting.Key))}",
        _ => $"a {ClrType.Name}, which a study cannot state",
    };

    /// <summary>The range as it follows "a number": "from 0 to 1", but "of at least 2".</summary>
    private string RangeClause => Range.StartsWith("at", StringComparison.Ordinal) ? "of " + Range : Range;

    private static SettingKind KindOf(Type type)
    {
        if (type.IsEnum)
            return SettingKind.Choice;
        if (type == typeof(int) || type == typeof(long))
            return SettingKind.Integer;
        if (type == typeof(double) || type == typeof(float))
            return SettingKind.Number;
        if (type == typeof(bool))
            return SettingKind.Boolean;
        if (type == typeof(string))
            return SettingKind.Text;
        if (type == typeof(TimeSpan))
            return SettingKind.Duration;

        var generic = type.IsGenericType ? type.GetGenericTypeDefinition() : null;
        if (type.IsSZArray || generic == typeof(IReadOnlyList<>))
            return SettingKind.List;
        if (generic == typeof(IReadOnlyDictionary<,>) && type.GenericTypeArguments[0] == typeof(string))
            return SettingKind.Map;

        var isSystemType = type.Namespace?.StartsWith("System", StringComparison.Ordinal) == true;
        return type.IsClass && !type.IsAbstract && !isSystemType ? SettingKind.Record : SettingKind.Unsupported;
    }

    private string FormatBound(double bound) =>
        bound.ToString(CultureInfo.InvariantCulture) + (Kind == SettingKind.Duration ? "s" : "");
}
