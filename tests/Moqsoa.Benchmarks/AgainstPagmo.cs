using System.Globalization;
using Moqsoa.Toolkit;

namespace Moqsoa.Benchmarks;

/// <summary>Runs of 100,000 evaluations, and hypervolumes, beside pagmo. Needs g++ and Debian's libpagmo-dev.</summary>
internal static class AgainstPagmo
{
    private const int Rounds = 7;

    private static readonly string[] Problems = ["zdt1", "dtlz2", "uf1"];
    private static readonly (string Name, double Target)[] BesideNsga2 = [("moqsoa", 5), ("hybrid", 1), ("moead", 1), ("mmopso", 1), ("immoea", 1), ("rvea", 1), ("lmea", 1)];

    public static void Measure(Bench bench)
    {
        var pagmo = Path.Join(bench.Folder, "pagmo");
        bench.Start("g++", "-O2", "-std=c++17", Path.Join(AppContext.BaseDirectory, "pagmo.cpp"), "-o", pagmo, "-lpagmo", "-lboost_serialization", "-ltbb", "-pthread");
        double[] Ask(params string[] work) => Array.ConvertAll(bench.Start([pagmo, .. work]).Split(' '), number => double.Parse(number, CultureInfo.InvariantCulture));
        Func<int, double> Theirs(string algorithm, string problem, int population) => seed =>
            Ask(algorithm, problem, $"{population}", "100000", $"{seed}") is [var seconds, 100_000] ? seconds : throw new InvalidOperationException("pagmo spent another budget.");

        var pairs = Problems.Select(problem => Bench.Medians(Rounds, bench.Run("nsga2", problem), Theirs("nsga2", problem, 100))).ToList();
        bench.AtLeast(
            "`nsga2`, population 100, geometric mean",
            string.Join("; ", Problems.Zip(pairs, (problem, pair) => $"{problem} {Both(pair)}")),
            Math.Exp(pairs.Average(pair => Math.Log(pair[1] / pair[0]))),
            10);
        Compare(bench, "`nsga2`, population 1,000, zdt1", 40, bench.Run("{use: nsga2, population: 1000}", "zdt1"), Theirs("nsga2", "zdt1", 1000));
        Compare(bench, "`moead-de`, zdt1, beside its MOEA/D", 3, bench.Run("moead-de", "zdt1"), Theirs("moead", "zdt1", 100));
        foreach (var (name, target) in BesideNsga2)
            Compare(bench, $"`{name}`, zdt1, beside its NSGA-II", target, bench.Run(name, "zdt1"), Theirs("nsga2", "zdt1", 100));

        foreach (var (count, dimension) in new[] { (10_000, 3), (300, 5) })
        {
            var points = OnSphere(count, dimension);
            File.WriteAllText(Path.Join(bench.Folder, "points.txt"), string.Join('\n', points.Values.ToArray()));
            var (metric, context) = (bench.Build<IMetric>("{use: hypervolume, method: exact}"), new MetricContext(points, [.. Enumerable.Repeat(1.1, dimension)]));
            if (Math.Abs(metric.Measure(points, context).Value - Ask("hypervolume", "points.txt", $"{dimension}")[1]) > 1e-10)
                throw new InvalidOperationException("The two hypervolumes differ.");
            Compare(
                bench, $"exact hypervolume, {count:N0} points in {dimension}-D", 1,
                Bench.Warmed(_ => Bench.Seconds(() => metric.Measure(points, context))), _ => Ask("hypervolume", "points.txt", $"{dimension}")[0]);
        }
    }

    private static void Compare(Bench bench, string work, double target, Func<int, double> ours, Func<int, double> theirs)
    {
        var pair = Bench.Medians(Rounds, ours, theirs);
        bench.AtLeast(work, Both(pair), pair[1] / pair[0], target);
    }

    private static string Both(double[] pair) => $"{Bench.Time(pair[0])}, pagmo {Bench.Time(pair[1])}";

    private static PointSet OnSphere(int count, int dimension)
    {
        var random = new RandomSource(1);
        return PointSet.Of(dimension, Enumerable.Range(0, count).Select(_ =>
        {
            var point = new double[dimension];
            random.FillNormal(point);
            var length = Math.Sqrt(Geometry.Dot(point, point));
            return Array.ConvertAll(point, value => Math.Abs(value) / length);
        }));
    }
}
