namespace Moqsoa.Operators;

/// <summary>What an additive model takes to matter in a permutation.</summary>
public enum OrderFeatures
{
    /// <summary>Which items are beside each other, as in a tour with the same distances both ways.</summary>
    Neighbours,

    /// <summary>Which item follows which, as with times to change over a machine.</summary>
    Successors,

    /// <summary>Which item is at which place, as in an assignment.</summary>
    Places,
}
