namespace Moqsoa.Toolkit;

/// <summary>Reads a model's tables and variables, and defines their names.</summary>
internal sealed class ModelInputs(
    IModelSettings settings, ModelDialect dialect, ModelScope scope, List<SettingError> errors)
{
    private readonly Dictionary<string, FormulaValue> tables = new(dialect.Comparer);

    /// <summary>What was assumed or left out in reading the tables, once the formulas have been read too.</summary>
    public IEnumerable<string> Notes => tables.Values.OfType<DataTable>().SelectMany(table => table.Notes).Distinct();

    /// <summary>The variables, with each item of a list as one, and without those that have an error.</summary>
    public List<Variable> Read(IReadOnlyList<DataFile> files)
    {
        foreach (var file in files)
            ReadTable(file);

        if (settings.Variables.Count == 0)
            errors.Add(new SettingError(["variables"], "there must be at least one variable."));
        var variables = new List<Variable>();
        foreach (var (name, variable) in settings.Variables)
        {
            var reader = new VariableReader(name, variable, dialect.Suffixes, tables.GetValueOrDefault, errors);
            var items = reader.Read(variables.Count);
            var names = (items ?? []).Select(item => item.Name).Prepend(name);
            if (names.FirstOrDefault(scope.Defines) is { } taken)
                errors.Add(new SettingError(["variables", name], DescribeTaken(taken)));

            if (items is null)
                scope.Define(name, NumberValue.Invalid);
            else
                scope.DefineVariable(name, items, variables.Count);
            variables.AddRange(items ?? []);
        }

        return variables;
    }

    private string DescribeTaken(string name) =>
        $"there is already a {(tables.ContainsKey(name) ? "table" : "variable")} '{name}'"
        + (dialect.IsSpice ? ", and SPICE ignores case." : ".");

    private void ReadTable(DataFile file)
    {
        var error = scope.Defines(file.Name) ? DescribeTaken(file.Name) : file.Error;
        FormulaValue table = NumberValue.Invalid;
        try
        {
            if (error is null)
                table = new DataTable(file.Name, file.Path!);
        }
        catch (InputException unreadable)
        {
            error = unreadable.Message;
        }

        if (error is not null)
            errors.Add(new SettingError(["data", file.Name], error));
        tables.TryAdd(file.Name, table);
        scope.Define(file.Name, table);
    }
}
