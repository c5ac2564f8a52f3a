namespace Moqsoa.Problems;

/// <summary>The distance functions of TSPLIB 95, section 2. Each gives a whole number.</summary>
internal static class TsplibDistances
{
    /// <summary>TSPLIB's own rounded constants. The published optimal lengths depend on them.</summary>
    private const double Pi = 3.141592, EarthRadius = 6378.388;

    /// <summary>Each EDGE_WEIGHT_TYPE, with the number of a city's coordinates.</summary>
    public static IReadOnlyDictionary<string, (int Dimension, Func<City, City, double> Metric)> ByType { get; } =
        new Dictionary<string, (int, Func<City, City, double>)>
        {
            ["EUC_2D"] = (2, Euclidean),
            ["EUC_3D"] = (3, Euclidean),
            ["MAN_2D"] = (2, Manhattan),
            ["MAN_3D"] = (3, Manhattan),
            ["MAX_2D"] = (2, Maximum),
            ["MAX_3D"] = (3, Maximum),
            ["CEIL_2D"] = (2, (a, b) => Math.Ceiling(Math.Sqrt(Squared(a, b)))),
            ["ATT"] = (2, (a, b) => Math.Ceiling(Math.Sqrt(Squared(a, b) / 10))),
            ["GEO"] = (2, Geographical),
        };

    public static double Euclidean(City a, City b) => RoundHalfUp(Math.Sqrt(Squared(a, b)));

    private static double Manhattan(City a, City b) =>
        RoundHalfUp(Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y) + Math.Abs(a.Z - b.Z));

    private static double Maximum(City a, City b) =>
        RoundHalfUp(Math.Max(Math.Max(Math.Abs(a.X - b.X), Math.Abs(a.Y - b.Y)), Math.Abs(a.Z - b.Z)));

    /// <summary>Kilometres on a sphere, between a latitude X and a longitude Y.</summary>
    private static double Geographical(City a, City b)
    {
        var q1 = PortableMath.Cos(Radians(a.Y) - Radians(b.Y));
        var q2 = PortableMath.Cos(Radians(a.X) - Radians(b.X));
        var q3 = PortableMath.Cos(Radians(a.X) + Radians(b.X));
        var cosine = Math.Clamp(((1 + q1) * q2 - (1 - q1) * q3) / 2, -1, 1);
        var acute = PortableMath.Angle(Math.Abs(cosine), Math.Sqrt(1 - cosine * cosine));
        return Math.Floor(EarthRadius * (cosine < 0 ? Math.PI - acute : acute) + 1);
    }

    /// <summary>The digits after the point are minutes. The degrees are truncated, as TSPLIB's FAQ corrects.</summary>
    private static double Radians(double degreesAndMinutes)
    {
        var degrees = Math.Truncate(degreesAndMinutes);
        return Pi * (degrees + 5 * (degreesAndMinutes - degrees) / 3) / 180;
    }

    private static double Squared(City a, City b) =>
        PortableMath.Square(a.X - b.X) + PortableMath.Square(a.Y - b.Y) + PortableMath.Square(a.Z - b.Z);

    private static double RoundHalfUp(double distance) => Math.Floor(distance + 0.5);
}
