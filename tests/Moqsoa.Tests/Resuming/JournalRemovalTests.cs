using Moqsoa.Studies.Results;

namespace Moqsoa.Tests.Resuming;

public sealed class JournalRemovalTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Removed_evaluations_are_gone_and_the_others_stay_while_the_journal_is_being_read()
    {
        var path = sandbox.At("1.journal");
        using var journal = new Journal(path, new JournalHeader("p", "a"), evaluationsBefore: 0);
        for (var number = 1; number <= 4; number++)
            journal.Append(new JournalEntry(number, [0.5], [1.0]));
        using var reader = JournalReader.Entries(path).GetEnumerator();
        Assert.True(reader.MoveNext());

        journal.Remove(entry => entry.Number is 2 or 4);
        journal.Append(new JournalEntry(5, [0.5], [1.0]));

        Assert.Equal([1, 3, 5], JournalReader.Entries(path).Select(entry => entry.Number));
        journal.Dispose();
        journal.Remove(_ => true);
        Assert.Null(JournalReader.Header(path));
    }
}
