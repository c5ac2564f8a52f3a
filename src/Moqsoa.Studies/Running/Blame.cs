using System.Diagnostics;
using Moqsoa.Hosting.Binding;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Running;

internal static class Blame
{
    /// <summary>Why a run failed, naming the component at fault: the innermost one on the stack, or else the algorithm.</summary>
    public static string For(Exception error, Bound algorithm, Bound? problem)
    {
        if (error is InputException or HopelessProblemException)
            return error.Message;
        var components = algorithm.Recipes.Concat(problem?.Recipes ?? []).Select(recipe => recipe.Component).ToList();
        var types = new StackTrace(error).GetFrames().Select(frame => frame.GetMethod()?.DeclaringType).OfType<Type>().ToList();
        var plugin = types.Find(type => components.Any(component => component.Type.Assembly == type.Assembly))?.Assembly;
        var suspects = components.FindAll(component => component.Type.Assembly == plugin);
        var culprit = types.Select(type => suspects.Find(component => component.Type == type)).FirstOrDefault(component => component is not null)
            ?? suspects.FirstOrDefault() ?? components[0];
        var who = $"{culprit.Name} ({Path.GetFileName(culprit.Plugin.Path)})";
        return error is RunFailedException ? $"{who}: {error.Message}" : $"{who} threw {error.GetType().Name}: {error.Message}";
    }
}
