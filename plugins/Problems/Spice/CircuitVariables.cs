using System.Globalization;

namespace Moqsoa.Problems;

/// <summary>Checks that a netlist has a place for each variable.</summary>
internal static class CircuitVariables
{
    public static IEnumerable<SettingError> Errors(IReadOnlyList<Variable> variables, Netlist netlist, string file)
    {
        var parameters = netlist.Parameters.ToHashSet(StringComparer.OrdinalIgnoreCase);
        var owners = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var items in variables.GroupBy(item => (item.List?.Outer ?? item.List)?.Name ?? item.Name))
        {
            // One error is enough for a list.
            if (items.Select(FindError).FirstOrDefault(error => error is not null) is { } message)
                yield return new SettingError(["variables", items.Key], message);
            foreach (var error in ChoiceErrors(items.Key, items.First().Choices ?? [], netlist, file))
                yield return error;
        }

        string? FindError(Variable item)
        {
            var name = Netlist.NameOf(item);
            if (!owners.TryAdd(name, item.Name) && !owners[name].Equals(item.Name, StringComparison.OrdinalIgnoreCase))
                return $"both '{owners[name]}' and '{item.Name}' would be {name} in the netlist. Rename one.";
            if (item.Choices is not null)
            {
                return netlist.UsedChoices.Contains(name)
                    ? null
                    : $"{file} has no {{{name}}}. Write that in the place of a model's or subcircuit's name.";
            }

            return parameters.Contains(name)
                ? null
                : $"{file} has no '.param {name}' outside its subcircuits."
                    + (item.List is null ? Names.Suggestion(name, netlist.Parameters) : $" That is {item.Name}.");
        }
    }

    private static IEnumerable<SettingError> ChoiceErrors(
        string name, IReadOnlyList<string> choices, Netlist netlist, string file)
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (index, choice) in choices.Index())
        {
            string[] path = ["variables", name, "choices", index.ToString(CultureInfo.InvariantCulture)];
            if (!ModelChoices.IsSafeName(choice))
            {
                yield return new(
                    path, $"'{choice}' is no SPICE name. Use letters, digits and _, then also . + - /.");
            }
            else if (!seen.Add(choice))
            {
                yield return new(path, $"'{choice}' is there twice, since SPICE ignores case.");
            }
            else if (!netlist.Models.Contains(choice))
            {
                var hint = Names.Suggestion(choice, netlist.Models);
                if (hint == "" && char.IsAsciiDigit(choice[0]))
                    hint = " For numbers, use 'values'.";
                yield return new(path, $"{file} has no .model or .subckt '{choice}'.{hint}");
            }
        }
    }
}
