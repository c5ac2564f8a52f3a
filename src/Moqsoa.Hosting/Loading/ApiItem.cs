namespace Moqsoa.Hosting.Loading;

/// <summary>A type, or one of its methods or fields.</summary>
internal sealed record ApiItem(string Type, string Member = "", string Signature = "")
{
    public override string ToString() => Member switch
    {
        "" => Type,
        ".ctor" => $"a constructor of {Type}",
        ['g' or 's', 'e', 't', '_', .. var property] => $"{Type}.{property}",
        _ => $"{Type}.{Member}",
    };
}
