using Moqsoa.Analysis.Text;
using Moqsoa.Studies.Results;

namespace Moqsoa.Analysis.Picking;

/// <summary>A column of a stored front. <c>Role</c> is minimize, maximize, constraint or variable.</summary>
internal sealed record FrontColumn(int Index, string Name, string? Unit, string Role, bool IsLogScaled = false)
{
    private const string Constraint = "constraint";
    private const string Variable = "variable";

    /// <summary>The role, or for a constraint its limits, such as "at least 60".</summary>
    public string Goal { get; private init; } = Role;

    /// <summary>Null unless it is a variable, or stands for a whole list from <c>Index</c> on.</summary>
    public DesignPart? Part { get; private init; }

    public bool IsList => Part?.IsList == true;

    public IReadOnlyList<string>? Choices => Part?.First.Choices;

    public string Label => TextFormat.WithUnit(Name, Unit);

    /// <summary>All columns, in the order of a front file: objectives, constraints, then variables.</summary>
    public static List<FrontColumn> Of(ProblemInfo problem) =>
        WithVariables(problem, problem.Variables.Select((variable, j) => new DesignPart(variable, j, IsList: false)));

    /// <summary>
    /// The columns that a reader is shown: all objectives, then variables, then constraints. Each of the last two
    /// is limited to <paramref name="maxPerRole"/> columns. A long list is one column.
    /// </summary>
    public static List<FrontColumn> Shown(ProblemInfo problem, int maxPerRole = int.MaxValue)
    {
        var all = WithVariables(problem, DesignPart.Of(problem.Variables));
        return
        [
            .. all.Take(problem.Objectives.Count),
            .. all.Where(column => column.Role == Variable).Take(maxPerRole),
            .. all.Where(column => column.Role == Constraint).Take(maxPerRole),
        ];
    }

    /// <summary>Its value in a design: a number with so many digits, a choice, or a list on one line.</summary>
    public string Text(Design design, int digits = 5) => Part is null
        ? TextFormat.Rounded(design.Values[Index], digits)
        : DesignText.Of(Part, design.Values.AsSpan(Index - Part.Start), value => TextFormat.Rounded(value, digits));

    private static List<FrontColumn> WithVariables(ProblemInfo problem, IEnumerable<DesignPart> parts)
    {
        var columns = new List<FrontColumn>();
        foreach (var objective in problem.Objectives)
        {
            var role = objective.Maximize ? "maximize" : "minimize";
            columns.Add(new FrontColumn(columns.Count, objective.Name, objective.Unit, role));
        }

        foreach (var constraint in problem.Constraints)
        {
            var goal = Limits(constraint);
            columns.Add(new FrontColumn(columns.Count, constraint.Name, constraint.Unit, Constraint) { Goal = goal });
        }

        var outputs = columns.Count;
        columns.AddRange(parts.Select(part =>
            new FrontColumn(outputs + part.Start, part.Name, part.First.Unit, Variable, part.First.IsLogScaled)
            {
                Part = part,
            }));
        return columns;
    }

    private static string Limits(ConstraintInfo constraint) => (constraint.Min, constraint.Max) switch
    {
        ({ } min, { } max) => $"{TextFormat.Rounded(min, 8)} to {TextFormat.Rounded(max, 8)}",
        ({ } min, null) => $"at least {TextFormat.Rounded(min, 8)}",
        (null, { } max) => $"at most {TextFormat.Rounded(max, 8)}",
        _ => Constraint,
    };
}
