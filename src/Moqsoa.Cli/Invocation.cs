using System.CommandLine;
using System.Runtime.InteropServices;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Moqsoa.Cli.Terminal;
using Moqsoa.Hosting.Binding;
using Moqsoa.Toolkit;

namespace Moqsoa.Cli;

/// <summary>One command as it runs: its arguments, its services, and the turning of signals and errors into exit codes.</summary>
internal sealed class Invocation : IDisposable
{
    /// <summary>How long runs get to stop their simulators after a signal, in case a plugin never returns.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource stopping = new();
    private readonly PosixSignalRegistration[] signals;
    private IHost? host;

    private Invocation(ParseResult parsed)
    {
        Parsed = parsed;
        signals = [PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt), PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt)];
    }

    public ParseResult Parsed { get; }

    public CancellationToken Stopping => stopping.Token;

    public IServiceProvider Services => (host ??= BuildHost()).Services;

    /// <summary>Gives a command its action, which returns the exit code.</summary>
    public static Command Handle(Command command, Func<Invocation, int> action)
    {
        command.SetAction(parsed =>
        {
            using var invocation = new Invocation(parsed);
            return invocation.Guard(action);
        });
        return command;
    }

    public T? Get<T>(Option<T> option) => Parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => Parsed.GetValue(argument)!;

    public T Service<T>()
        where T : notnull => Services.GetRequiredService<T>();

    public Workshop NewWorkshop(string? folder = null) => new(Services, folder ?? Environment.CurrentDirectory, Stopping);

    public void Dispose()
    {
        foreach (var signal in signals)
            signal.Dispose();
        host?.Dispose();
        stopping.Dispose();
    }

    private static IHost BuildHost()
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddMoqsoa();
        return builder.Build();
    }

    private void Interrupt(PosixSignalContext signal)
    {
        signal.Cancel = true;
        if (stopping.IsCancellationRequested)
            return;
        new Thread(() =>
        {
            Thread.Sleep(Grace);
            Environment.Exit(ExitCodes.Interrupted);
        })
        { IsBackground = true }.Start();
        stopping.Cancel();
    }

    private int Guard(Func<Invocation, int> action)
    {
        try
        {
            return action(this);
        }
        catch (Exception) when (stopping.IsCancellationRequested)
        {
            Messages.Note("Interrupted. Finished work is kept; the same command goes on from there.");
            return ExitCodes.Interrupted;
        }
        catch (InputException error)
        {
            Messages.Note(error.Message);
            return ExitCodes.BadInput;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            Messages.Error($"{error.Message}\nFinished work is kept; once this is mended, the same command goes on from there.");
            return ExitCodes.SomeFailed;
        }
        catch (Exception error)
        {
            var traced = Environment.GetEnvironmentVariable("MOQSOA_TRACE") == "1";
            Messages.Error(traced ? error.ToString() : $"{error.Source} threw {error.GetType().Name}: {error.Message}\nSet MOQSOA_TRACE=1 to see where.");
            return ExitCodes.SomeFailed;
        }
    }
}
