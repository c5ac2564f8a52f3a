using System.Runtime.ExceptionServices;

namespace Moqsoa.Studies.Running;

/// <summary>Threads of our own: the thread pool grows too slowly for work that mostly waits on a simulator.</summary>
internal static class Threads
{
    public static Thread[] Start(int count, Action work)
    {
        var threads = new Thread[count];
        for (var i = 0; i < count; i++)
        {
            threads[i] = new Thread(() => work()) { IsBackground = true };
            threads[i].Start();
        }

        return threads;
    }

    /// <summary>Hands out items in order. After an exception no more are started, and it is thrown once the rest have ended.</summary>
    public static void ForEach<T>(IReadOnlyList<T> items, int workers, Action<T> work)
    {
        var next = -1;
        ExceptionDispatchInfo? failure = null;
        void Drain()
        {
            try
            {
                for (int i; failure is null && (i = Interlocked.Increment(ref next)) < items.Count;)
                    work(items[i]);
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }

        var others = Start(Math.Max(0, Math.Min(workers, items.Count) - 1), Drain);
        Drain();
        foreach (var thread in others)
            thread.Join();
        failure?.Throw();
    }
}
