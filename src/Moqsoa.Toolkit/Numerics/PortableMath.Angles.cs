namespace Moqsoa.Toolkit;

public static partial class PortableMath
{
    /// <summary>
    /// The arctangent atan2(y, x): the angle of the point (x, y), from 0 to pi/2. Neither may be negative; the origin
    /// gives 0. The larger must otherwise be from 1e-150 to 1e150, since both are squared.
    /// </summary>
    public static double Angle(double x, double y)
    {
        if (y == 0)
            return 0;

        // Adding a point's length to x halves its angle. After three halvings the tangent is below 0.2.
        for (var halving = 0; halving < 3; halving++)
            x += Math.Sqrt(x * x + y * y);
        var tangent = y / Math.Max(x, y);

        // atan t = t (1 - t^2/3 + t^4/5 - ...), and the factor 8 undoes the halvings.
        var z = tangent * tangent;
        var z2 = z * z;
        var z4 = z2 * z2;
        var low = 1 - z * (1.0 / 3) + z2 * (1.0 / 5 - z * (1.0 / 7));
        var middle = 1.0 / 9 - z * (1.0 / 11) + z2 * (1.0 / 13 - z * (1.0 / 15));
        var high = 1.0 / 17 - z * (1.0 / 19) + z2 * (1.0 / 21);
        return 8 * tangent * (low + z4 * (middle + z4 * high));
    }
}
