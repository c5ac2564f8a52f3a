using Moqsoa.Reporting;

namespace Moqsoa.Cli.Terminal;

/// <summary>Shows progress on standard error: one line that is redrawn on a terminal, and plain lines now and then elsewhere.</summary>
internal sealed class ProgressDisplay : IDisposable
{
    private const int BarWidth = 24;
    private const string ClearLine = "\r\e[K";

    private readonly bool redraws = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
    private readonly TimeLeft timeLeft = new();
    private TimeSpan nextLine = TimeSpan.FromSeconds(2);
    private double shareInLastLine = -1;
    private bool isDrawn;

    public void Show(StudyProgress progress)
    {
        var counts = $"{progress.Finished:N0} of {Words.Count(progress.Total, "run")}{(progress.Failed > 0 ? $", {progress.Failed:N0} failed" : "")}";
        var left = timeLeft.At(progress.Elapsed, progress.Share) is { } span ? $", about {Messages.Duration(span)} left" : "";
        var line = $"{Math.Floor(1000 * progress.Share) / 10,4:0.0}%  {counts}{left}";
        if (progress.Finished == progress.Total)
        {
            Dispose();
            Messages.Note($"{counts} in {Messages.Duration(progress.Elapsed)}.");
        }
        else if (redraws)
        {
            var filled = (int)(BarWidth * progress.Share);
            line = $"{new string('━', filled)}{new string('·', BarWidth - filled)} {line}";
            Console.Error.Write(ClearLine + (Console.WindowWidth > 1 && line.Length >= Console.WindowWidth ? line[..(Console.WindowWidth - 1)] : line));
            isDrawn = true;
        }
        else if (progress.Elapsed >= nextLine && progress.Share != shareInLastLine)
        {
            Messages.Note(line.TrimStart());
            shareInLastLine = progress.Share;
            nextLine = progress.Elapsed + TimeSpan.FromSeconds(Math.Clamp(progress.Elapsed.TotalSeconds / 2, 2, 60));
        }
    }

    public void Dispose()
    {
        if (isDrawn)
            Console.Error.Write(ClearLine);
        isDrawn = false;
    }
}
