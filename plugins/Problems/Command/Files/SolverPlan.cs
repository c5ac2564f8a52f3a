namespace Moqsoa.Problems;

/// <summary>The checked settings of the protocol 'files': what is written, run and read for each design.</summary>
internal sealed class SolverPlan
{
    public SolverPlan(CommandProblem.Settings settings, IStudyContext study, List<SettingError> errors)
    {
        var variables = ProblemModel.VariablesOf(settings, study, isCircuit: false);
        var design = new DesignLayout(settings.Variables.Keys, variables);
        Inputs = new SolverInputs(settings, design, study, errors);
        Outputs = new SolverOutputs(settings, study, errors);
        Command = new SolverCommand(
            settings, design, path => Inputs.Contains(path) || Outputs.Contains(path), study, errors);
        if (errors.Count == 0)
            WarnOfLikelyMistakes(design, study);
    }

    public SolverInputs Inputs { get; }

    public SolverCommand Command { get; }

    public SolverOutputs Outputs { get; }

    /// <summary>A list none of whose items is used is named as a whole.</summary>
    private static IEnumerable<string> UnusedParts(string name, DesignLayout design, HashSet<int> used)
    {
        var (start, count) = design.Find(name)!.Value;
        var unused = Enumerable.Range(start, count).Where(position => !used.Contains(position)).ToList();
        return count > 0 && unused.Count == count ? [name] : unused.Select(position => design.Variables[position].Name);
    }

    private void WarnOfLikelyMistakes(DesignLayout design, IStudyContext study)
    {
        var used = Inputs.Variables.Concat(Command.Variables).ToHashSet();
        string[] unused = [.. design.Names.SelectMany(name => UnusedParts(name, design, used))];
        if (unused.Length > 0)
        {
            study.Warn($"The program never gets {Excerpt.Of(string.Join(", ", unused))}. "
                + $"Write {{{{{unused[0]}}}}} in a template or in 'run'.");
        }

        foreach (var source in Outputs.Sources.Where(source => source.File is { } file && Inputs.IsCopy(file)))
        {
            study.Warn($"'{source.Name}' is read from '{source.File}', which 'files' copies in. "
                + "Where the program does not write it anew, the old value is taken.");
        }
    }
}
