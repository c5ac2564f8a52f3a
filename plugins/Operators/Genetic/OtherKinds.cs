namespace Moqsoa.Operators;

/// <summary>What an operator for numbers does with the other kinds of variable.</summary>
public enum OtherKinds
{
    /// <summary>Applies the <see cref="UsualOperators"/> in its place.</summary>
    Usual,

    /// <summary>Treats their coordinates as numbers, so that a permutation is searched by random keys.</summary>
    AsNumbers,

    /// <summary>Leaves them to other operators.</summary>
    Unchanged,
}
