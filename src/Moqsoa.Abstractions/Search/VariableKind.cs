namespace Moqsoa;

/// <summary>
/// What a coordinate of a <see cref="SearchSpace"/> means. Any point of the box stands for a valid design, so an
/// operator may ignore this; it then searches the other kinds less well.
/// </summary>
public enum VariableKind
{
    /// <summary>An ordered number: real, integer, or the position of a value in a list of values or steps.</summary>
    Number,

    /// <summary>A yes-or-no decision, rounded to 1 or 0.</summary>
    Boolean,

    /// <summary>The position of a choice, from 0. Neighbouring positions are no more alike than any others.</summary>
    Choice,

    /// <summary>One of a list of numbers with a fixed sum. A list that misses its sum is scaled to it.</summary>
    Share,

    /// <summary>
    /// The random key (Bean, 1994) of one item of a permutation: the items are taken in the order of their keys. See
    /// <see cref="VariableGroup.ReadOrder"/>.
    /// </summary>
    Permutation,

    /// <summary>One member of a subset, from 1. A number that is taken already moves to a free one nearby.</summary>
    Subset,
}
