using System.Globalization;
using System.Text;

namespace Moqsoa.Problems;

/// <summary>Asks a program for one design after another. After any fault the next design gets a fresh child.</summary>
internal sealed class Conversation(CommandProblem.Settings settings, IWireFormat format, IStudyContext study) : IDisposable
{
    private const int MaxAnswerLength = 4_000_000;

    private static readonly TimeSpan FlushProbe = TimeSpan.FromSeconds(1);

    private ChildProcess? child;
    private bool hasEverAnswered;
    private string? lastSkipped;

    private string TimedOut => string.Create(CultureInfo.InvariantCulture, $"The program timed out after {settings.Timeout.TotalSeconds} s.");

    private string Skipped => lastSkipped is null ? "" : $" Its last line, '{Excerpt.Of(lastSkipped)}', is no answer, which must be {format.Expected}.";

    public double[] Ask(string[] values)
    {
        var question = format.Question(values);
        try
        {
            var outputs = format.Read(settings.Protocol == Protocol.Once ? AskOnce(question) : AskRunning(question));
            hasEverAnswered = true;
            return outputs;
        }
        catch (FormatException fault)
        {
            throw Fail(fault.Message);
        }
        catch (TimeoutException)
        {
            throw Fail(settings.Protocol == Protocol.Once ? $"{TimedOut} If it needs longer, raise 'timeout'." : ExplainSilence(question));
        }
    }

    public void Dispose()
    {
        child?.Dispose();
        child = null;
    }

    private ChildProcess Restart()
    {
        Dispose();
        return child = new ChildProcess(settings.Run, study.Folder, study);
    }

    private void Put(ChildProcess program, string question)
    {
        lastSkipped = null;
        program.Allow(settings.Timeout);
        program.Send(question);
    }

    private string AskRunning(string question)
    {
        if (child is { ExitCode: null } running)
        {
            RefuseUnaskedAnswer(running);
            Put(running, question);
            if (NextAnswer(running) is { } reply)
                return reply;

            // A program may retire after some answers, or after one. That says nothing about this design.
            if (running.ExitCode != 0)
                throw Exited(running);
        }

        var fresh = Restart();
        Put(fresh, question);
        return NextAnswer(fresh) ?? throw Exited(fresh);
    }

    /// <summary>The last object that the program writes before it exits. It may spread over several lines.</summary>
    private string AskOnce(string question)
    {
        var program = Restart();
        Put(program, question);
        program.CloseInput();
        var (answer, isOpen) = (new StringBuilder(), false);
        while (program.ReadLine() is { } line)
        {
            var starts = format.IsAnswer(line) && (!isOpen || line[0] == '{');
            if (starts)
                answer.Clear();
            if (!starts && !isOpen)
                lastSkipped = line;
            else if (answer.Append(line).Length > MaxAnswerLength)
                throw new FormatException($"The program's answer is past the limit on an answer's length, {MaxAnswerLength} characters.");
            isOpen = (starts || isOpen) && !((starts || !char.IsWhiteSpace(line[0])) && line.EndsWith('}'));
        }

        return answer.Length > 0 && program.ExitCode == 0 ? answer.ToString() : throw Exited(program, hasAnswered: answer.Length > 0);
    }

    private string? NextAnswer(ChildProcess program)
    {
        while (program.ReadLine() is { } line)
        {
            if (format.IsAnswer(line))
                return line;
            lastSkipped = line;
        }

        return null;
    }

    /// <summary>A spare answer would be taken for the next design's, and every result after it would be wrong.</summary>
    private void RefuseUnaskedAnswer(ChildProcess program)
    {
        for (var i = 0; i < 1000 && program.ReadWaitingLine() is { } line; i++)
        {
            if (format.IsAnswer(line))
                throw Unusable($"wrote '{Excerpt.Of(line)}' without being asked. It must read each line of its input, and answer it exactly once. Logs belong on standard error.");
        }
    }

    private string ExplainSilence(string question)
    {
        var skipped = Skipped;
        if (child!.IsInputBlocked)
            return $"{TimedOut} It does not read its standard input.";
        if (hasEverAnswered)
            return TimedOut + skipped;

        // The second try tells a program that holds its answer back from one that was just about to finish.
        if (AnswersAtEndOfInput(child, FlushProbe) && AnswersAtOnce(question))
        {
            throw Unusable("answers only when its input is closed: it never flushes its standard output, or it reads to the end of its input. "
                + "Flush after each answer (under srun, add --unbuffered), or use 'protocol: once'.");
        }

        return TimedOut + (skipped != "" ? skipped : " It has never answered. It must read a line from standard input, write its answer and flush it. If it needs longer, raise 'timeout'.");
    }

    private bool AnswersAtOnce(string question)
    {
        var fresh = Restart();
        fresh.Send(question);
        return AnswersAtEndOfInput(fresh, settings.Timeout * 0.75);
    }

    private bool AnswersAtEndOfInput(ChildProcess program, TimeSpan time)
    {
        program.CloseInput();
        program.Allow(time);
        try
        {
            return NextAnswer(program) is not null;
        }
        catch (TimeoutException)
        {
            return false;
        }
    }

    private EvaluationFailedException Exited(ChildProcess program, bool hasAnswered = false) =>
        Fail($"The program exited with code {program.ExitCode}{(hasAnswered ? "" : " before it answered")}.{(program.ExitCode == 0 ? Skipped : "")}");

    private InputException Unusable(string fault) => new(Fail($"The program '{string.Join(' ', settings.Run)}' {fault}").Message);

    private EvaluationFailedException Fail(string cause)
    {
        using var failed = child!;
        child = null;
        return failed.Fail(cause);
    }
}
