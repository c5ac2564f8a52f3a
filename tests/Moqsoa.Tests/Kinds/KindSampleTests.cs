using System.Globalization;
using Moqsoa.Hosting.Binding;
using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Kinds;

/// <summary>The samples with choices, shares and orderings, against calculations that use no formula.</summary>
public sealed class KindSampleTests
{
    /// <summary>The masses are those of the six non-dominated designs among all 1,470, enumerated in Python.</summary>
    [Fact]
    public void The_beam_has_its_whole_front()
    {
        var masses = Front("beam-material", 6000).Select(row => Math.Round(row[0], 6));

        Assert.Equal([1.968, 4.35456, 5.2002, 6.63168, 7.8186, 10.891875], masses);
    }

    [Fact]
    public void The_flow_shops_times_are_those_of_passing_each_job_through_the_machines()
    {
        var jobs = Numbers("flow-shop/jobs.csv");

        Assert.All(Front("flow-shop", 6000), row =>
        {
            var (ends, tardiness) = (new double[3], 0.0);
            foreach (var job in row[2..].Select(number => jobs[(int)number - 1]))
            {
                for (var machine = 0; machine < 3; machine++)
                    ends[machine] = Math.Max(ends[machine], machine > 0 ? ends[machine - 1] : 0) + job[machine];
                tardiness += Math.Max(0, ends[2] - job[3]);
            }

            Assert.Equal([ends[2], tardiness], row[..2]);
        });
    }

    [Fact]
    public void The_portfolios_are_fully_invested_and_have_the_risk_of_their_shares()
    {
        var covariance = Numbers("portfolio/covariance.csv");

        Assert.All(Front("portfolio", 6000), row =>
        {
            var shares = row[3..];
            Assert.Equal(1, shares.Sum(), tolerance: 1e-11);
            var variance = shares.Zip(covariance, (share, others) => share * Geometry.Dot(others, shares)).Sum();
            Assert.Equal(Math.Sqrt(variance), row[0], tolerance: 1e-9);
        });
    }

    private static double[][] Front(string sample, int evaluations)
    {
        var study = Installed.ReadStudy(Repository.At($"samples/{sample}/pipeline.yaml"));
        using var factory = new ComponentFactory(Installed.Services, study.Folder, CancellationToken.None);
        var problem = factory.Build<IProblem>(study.Problems[0].Component);
        var front = Installed.Optimize(problem, "hybrid", evaluations).Front;
        Assert.True(front.Count > 1);
        return [.. front.Values.ToArray().Chunk(front.Dimension)];
    }

    /// <summary>The numbers of a table that has a comment, a header and a first column of names.</summary>
    private static double[][] Numbers(string file) =>
    [
        .. from line in File.ReadLines(Repository.At($"samples/{file}")).Skip(2)
           select Array.ConvertAll(line.Split(',')[1..], cell => double.Parse(cell, CultureInfo.InvariantCulture)),
    ];
}
