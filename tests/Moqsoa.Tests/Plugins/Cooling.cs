using Moqsoa.Hosting.Binding;
using Moqsoa.Hosting.Loading;
using Moqsoa.Hosting.Yaml;

namespace Moqsoa.Tests.Plugins;

/// <summary>Two small plugins: Oven has a metric with a slot for a cooling, and Fan has a cooling.</summary>
internal static class Cooling
{
    public const string Role = """[Role("cooling")] public interface ICooling { double Heat { get; } }""";

    public const string FastHeat = "{ use: heat, cooling: fast-cooling }";

    /// <summary>Declares the role itself, and doubles the heat.</summary>
    public static TestLibrary Oven { get; } = TestLibrary.Compile("Oven", "1.0.0", Role + OvenSource("2"));

    /// <summary>Fills the role of <see cref="Oven"/> with a heat of 7.</summary>
    public static TestLibrary Fan { get; } = TestLibrary.Compile("Fan", "1.0.0", FanSource("7"), Oven);

    public static string OvenSource(string factor) => $$"""
        [Component("heat", "The heat times a factor.")]
        public sealed class Heat(Heat.Settings settings) : IMetric
        {
            public sealed record Settings([Setting("Cools.")] ICooling Cooling);

            public Score Measure(PointSet front, MetricContext context) => new({{factor}} * settings.Cooling.Heat);
        }
        """;

    public static string FanSource(string heat) => $$"""
        [Component("fast-cooling", "Cools fast.")]
        public sealed class Fast : ICooling { public double Heat => {{heat}}; }
        """;

    /// <summary>Builds a metric of the catalog, and scores a front with it.</summary>
    public static double Measure(this Catalog catalog, string metric)
    {
        var yaml = YamlReader.ReadInline(metric, new SourceLocation("test"));
        using var factory = new ComponentFactory(Installed.Services, Repository.Root, CancellationToken.None);
        var built = factory.Build<IMetric>(ComponentBinder.Parse(catalog, yaml, Hosting.Declarations.Role.Metric));
        return built.Measure(new PointSet(2, [1, 2]), null!).Value;
    }
}
