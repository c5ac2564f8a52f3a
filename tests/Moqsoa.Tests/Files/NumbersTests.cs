using Moqsoa.Toolkit;

namespace Moqsoa.Tests.Files;

public sealed class NumbersTests
{
    [Theory]
    [InlineData("1e5", 100_000)]
    [InlineData("100_000", 100_000)]
    [InlineData(" +1 ", 1)]
    [InlineData(".5", 0.5)]
    [InlineData("\u22122.5e\u22121", -0.25)]
    [InlineData("2.5000000e-001", 0.25)]
    [InlineData("1.5D+02", 150)]
    [InlineData("0.25-100", 0.25e-100)]
    [InlineData("\uFF11\uFF0E\uFF15", 1.5)]
    public void A_number_is_read_as_people_and_programs_write_it(string text, double expected)
    {
        Assert.True(Numbers.TryParse(text, out var value));
        Assert.Equal(expected, value);
    }

    [Theory]
    [InlineData("")]
    [InlineData("100,000")]
    [InlineData("0,5")]
    [InlineData("1 000")]
    [InlineData("NaN")]
    [InlineData("-Infinity")]
    [InlineData("1e999")]
    [InlineData("_1")]
    [InlineData("10-200")]
    [InlineData("0x10")]
    [InlineData("2d")]
    public void Anything_else_is_refused(string text) => Assert.False(Numbers.TryParse(text, out _));
}
