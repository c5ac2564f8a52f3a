namespace Moqsoa.Studies.Model;

/// <summary>What follows from a problem's shape, whether or not that is valid.</summary>
internal static class ShapeExtensions
{
    /// <summary>The header of a front: objectives, constraints, variables.</summary>
    public static IReadOnlyList<string> ColumnNames(this ProblemShape shape) =>
    [
        .. shape.Objectives.Select(objective => objective.Name),
        .. shape.Constraints.Select(constraint => constraint.Name),
        .. shape.Variables.Select(variable => variable.Name),
    ];

    /// <summary>The positions of the variables that can take more than one value.</summary>
    public static int[] FreeVariables(this ProblemShape shape)
    {
        var isFree = new bool[shape.Variables.Count];
        for (var j = 0; j < isFree.Length; j++)
            isFree[j] = shape.Variables[j].Lowest() != shape.Variables[j].Highest();
        foreach (var list in TiedList.In(shape.Variables).Where(list => !list.IsFree))
            Array.Fill(isFree, false, list.Start, list.Count);
        return [.. Enumerable.Range(0, isFree.Length).Where(j => isFree[j])];
    }
}
