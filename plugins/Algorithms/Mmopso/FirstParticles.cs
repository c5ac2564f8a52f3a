namespace Moqsoa.Algorithms;

internal static class FirstParticles
{
    /// <summary>Gives each direction the best of the members nearest to it, or a new random point if there is none.</summary>
    public static Population Choose(Population members, UnitVectors directions, IdealPoint ideal, IRun run)
    {
        var offsets = new PointSet(run.Space.ObjectiveCount, ideal.Offsets(members.AllObjectives).ToArray());
        var groups = new Groups();
        groups.Fill(directions.Nearest(offsets.Values), directions.Count);
        var best = new int[directions.Count];
        for (var j = 0; j < best.Length; j++)
            best[j] = Best(members, groups[j], offsets, directions[j]);

        var fresh = new Population(run.Space, best.AsSpan().Count(-1));
        for (var i = 0; i < fresh.Count; i++)
            run.Space.Sample(fresh.Variables(i), run.Random);
        if (fresh.Count > 0)
            run.Evaluate(fresh);

        var particles = new Population(run.Space);
        var next = 0;
        foreach (var member in best)
            particles.Add(member >= 0 ? members : fresh, member >= 0 ? member : next++);
        return particles;
    }

    /// <summary>The non-dominated member of a group with the largest (y . w) / |y|^1.2, or -1.</summary>
    private static int Best(Population members, Span<int> group, PointSet offsets, ReadOnlySpan<double> direction)
    {
        var rivals = new Population(members.Space);
        rivals.Gather(members, group);
        var fronts = new FrontSorter().Sort(rivals.AllObjectives, offsets.Dimension, needed: 1);
        var (best, bestScore) = (-1, -1.0);
        for (var k = 0; k < group.Length; k++)
        {
            var y = offsets[group[k]];
            var weight = PortableMath.Pow(Geometry.Dot(y, y), 0.6);
            var score = weight > 0 ? Geometry.Dot(y, direction) / weight : 0;
            if (fronts[k] == 0 && !rivals.HasFailed(k) && score > bestScore)
                (best, bestScore) = (group[k], score);
        }

        return best;
    }
}
