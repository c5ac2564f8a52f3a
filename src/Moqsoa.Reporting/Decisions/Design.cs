using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Reporting.Decisions;

/// <summary>One solution, and the run that found it. <c>Values</c> follow <see cref="Column.Of"/>; an imported one has NaN beyond its objectives.</summary>
internal sealed record Design(RunKey Source, double[] Values)
{
    public static PointSet Objectives(IReadOnlyList<Design> designs, ProblemInfo problem, bool minimized = false)
    {
        var count = problem.Objectives.Count;
        var values = new double[designs.Count * count];
        for (var i = 0; i < values.Length; i++)
            values[i] = designs[i / count].Values[i % count] * (minimized && problem.Objectives[i % count].Maximize ? -1 : 1);
        return new PointSet(count, values);
    }

    /// <summary>The objectives, each from 0 for its best value among the designs to 1 for its worst.</summary>
    public static PointSet Scaled(IReadOnlyList<Design> designs, ProblemInfo problem)
    {
        var scaled = new double[designs.Count * problem.Objectives.Count];
        Geometry.ScaleToUnit(Objectives(designs, problem, minimized: true).Values, problem.Objectives.Count, scaled);
        return new PointSet(problem.Objectives.Count, scaled);
    }
}

/// <summary>A column of a front. <c>Role</c> is minimize, maximize, constraint or variable.</summary>
internal sealed record Column(int Index, string Name, string? Unit, string Role, bool IsLogScaled = false)
{
    private const string Constraint = "constraint";
    private const string Variable = "variable";

    /// <summary>Its role, or for a constraint its limits, such as "at least 60".</summary>
    public string Demand { get; private init; } = Role;

    public string Label => Words.WithUnit(Name, Unit);

    /// <summary>Objectives, constraints, then variables.</summary>
    public static List<Column> Of(ProblemInfo problem)
    {
        var columns = new List<Column>();
        foreach (var objective in problem.Objectives)
            columns.Add(new Column(columns.Count, objective.Name, objective.Unit, objective.Maximize ? "maximize" : "minimize"));
        foreach (var constraint in problem.Constraints)
            columns.Add(new Column(columns.Count, constraint.Name, constraint.Unit, Constraint) { Demand = Limits(constraint) });
        foreach (var variable in problem.Variables)
            columns.Add(new Column(columns.Count, variable.Name, variable.Unit, Variable, variable.IsLogScaled));
        return columns;
    }

    /// <summary>The columns that a reader is shown: all objectives, then at most so many variables and so many constraints.</summary>
    public static List<Column> Shown(ProblemInfo problem, int most)
    {
        var all = Of(problem);
        return
        [
            .. all.Take(problem.Objectives.Count),
            .. all.Where(column => column.Role == Variable).Take(most),
            .. all.Where(column => column.Role == Constraint).Take(most),
        ];
    }

    private static string Limits(ConstraintInfo constraint) => (constraint.Min, constraint.Max) switch
    {
        ({ } min, { } max) => $"{Words.Rounded(min, 8)} to {Words.Rounded(max, 8)}",
        ({ } min, null) => $"at least {Words.Rounded(min, 8)}",
        (null, { } max) => $"at most {Words.Rounded(max, 8)}",
        _ => Constraint,
    };
}
