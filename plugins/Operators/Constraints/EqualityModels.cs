namespace Moqsoa.Operators;

/// <summary>
/// The linear model of the equalities that each member carries: a point, the residuals there, and their Jacobian.
/// Slopes are per range of a variable. Discrete variables are left as they are.
/// </summary>
internal sealed class EqualityModels
{
    /// <summary>The step of a finite difference, as a share of the range. Simulators seldom print all digits.</summary>
    private const double DifferenceStep = 1e-4;

    private readonly SearchSpace space;
    private readonly int[] equalities;
    private readonly int[] continuous;
    private readonly int width;
    private readonly StateKey key;
    private readonly BoundedProjection projection;
    private readonly Population probes;
    private readonly double[] move;
    private readonly double[] predicted;
    private double[]? latestJacobian;

    public EqualityModels(SearchSpace space, int[] equalities)
    {
        (this.space, this.equalities, width) = (space, equalities, space.VariableCount);
        continuous = [.. Enumerable.Range(0, width).Where(j => !space.IsDiscrete(j))];
        key = new StateKey(1 + width + equalities.Length * (1 + width));
        projection = new BoundedProjection(space, equalities.Length);
        probes = new Population(space);
        (move, predicted) = (new double[width], new double[equalities.Length]);
    }

    /// <summary>The evaluations that one Jacobian takes.</summary>
    public int DifferenceCount => continuous.Length;

    public bool HasModel(Population members, int member) => members.State(key, member)[0] != 0;

    /// <summary>Gives an evaluated member the latest Jacobian from finite differences, if there is one.</summary>
    public bool TryBorrow(Population members, int member)
    {
        if (latestJacobian is null)
            return false;
        latestJacobian.CopyTo(Jacobian(members, member));
        Anchor(members, member);
        return true;
    }

    public double LargestResidual(Population members, int member)
    {
        var largest = 0.0;
        foreach (var equality in equalities)
            largest = Math.Max(largest, Math.Abs(members.Residual(member, equality)));
        return largest;
    }

    /// <summary>About how far a member is from the equalities, by the slopes of a second member's model.</summary>
    public double Distance(Population members, int member, Population modelled, int modelledMember)
    {
        var sum = 0.0;
        foreach (var (k, equality) in equalities.Index())
        {
            var slopes = Jacobian(modelled, modelledMember).Slice(k * width, width);
            sum += PortableMath.Square(members.Residual(member, equality)) / (Geometry.Dot(slopes, slopes) + 1);
        }

        return Math.Sqrt(sum);
    }

    /// <summary>Moves a member to where its model says that the equalities hold. Returns whether it moved.</summary>
    public bool Project(Population members, int member)
    {
        if (!HasModel(members, member))
            return false;
        space.Clamp(members.Variables(member));
        PredictResiduals(members, member);
        return predicted.Any(residual => Math.Abs(residual) > 1)
            && projection.Move(members.Variables(member), Jacobian(members, member), predicted);
    }

    /// <summary>
    /// Broyden's update: the least change of the Jacobian that explains the residuals of a member that has moved and
    /// been evaluated. The model is then anchored there.
    /// </summary>
    public void Update(Population members, int member)
    {
        PredictResiduals(members, member);
        var squaredLength = Geometry.Dot(move, move);
        var jacobian = Jacobian(members, member);

        // The difference over a shorter move would be mostly rounding error.
        for (var k = 0; k < equalities.Length && squaredLength > 1e-24; k++)
        {
            var correction = (members.Residual(member, equalities[k]) - predicted[k]) / squaredLength;
            for (var j = 0; j < width && double.IsFinite(correction); j++)
                jacobian[k * width + j] += correction * move[j];
        }

        Anchor(members, member);
    }

    /// <summary>Measures the Jacobians of the chosen members by forward differences, in one batch.</summary>
    public void Differentiate(Population members, List<int> chosen, IRun run)
    {
        probes.Clear();
        foreach (var member in chosen)
        {
            foreach (var j in continuous)
            {
                probes.Add(members, member);
                ref var x = ref probes.Variables(probes.Count - 1)[j];
                // Near 0 the step shrinks to about 1% of the value, since a value may be tiny compared with its range.
                var step = DifferenceStep * Math.Min(Range(j), 100 * Math.Abs(x) + 1e-4 * Range(j));
                x += x + step <= space.Upper[j] ? step : -step;
            }
        }

        run.Evaluate(probes);
        var probe = 0;
        foreach (var member in chosen)
        {
            var jacobian = Jacobian(members, member);
            foreach (var j in continuous)
            {
                var step = (probes.Variables(probe)[j] - members.Variables(member)[j]) / Range(j);
                for (var k = 0; k < equalities.Length && !probes.HasFailed(probe) && step != 0; k++)
                {
                    var change = probes.Residual(probe, equalities[k]) - members.Residual(member, equalities[k]);
                    jacobian[k * width + j] = change / step;
                }

                probe++;
            }

            Anchor(members, member);
            latestJacobian = [.. jacobian];
        }
    }

    private double Range(int j) => space.Upper[j] - space.Lower[j];

    private Span<double> Point(Population members, int member) => members.State(key, member).Slice(1, width);

    private Span<double> Residuals(Population members, int member) =>
        members.State(key, member).Slice(1 + width, equalities.Length);

    private Span<double> Jacobian(Population members, int member) =>
        members.State(key, member)[(1 + width + equalities.Length)..];

    private void Anchor(Population members, int member)
    {
        members.State(key, member)[0] = 1;
        members.Variables(member).CopyTo(Point(members, member));
        space.Snap(Point(members, member));
        for (var k = 0; k < equalities.Length; k++)
            Residuals(members, member)[k] = members.Residual(member, equalities[k]);
    }

    /// <summary>Sets the move from the model's point to the member, and the residuals that the model expects.</summary>
    private void PredictResiduals(Population members, int member)
    {
        members.Variables(member).CopyTo(move);
        space.Snap(move);
        var point = Point(members, member);
        for (var j = 0; j < width; j++)
            move[j] = (move[j] - point[j]) / Range(j);
        for (var k = 0; k < equalities.Length; k++)
        {
            var slopes = Jacobian(members, member).Slice(k * width, width);
            predicted[k] = Residuals(members, member)[k] + Geometry.Dot(slopes, move);
        }
    }
}
