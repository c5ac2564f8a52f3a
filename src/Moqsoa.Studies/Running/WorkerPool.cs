using System.Collections.Concurrent;

namespace Moqsoa.Studies.Running;

/// <summary>
/// Threads that evaluate one costly problem for all of its runs. Each builds its own instance when first needed, so a
/// simulator's child process lives as long as its worker.
/// </summary>
internal sealed class WorkerPool : IDisposable
{
    private readonly BlockingCollection<Action<Func<IProblem>>> jobs = [];
    private readonly Thread[] threads;

    public WorkerPool(int workers, Func<(IProblem Problem, IDisposable? Owner)> build) =>
        threads = Threads.Start(workers, () =>
        {
            (IProblem Problem, IDisposable? Owner)? own = null;
            try
            {
                foreach (var job in jobs.GetConsumingEnumerable())
                    job(() => (own ??= build()).Problem);
            }
            finally
            {
                own?.Owner?.Dispose();
            }
        });

    /// <summary>The job must not throw.</summary>
    public void Enqueue(Action<Func<IProblem>> job) => jobs.Add(job);

    public void Dispose()
    {
        jobs.CompleteAdding();
        foreach (var thread in threads)
            thread.Join();
        jobs.Dispose();
    }
}
