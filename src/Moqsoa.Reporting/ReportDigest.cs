namespace Moqsoa.Reporting;

/// <summary>What a terminal shows of a report.</summary>
internal sealed record ReportDigest(string Headline, IReadOnlyList<DigestTable> Tables, IReadOnlyList<string> Warnings);

internal sealed record DigestTable(string Title, IReadOnlyList<string> Header, IReadOnlyList<IReadOnlyList<DigestCell>> Rows);

internal sealed record DigestCell(string Text, bool IsBest);
