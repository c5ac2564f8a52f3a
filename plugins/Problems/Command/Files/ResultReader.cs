using System.Diagnostics;

namespace Moqsoa.Problems;

/// <summary>Reads the outputs of one design from its folder, after the solver has exited.</summary>
internal sealed class ResultReader(
    string folder, OutputLog log, IReadOnlyList<string> usedOutputs, CancellationToken stopping)
{
    private static readonly TimeSpan LongestWaitForFile = TimeSpan.FromMinutes(1);

    private readonly Answer answer = new();

    // Why an output was not found. It matters only if a formula uses that output.
    private readonly Dictionary<string, string> faults = [];

    /// <summary>All outputs that were found, and why the design has no value, or null if it has one.</summary>
    public (SimulatorOutputs Outputs, string? FailureCause) Read(SolverOutputs outputs)
    {
        var objects = outputs.JsonFiles.Select(ReadJson).ToList();
        foreach (var source in outputs.Sources)
        {
            if (source.Pattern is { } pattern)
                ReadMatch(source.Name, source.File, pattern);
            else
                TakeMember(source.Name, objects.Single(json => json.File == source.File));
        }

        TakeOtherMembers(objects, outputs.Sources);
        answer.ReportedError = objects.Select(json => json.Members?.ReportedError).OfType<string>().FirstOrDefault();
        var missing = usedOutputs.FirstOrDefault(name => !answer.Texts.ContainsKey(name));
        if (missing is null || answer.ReportedError is not null)
            return (answer.ToOutputs(), answer.FailureCause(usedOutputs));

        var fault = faults.GetValueOrDefault(missing) ?? objects[0].DescribeMissing(missing);
        return (answer.ToOutputs(), $"The output '{missing}' was not found. {fault}");
    }

    private static string Describe(string? file) => file is null ? "Standard output" : $"The file '{file}'";

    private static string ReadWholeJson(TextReader reader)
    {
        var window = new TextWindow(reader);
        window.Advance(0);
        return window.Text.Length <= LastJsonObject.MaxLength
            ? window.Text.ToString()
            : throw new FormatException($"It is past the limit on JSON, {LastJsonObject.MaxLength} characters.");
    }

    /// <summary>Finds the last object among other lines, such as a log.</summary>
    private static string ReadLastJson(TextReader reader)
    {
        var lastObject = new LastJsonObject();
        var window = new TextWindow(reader);
        var linesLength = 0;
        while (!window.IsLast)
        {
            window.Advance(linesLength);
            linesLength = window.IsLast ? window.Text.Length : window.Text.LastIndexOf('\n') + 1;
            if (linesLength == 0 && !window.IsLast)
                throw new FormatException($"A line is past the limit of {TextWindow.MaxLength} characters.");

            var lines = window.Text[..linesLength];
            foreach (var line in lines.Split('\n'))
            {
                if (!lines[line].IsWhiteSpace())
                    lastObject.Add(lines[line].TrimEnd().ToString());
            }
        }

        return lastObject.Text;
    }

    private void ReadMatch(string name, string? file, OutputPattern pattern)
    {
        var (value, fault) = ReadText(file, reader => pattern.FindLast(reader, stopping));
        if (value is not null)
            answer.Add(name, value);
        else
            faults[name] = fault ?? $"{Describe(file)} has nothing that matches its pattern.";
    }

    private JsonFile ReadJson(string? file)
    {
        // A file is mostly one object, laid out in any way. Otherwise it is read as a log with objects in it.
        var whole = file is null ? null : ReadText(file, ReadWholeJson).Text;
        if (whole is not null && JsonAnswer.Parse(whole, usedOutputs) is { } members)
            return new JsonFile(file, members, Fault: null);

        var (text, fault) = ReadText(file, ReadLastJson);
        return new JsonFile(file, text is null ? null : JsonAnswer.Parse(text, usedOutputs), fault);
    }

    private void TakeMember(string name, JsonFile json)
    {
        if (json.Members?.Texts.GetValueOrDefault(name) is { } value)
            answer.Add(name, value);
        else
            faults[name] = json.DescribeMissing(name);
    }

    /// <summary>Keeps the members that 'read' does not name. A name with two meanings gets its file's too.</summary>
    private void TakeOtherMembers(List<JsonFile> objects, IReadOnlyList<OutputSource> sources)
    {
        var members =
            from json in objects
            from member in json.Members?.Texts ?? new Dictionary<string, string>()
            where !sources.Contains(new OutputSource(member.Key, json.File, Pattern: null))
            group (json.File, member.Value) by member.Key;
        foreach (var named in members)
        {
            var isAmbiguous = named.Count() > 1 || sources.Any(source => source.Name == named.Key);
            foreach (var (file, value) in named)
                answer.Add(isAmbiguous ? $"{file ?? OutputLog.FileName}:{named.Key}" : named.Key, value);
            if (isAmbiguous)
                faults.TryAdd(named.Key, "Several files have it. Say under 'read' which one counts.");
        }
    }

    /// <summary>Applies a search to a file, or to standard output. It gives the result, or else a fault.</summary>
    private (string? Text, string? Fault) ReadText(string? file, Func<TextReader, string?> search)
    {
        try
        {
            using var reader = new StreamReader(file is null ? log.Rewind() : Open(file), leaveOpen: file is null);
            return (search(reader), null);
        }
        catch (FileNotFoundException)
        {
            return (null, $"The program wrote no file '{file}'.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or FormatException)
        {
            return (null, $"{Describe(file)} cannot be read. {error.Message}");
        }
    }

    private Stream Open(string file)
    {
        var path = InnerPath.Resolve(folder, file) ?? throw new IOException("It is a link out of the design's folder.");

        // A named pipe has no length either, and opening one would wait for ever.
        return new FileInfo(path).Length == 0 ? Stream.Null : OpenOnceFree(path);
    }

    /// <summary>A scanner may hold a large new file for long, and to give up would waste its evaluation.</summary>
    private FileStream OpenOnceFree(string path)
    {
        var start = Stopwatch.GetTimestamp();
        while (true)
        {
            try
            {
                return SharedFile.OpenRead(path);
            }
            catch (FileInUseException) when (Stopwatch.GetElapsedTime(start) < LongestWaitForFile)
            {
                stopping.ThrowIfCancellationRequested();
            }
        }
    }

    private sealed record JsonFile(string? File, Answer? Members, string? Fault)
    {
        public string DescribeMissing(string name) => Members is null
            ? Fault ?? $"{Describe(File)} holds no JSON object. For other text, give a 'pattern' under 'read'."
            : $"{Describe(File)} {JsonAnswer.DescribeMissing(name, Members)}";
    }
}
