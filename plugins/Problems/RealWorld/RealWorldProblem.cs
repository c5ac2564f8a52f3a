namespace Moqsoa.Problems;

/// <summary>
/// The real-world problems RE and CRE, as in the authors' programs of May 2021. Each states an engineering design.
/// Errors in those programs are kept, because the published results depend on them. No true front is known.
/// </summary>
[Citation(
    "Tanabe, Ryoji and Ishibuchi, Hisao",
    "An easy-to-use real-world multi-objective optimization problem suite",
    2020,
    Journal = "Applied Soft Computing", Volume = "89", Pages = "106078", Doi = "10.1016/j.asoc.2020.106078")]
public abstract class RealWorldProblem(IProblem design, double[] ideal, double[] nadir) : IKnownRange
{
    public ProblemShape Shape => design.Shape;

    public IReadOnlyList<double> Ideal => ideal;

    public IReadOnlyList<double> Nadir => nadir;

    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        design.Evaluate(x, objectives, constraints);
}
