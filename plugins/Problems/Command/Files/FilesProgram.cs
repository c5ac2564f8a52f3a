using System.Globalization;

namespace Moqsoa.Problems;

/// <summary>
/// The protocol 'files': a solver runs once for each design, in a new temporary folder. The folder is deleted unless
/// the evaluation fails.
/// </summary>
internal sealed class FilesProgram(
    SolverPlan plan, IReadOnlyList<string> usedOutputs, TimeSpan timeout, IStudyContext study) : IProgram
{
    public SimulatorOutputs Evaluate(string[] values)
    {
        var folder = CreateFolder();
        var isKept = false;
        try
        {
            return Solve(folder, values);
        }
        catch (EvaluationFailedException failure)
        {
            isKept = true;
            var details = $"{failure.Details}\nIts files are in {folder}".TrimStart('\n');
            throw new EvaluationFailedException(failure.Message, details)
            {
                Outputs = failure.Outputs,
                Folder = folder,
            };
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A full disk says nothing about the design, so the design must not be recorded as failed.
            throw new InputException($"The files of a design cannot be written to {folder}. {error.Message}");
        }
        finally
        {
            if (!isKept)
                SharedFile.DiscardFolder(folder);
        }
    }

    public void Dispose()
    {
        // No process or folder outlives its evaluation.
    }

    private static string CreateFolder()
    {
        try
        {
            return Directory.CreateTempSubdirectory("moqsoa-design-").FullName;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"A design's folder cannot be made in {Path.GetTempPath()}. {error.Message}");
        }
    }

    private SimulatorOutputs Solve(string folder, string[] values)
    {
        plan.Inputs.WriteTo(folder, values);
        var writeTimes = plan.Command.SharedFiles.Select(File.GetLastWriteTimeUtc).ToList();
        using var log = new OutputLog(folder);
        using var solver = ChildProcess.WithRawOutput(plan.Command.For(folder, values), folder, study, log.Append);
        WaitForExit(solver);
        if (log.WriteError is { } writeError)
            throw new IOException(writeError.Message, writeError);
        ThrowIfSharedFileChanged(writeTimes);
        if (solver.ExitCode != 0)
            throw solver.Fail($"The program exited with code {solver.ExitCode}.");

        var (outputs, cause) = new ResultReader(folder, log, usedOutputs, study.Stopping).Read(plan.Outputs);
        if (cause is not null)
            throw new EvaluationFailedException(cause, solver.Fail(cause).Details) { Outputs = outputs };
        return outputs;
    }

    private void WaitForExit(ChildProcess solver)
    {
        solver.CloseInput();
        solver.Allow(timeout);
        try
        {
            solver.ReadLine();
        }
        catch (TimeoutException)
        {
            throw solver.Fail(string.Create(
                CultureInfo.InvariantCulture,
                $"The program timed out after {timeout.TotalSeconds} s. If it needs longer, raise 'timeout'."));
        }
    }

    /// <summary>
    /// An argument may name a file that the solver writes, and that a run by hand has left beside the study. Workers
    /// would then read each other's results from it.
    /// </summary>
    private void ThrowIfSharedFileChanged(List<DateTime> writeTimes)
    {
        foreach (var (file, time) in plan.Command.SharedFiles.Zip(writeTimes))
        {
            if (File.GetLastWriteTimeUtc(file) != time)
            {
                throw new InputException($"{file}, which 'run' names, changed during an evaluation. All designs share "
                    + "it. If the program writes it, remove it from beside the study, or list it under 'files'.");
            }
        }
    }
}
