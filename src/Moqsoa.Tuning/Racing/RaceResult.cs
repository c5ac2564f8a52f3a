namespace Moqsoa.Tuning.Racing;

/// <summary>How a race ended.</summary>
/// <param name="Number">Counts the races from 1.</param>
/// <param name="CandidateCount">How many candidates started, the elites of the previous race included.</param>
/// <param name="BlockCount">On how many blocks the survivors were compared.</param>
/// <param name="Elites">The best survivors, best first.</param>
/// <param name="RunsUsed">The runs of this race and all earlier ones.</param>
internal sealed record RaceResult(
    int Number,
    int CandidateCount,
    int BlockCount,
    IReadOnlyList<Candidate> Elites,
    int RunsUsed);
