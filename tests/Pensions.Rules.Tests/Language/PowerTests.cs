using System.Numerics;

namespace Pensions.Rules.Tests.Language;

public class PowerTests
{
    private const int WorkedPlaces = 40;
    private const int Places = 15;

    /// <summary>The table is model-worked, with Python's decimal at 200 digits, and has 40 places.</summary>
    [Fact]
    public void Each_power_is_the_one_worked_outside_the_engine_rounded_half_up_to_15_places()
    {
        var lines = File.ReadAllLines(Path.Combine(Corpus.Two.Folder, "powers.csv"))[1..];

        Assert.InRange(lines.Length, 200, int.MaxValue);
        foreach (var fields in lines.Select(line => line.Split(',')))
        {
            var power = Power.Of(Number(fields[0]), Number(fields[1]));
            Assert.True(Rounded(fields[2]) == power, $"{fields[0]} to the power of {fields[1]} is not {power}.");
        }
    }

    [Theory]
    [InlineData("1.05", "2", "1.1025")]
    [InlineData("10", "20", "100000000000000000000")]
    [InlineData("1.5", "100", "406561177535215237.39727970757")]
    [InlineData("2", "95", "39614081257132168796771975168")]
    public void A_power_has_no_trailing_zeros_and_as_many_places_as_fit(string x, string y, string expected) =>
        Assert.Equal(expected, Show.Exact(Power.Of(Number(x), Number(y))));

    [Theory]
    [InlineData("2", "96")]
    [InlineData("79228162514264337593543950335", "79228162514264337593543950335")]
    public void A_power_that_is_too_large_overflows(string x, string y) =>
        Assert.Throws<OverflowException>(() => Power.Of(Number(x), Number(y)));

    private static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);

    private static decimal Rounded(string worked)
    {
        var digits = BigInteger.Parse(worked.Replace(".", "", StringComparison.Ordinal), CultureInfo.InvariantCulture);
        var unit = BigInteger.Pow(10, WorkedPlaces - Places);
        return (decimal)((digits + (unit / 2)) / unit) / (decimal)BigInteger.Pow(10, Places);
    }
}
