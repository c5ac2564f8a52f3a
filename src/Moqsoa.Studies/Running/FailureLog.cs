using System.Text.Encodings.Web;
using System.Text.Json;
using Moqsoa.Studies.Model;
using Moqsoa.Studies.Results;
using Moqsoa.Toolkit;

namespace Moqsoa.Studies.Running;

/// <summary>
/// Counts a run's failed evaluations. Given a path, it also logs each with its design, as a line of JSON, in the order
/// of their numbers.
/// </summary>
internal sealed class FailureLog(ProblemShape shape, string? path)
{
    /// <summary>A cheap problem may fail millions of times, and the first ones are enough to find the cause.</summary>
    private const int MaxLoggedIfCheap = 1_000;

    private readonly Dictionary<long, (string Message, string Details)> causes = [];

    public long Count { get; private set; }

    /// <summary>The cause and the design of the first failure, for an error message.</summary>
    public string FirstFailure { get; private set; } = "";

    /// <summary>Remembers why an evaluation failed, until that evaluation is added.</summary>
    public void SetCause(long number, string message, string details) => causes[number] = (message, details);

    /// <summary>Records a failure. If no cause was set, the cause is its first output that is not finite.</summary>
    public void Add(
        long number, ReadOnlySpan<double> design, ReadOnlySpan<double> objectives, ReadOnlySpan<double> constraints)
    {
        var hasCause = causes.Remove(number, out var cause);
        if (Count >= MaxLoggedIfCheap && !shape.IsCostly)
        {
            Count++;
            return;
        }

        var entry = new JournalEntry(number, [.. design]);
        if (hasCause)
            entry = entry with { Error = cause.Message, Details = cause.Details };
        Add(entry, [.. objectives, .. constraints]);
    }

    /// <summary>Records a failure, given its objectives and constraints, and returns its cause and design.</summary>
    public string Add(JournalEntry entry, ReadOnlySpan<double> values)
    {
        var message = entry.Error ?? DescribeNonFinite([.. values]);
        var details = entry.Details ?? "";
        var design = DesignText.Summary(shape, entry.Design);
        var description = $"{message.TrimEnd('.')}, at {design}.\n{details}".TrimEnd();
        if (++Count == 1)
            FirstFailure = description;
        if (path is not null && (Count <= MaxLoggedIfCheap || shape.IsCostly))
            StorageException.Guard(() => Append(path, entry.Number, entry.Design, message, details));
        return description;
    }

    private string DescribeNonFinite(double[] outputs)
    {
        var index = Array.FindIndex(outputs, value => !double.IsFinite(value));
        var name = index < shape.Objectives.Count
            ? shape.Objectives[index].Name
            : shape.Constraints[index - shape.Objectives.Count].Name;
        return $"{name} is {(double.IsNaN(outputs[index]) ? "NaN" : "infinite")}";
    }

    /// <summary>While another program has the log open, it goes on in a stand-in.</summary>
    private FileStream Open(string file)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);

        // A resumed run replays its failures, so the first one starts a new file.
        var mode = Count == 1 ? FileMode.Create : FileMode.Append;
        var standIn = StandInFiles.PathOf(file);
        try
        {
            if (!File.Exists(standIn))
                return SharedFile.OpenWrite(file, mode, FileShare.ReadWrite);
        }
        catch (FileInUseException)
        {
            if (mode == FileMode.Append)
                SharedFile.Copy(file, standIn);
        }

        return SharedFile.OpenWrite(standIn, mode, FileShare.ReadWrite);
    }

    private void Append(string file, long number, double[] design, string message, string details)
    {
        using var stream = new BufferedStream(Open(file));
        var options = new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(stream, options))
        {
            json.WriteStartObject();
            json.WriteNumber("evaluation", number);
            json.WriteString("error", message);
            json.WriteStartObject("input");
            for (var j = 0; j < design.Length; j++)
            {
                var variable = shape.Variables[j];
                if (ChoiceText.At(variable.Choices, design[j]) is { } choice)
                    json.WriteString(variable.Name, choice);
                else
                    json.WriteNumber(variable.Name, design[j]);
            }

            json.WriteEndObject();
            json.WriteString("details", details);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }
}
