using Moqsoa.Studies.Model;

namespace Moqsoa.Studies.Results;

/// <summary>Finds the changes to a problem after which its simulator might answer a design differently.</summary>
internal static class SimulatorChanges
{
    private const int MaxNamesShown = 12;

    /// <summary>The changed settings, files and plugins of the user's own, each in words.</summary>
    public static IEnumerable<string> Between(Fingerprint old, ProblemEntry problem)
    {
        var current = problem.Fingerprint;
        var ownCode = problem.Component.Components
            .Select(component => component.Definition.Plugin)
            .Where(plugin => !plugin.IsShipped)
            .Select(plugin => Fingerprint.CodePrefix + plugin.Name)
            .ToHashSet();
        bool Matters(string key)
        {
            if (Fingerprint.RunKeys.Contains(key))
                return false;
            if (Fingerprint.IsRatingFile(key))
                return !IsRating(key, problem);
            var isFile = key.StartsWith(Fingerprint.FilePrefix, StringComparison.Ordinal);
            var isOwnRunKey = key.StartsWith(Fingerprint.OwnPrefix, StringComparison.Ordinal);
            if (old.IsFromFirstRelease && !old.Parts.ContainsKey(key) && (isFile || isOwnRunKey))
                return false;
            return Fingerprint.IsSetting(key) ? !IsRating(key, problem) : isFile || ownCode.Contains(key);
        }

        return current.Only(Matters).ChangesSince(old.Only(Matters));
    }

    /// <summary>Changes to the variables and the order of outputs, by which stored numbers are understood.</summary>
    public static IEnumerable<string> InLayout(JournalHeader stored, Fingerprint old, ProblemEntry problem)
    {
        var variables = problem.Shape.Variables.Select(variable => variable.Name).ToList();
        if (!stored.Variables!.SequenceEqual(variables))
        {
            yield return $"its variables were {VariableNames(stored.Variables!)} "
                + $"and are now {VariableNames(variables)}";
        }

        foreach (var change in KindChanges(stored, problem.Shape).Distinct())
            yield return change;

        if (problem.Simulator is not { OutputOrder: { } order } simulator)
            yield break;

        // Release 1.0 did not store the order. Where it follows from the formulas, the columns still show part of it.
        var oldOrder = stored.OutputOrder;
        if (oldOrder is null && order.SequenceEqual(simulator.Outputs))
        {
            oldOrder = [.. FirstReleaseJournal.OutputsBehind(stored, old, simulator).OfType<string>().Distinct()];
            order = [.. order.Intersect(oldOrder)];
        }

        if (oldOrder is not null && !oldOrder.SequenceEqual(order))
            yield return $"its outputs were read as {List(oldOrder)} and would now be {List(simulator.OutputOrder)}";
    }

    public static bool IsRatingUnchanged(Fingerprint old, ProblemEntry problem) =>
        !old.Parts.Keys.Union(problem.Fingerprint.Parts.Keys)
            .Any(key => IsRating(key, problem) && old.Differs(key, problem.Fingerprint));

    /// <summary>A simulator gets the number 1, the boolean true and the choice "1" as three different inputs.</summary>
    private static IEnumerable<string> KindChanges(JournalHeader stored, ProblemShape shape)
    {
        static string Kind(bool isChoice, bool isBoolean) => isChoice ? "choice" : isBoolean ? "boolean" : "number";

        var (names, booleans) = (stored.Variables!.ToHashSet(), stored.Booleans?.ToHashSet() ?? []);
        return
            from variable in shape.Variables
            where names.Contains(variable.Name)
            let before = Kind(stored.Choices?.ContainsKey(variable.Name) == true, booleans.Contains(variable.Name))
            let now = Kind(variable.Choices is not null, variable.IsBoolean)
            where before != now
            select $"{(variable.List is { } list ? $"each item of {list.Name}" : variable.Name)} "
                + $"was a {before} and is now a {now}";
    }

    /// <summary>Such as "width, share[1] to share[30]".</summary>
    private static string VariableNames(IReadOnlyList<string> names) => List(
    [
        .. names.GroupBy(name => name.Split('[')[0])
            .Select(items => items.Count() > 1 ? $"{items.First()} to {items.Last()}" : items.First()),
    ]);

    private static bool IsRating(string key, ProblemEntry problem) =>
        problem.Simulator is { } simulator
        && (Fingerprint.IsRatingFile(key) || simulator.RatingSettings.Contains(key.Split('.')[0]));

    private static string List(IReadOnlyList<string> names) =>
        string.Join(", ", names.Take(MaxNamesShown)) + (names.Count > MaxNamesShown ? ", ..." : "");
}
