using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Toolkit;

public sealed class LatticeTests
{
    [Theory]
    [InlineData(100, 2, 100)]
    [InlineData(100, 3, 91)]
    [InlineData(100, 4, 84)]
    [InlineData(100, 5, 85)]
    [InlineData(100, 8, 72)]
    [InlineData(100, 10, 65)]
    [InlineData(10_000, 3, 9_870)]
    [InlineData(1, 5, 5)]
    public void A_lattice_has_as_many_distinct_weights_as_in_platemo(int size, int objectives, int expected)
    {
        var weights = Lattice.Create(size, objectives).Rows();
        Assert.Equal(expected, weights.Length);
        Assert.Equal(expected, weights.DistinctBy(weight => string.Join(' ', weight)).Count());
        Assert.All(weights, weight => Assert.Equal(1, weight.Sum(), tolerance: objectives * 1e-6));
    }

    [Fact]
    public void Weights_ascend_and_the_inner_layer_comes_last()
    {
        double[] expected = [1e-6, 1e-6, 1, 1e-6, 1, 1e-6, 1, 1e-6, 1e-6];
        Assert.Equal(expected, Lattice.Create(5, 3).Values.ToArray());
        Assert.Equal([0.625, 0.125, 0.125, 0.125], Lattice.Create(14, 4)[13].ToArray());
    }

    [Fact]
    public void Neighbours_start_with_the_point_itself_and_ties_go_to_the_lower_index() =>
        Assert.Equal([0, 1, 2, 1, 0, 2, 2, 3, 1, 3, 2, 1], Lattice.Neighbours(new PointSet(1, [0, 1, 2, 2]), 3));
}
