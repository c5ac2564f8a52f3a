using System.Linq.Expressions;

namespace Moqsoa.Toolkit;

/// <summary>A model that has been checked, and is ready to compile.</summary>
/// <param name="Shape">Its variables, objectives and constraints.</param>
/// <param name="Outputs">The simulator's outputs that its formulas use.</param>
/// <param name="Code">Its formulas.</param>
/// <param name="Notes">What was assumed or left out in reading its tables.</param>
internal sealed record BuiltModel(
    ProblemShape Shape, IReadOnlyList<string> Outputs, Expression<CompiledModel> Code, IReadOnlyList<string> Notes);
