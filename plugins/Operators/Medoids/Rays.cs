namespace Moqsoa.Operators;

internal static class Rays
{
    /// <summary>
    /// The inverse components, by objective, of directions that end evenly on the far faces of the unit cube. Each then
    /// stands for an equal share of the cube, of which a ray of length t covers t to the power of the dimension.
    /// </summary>
    public static float[] Inverses(int count, int dimension)
    {
        // Roberts's sequence: steps of the powers of the root of x^(d+1) = x + 1 fill d dimensions evenly.
        var root = 2.0;
        for (var round = 0; round < 40; round++)
            root = PortableMath.Pow(1 + root, 1.0 / Math.Max(2, dimension));
        var inverses = new float[count * dimension];
        for (var ray = 0; ray < count; ray++)
        {
            var (face, index, step) = (ray % dimension, ray / dimension, 1.0);
            for (var m = 0; m < dimension; m++)
                inverses[m * count + ray] = m == face ? 1 : (float)(1 / Math.Max(1e-6, (0.5 + index * (step /= root)) % 1));
        }

        return inverses;
    }
}
