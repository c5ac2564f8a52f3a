namespace Moqsoa.Algorithms;

/// <summary>How the offsets y from the ideal point become one number for the weights w.</summary>
public enum Aggregation
{
    /// <summary>The distance along w, plus a penalty times the distance from its line.</summary>
    Pbi,

    /// <summary>The largest y w.</summary>
    Tchebycheff,

    /// <summary>The largest y w, with y divided by the population's largest.</summary>
    NormalizedTchebycheff,

    /// <summary>The largest y / w.</summary>
    ModifiedTchebycheff,
}

public enum FirstParent
{
    Neighbour,
    Own,
}
