namespace Moqsoa.Toolkit;

/// <summary>A 64-bit hash of a point, by which to recognise a design.</summary>
public static class PointKey
{
    /// <summary>Equal points get equal keys, on every machine. Snap a point first to compare designs.</summary>
    public static ulong Of(ReadOnlySpan<double> point)
    {
        var key = 0UL;
        foreach (var value in point)
        {
            // Adding 0 turns -0 into 0, which is equal to it but has other bits.
            key = (key ^ BitConverter.DoubleToUInt64Bits(value + 0.0)) * 0x9E37_79B9_7F4A_7C15;
            key = (key ^ key >> 32) * 0xBF58_476D_1CE4_E5B9;
        }

        return key;
    }
}
