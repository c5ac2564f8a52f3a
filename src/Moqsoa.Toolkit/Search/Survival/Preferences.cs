namespace Moqsoa.Toolkit;

/// <summary>
/// The reference points and weights of R-NSGA-II, and the space in which it measures. With M objectives, and r_m the
/// range of the first front, the distance between a and b is sqrt(M sum of weight_m ((a_m - b_m) / r_m)^2). That is the
/// Euclidean distance between them after <see cref="Normalize"/>.
/// </summary>
internal sealed class Preferences
{
    /// <summary>A tiny range could make a normalised value infinite, and a distance NaN.</summary>
    private const double MaxNormalized = 1e100;

    private readonly IReadOnlyList<IReadOnlyList<double>> givenPoints;
    private readonly IReadOnlyList<double>? weights;
    private double[] points = [];
    private double[] normalizedPoints = [];
    private double[] ranges = [];

    public Preferences(IReadOnlyList<IReadOnlyList<double>> points, IReadOnlyList<double>? weights)
    {
        givenPoints = points;
        this.weights = weights;
        if (points.Count == 0 || points[0].Count == 0)
            throw new SettingException("points", "points needs at least one point, such as [[0.2, 0.4]].");
        var width = points[0].Count;
        if (points.FirstOrDefault(point => point.Count != width) is { } other)
        {
            throw new SettingException(
                "points", $"each point needs one value for each objective, but they have {width} and {other.Count}.");
        }

        if (weights is not null && weights.Count != width)
        {
            throw new SettingException(
                "weights", $"weights needs as many values as a point, which is {width}, but has {weights.Count}.");
        }

        if (weights is not null && !weights.Any(weight => weight > 0))
            throw new SettingException("weights", "at least one weight must be above 0.");
    }

    /// <summary>The reference points, minimised and normalised, row after row.</summary>
    public ReadOnlySpan<double> NormalizedPoints => normalizedPoints;

    public SettingError? Validate(SearchSpace space)
    {
        if (givenPoints[0].Count == space.ObjectiveCount)
            return null;
        return new SettingError(
            ["points"],
            $"Each point in 'points' needs one value for each objective. The problem has {space.ObjectiveCount}, "
            + $"but the points have {givenPoints[0].Count}. Write a list of lists, such as [[0.2, 0.4]].");
    }

    public void Start(SearchSpace space)
    {
        if (Validate(space) is { } error)
            throw new InputException(error.Message);

        points = [.. givenPoints.SelectMany(point => point.Select((value, m) => space.ToMinimized(m, value)))];
        normalizedPoints = new double[points.Length];
        ranges = [.. Enumerable.Repeat(1.0, space.ObjectiveCount)];
    }

    /// <summary>Takes the ranges from the first front. While that has a single member, the last ranges stay.</summary>
    public void UpdateRanges(ReadOnlySpan<double> firstFront)
    {
        if (firstFront.Length > ranges.Length)
        {
            Span<double> min = stackalloc double[ranges.Length];
            Span<double> max = stackalloc double[ranges.Length];
            Geometry.Bounds(firstFront, min, max);
            for (var m = 0; m < ranges.Length; m++)
                ranges[m] = max[m] > min[m] ? max[m] - min[m] : 1;
        }

        points.CopyTo(normalizedPoints, 0);
        Normalize(normalizedPoints);
    }

    public void Normalize(Span<double> rows)
    {
        var width = ranges.Length;
        for (var m = 0; m < width; m++)
        {
            var factor = weights is null ? 1 : Math.Sqrt(width * weights[m]);
            for (var i = m; i < rows.Length; i += width)
                rows[i] = factor * Math.Clamp(rows[i] / ranges[m], -MaxNormalized, MaxNormalized);
        }
    }
}
