namespace Moqsoa.Operators;

/// <summary>Reuses objects, so that a warm generation allocates nothing. Returning one is optional.</summary>
internal sealed class Pool<T>(Func<T> create)
{
    private const int MadeAtOnce = 32;

    private readonly Stack<T> spare = [];

    public T Take()
    {
        if (spare.Count == 0)
        {
            for (var i = 0; i < MadeAtOnce; i++)
                spare.Push(create());
        }
        return spare.Pop();
    }

    public void Return(T item) => spare.Push(item);
}
