using System.Runtime.CompilerServices;

namespace Moqsoa.Toolkit;

/// <summary>
/// One decision variable as a study states it. Its numbers are text, because they may be <c>2 * pi</c> or <c>4.7k</c>.
/// </summary>
#pragma warning disable RS0026, RS0027 // The constructor of release 1.0 has to stay beside the full one.
public sealed record VariableSettings(
    [Setting("The smallest value.")]
    string? Min = null,
    [Setting("The largest value. Equal bounds fix the variable.")]
    string? Max = null,
    [Setting("Any number in the range, only whole ones, or a yes-or-no decision.")]
    VariableType Type = VariableType.Real,
    [Setting("With 'log', each decade gets the same attention.")]
    VariableScale Scale = VariableScale.Linear,
    [Setting("The only values allowed, in place of a range.")]
    IReadOnlyList<string>? Values = null,
    [Setting("Allows only the standard component values (IEC 60063) in the range.")]
    StandardSeries? Series = null,
    [Setting("The unit that reports show.")]
    string? Unit = null,
    [Setting("Allows only min, min + step, min + 2 * step and so on, up to max.")]
    string? Step = null,
    [Setting("The texts to choose from, which have no order.", IsVerbatim = true)]
    IReadOnlyList<string>? Choices = null,
    [Setting("Makes a list of so many: name[1], name[2] and so on.")]
    string? Count = null,
    [Setting("What the items of the list always add up to.")]
    string? Sum = null,
    [Setting("Makes an ordering: the numbers from 1 to this, each once.")]
    string? Permutation = null,
    [Setting("Makes a subset: so many different numbers from 1 to 'of', ascending.")]
    string? Choose = null,
    [Setting("The largest number that a subset may hold.")]
    string? Of = null)
{
    /// <summary>A single number. Plugins that were compiled for release 1.0 call this.</summary>
    [OverloadResolutionPriority(1)]
    public VariableSettings(
        string? Min = null,
        string? Max = null,
        VariableType Type = VariableType.Real,
        VariableScale Scale = VariableScale.Linear,
        IReadOnlyList<string>? Values = null,
        StandardSeries? Series = null,
        string? Unit = null)
        : this(Min, Max, Type, Scale, Values, Series, Unit, Step: null)
    {
    }

    /// <summary>The settings of a single number. Plugins that were compiled for release 1.0 call this.</summary>
    public void Deconstruct(
        out string? Min,
        out string? Max,
        out VariableType Type,
        out VariableScale Scale,
        out IReadOnlyList<string>? Values,
        out StandardSeries? Series,
        out string? Unit) =>
        (Min, Max, Type, Scale, Values, Series, Unit) =
        (this.Min, this.Max, this.Type, this.Scale, this.Values, this.Series, this.Unit);
}
#pragma warning restore RS0026, RS0027

/// <summary>Which numbers in its range a variable can take.</summary>
public enum VariableType
{
    /// <summary>Any.</summary>
    Real,

    /// <summary>Whole numbers.</summary>
#pragma warning disable CA1720 // The member's name is the word that a study writes.
    Integer,
#pragma warning restore CA1720

    /// <summary>False or true, which count as 0 and 1. It needs no range.</summary>
    Boolean,
}

/// <summary>How the search spreads over a variable's range.</summary>
public enum VariableScale
{
    /// <summary>Evenly over the values.</summary>
    Linear,

    /// <summary>Evenly over the decades.</summary>
    Log,
}

/// <summary>The series in which resistors and capacitors are made.</summary>
public enum StandardSeries
{
    /// <summary>6 values in each decade.</summary>
    E6,

    /// <summary>12 values in each decade.</summary>
    E12,

    /// <summary>24 values in each decade.</summary>
    E24,

    /// <summary>48 values in each decade.</summary>
    E48,

    /// <summary>96 values in each decade.</summary>
    E96,
}
