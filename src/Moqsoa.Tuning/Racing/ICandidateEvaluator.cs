namespace Moqsoa.Tuning.Racing;

/// <summary>Runs candidate configurations on blocks and gives their costs, like irace's target runner.</summary>
internal interface ICandidateEvaluator
{
    void Run(IReadOnlyList<(Candidate Candidate, Block Block)> runs);

    /// <summary>
    /// The costs of candidates that have run on the block. Lower is better, and infinity stands for no result.
    /// </summary>
    IEnumerable<double> Costs(IReadOnlyList<Candidate> candidates, Block block);
}
