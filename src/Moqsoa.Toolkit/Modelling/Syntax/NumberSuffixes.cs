namespace Moqsoa.Toolkit;

/// <summary>What may follow the digits of a number in a formula.</summary>
internal enum NumberSuffixes
{
    None,

    /// <summary>A scale and a unit as in a netlist, where <c>1M</c> is a thousandth.</summary>
    Spice,

    /// <summary>As <see cref="Spice"/>, but <c>1M</c> is refused, because the user may mean a million.</summary>
    Unambiguous,
}
