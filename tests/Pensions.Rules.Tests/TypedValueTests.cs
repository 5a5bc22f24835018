namespace Pensions.Rules.Tests;

public class TypedValueTests
{
    [Theory]
    [InlineData("01/07/2015")]
    [InlineData("1/7/2015")]
    [InlineData("1 July 2015")]
    [InlineData("1st APRIL 2015", 4)]
    [InlineData("1-Jul-2015")]
    [InlineData("01.07.2015")]
    [InlineData("2015-07-01")]
    [InlineData("2015-07-01 00:00:00")]
    public void Dates_are_day_first(string text, int month = 7) =>
        Assert.Equal(new LocalDate(2015, month, 1), TypedDate.ReadOrNull(text));

    [Theory]
    [InlineData("01/07/15", "two-digit year")]
    [InlineData("07/23/2015", "month first")]
    [InlineData("29/02/2015", "not a day")]
    [InlineData("42186", "not a date")]
    [InlineData("2015-07-01T23:00:00Z", "not a date")]
    public void A_doubtful_date_is_refused_with_its_cause(string text, string cause) =>
        TypedDate.Read(text, out _)!.Has(cause);

    [Theory]
    [InlineData("£5,000.00", true, "5000.00")]
    [InlineData("5,000", true, "5000")]
    [InlineData("1 234.50", true, "1234.50")]
    [InlineData("2%", false, "0.02")]
    [InlineData("-0.5%", false, "-0.005")]
    [InlineData(".850", false, "0.850")]
    public void Numbers_are_read_exactly(string text, bool money, string expected)
    {
        Assert.Null(TypedNumber.Read(text, DecimalMark.Point, money, out var number));
        Assert.Equal(expected, Show.Exact(number));
    }

    [Theory]
    [InlineData("5.000", "ambiguous")]
    [InlineData("5,00", "decimal mark")]
    [InlineData("2%", "percentage")]
    [InlineData("..729", "not an amount")]
    [InlineData("NaN", "not an amount")]
    public void A_doubtful_amount_is_refused_with_its_cause(string text, string cause) =>
        TypedNumber.Read(text, DecimalMark.Point, true, out _)!.Has(cause);

    [Fact]
    public void Numbers_are_written_as_the_framework_writes_them()
    {
        var random = new Random(2);
        var room = new byte[ValueFormat.LongestNumber];
        for (var i = 0; i < 50_000; i++)
        {
            var number = RandomDecimal(random);
            var written = ValueFormat.Digits(new Value(number), DataType.Number, room);
            Assert.Equal(Show.Exact(number), Encoding.UTF8.GetString(written));
        }
    }

    private static decimal RandomDecimal(Random random)
    {
        var low = RandomBits(random);
        var middle = RandomBits(random);
        var high = random.Next(4) == 0 ? RandomBits(random) : 0;
        var isNegative = random.Next(4) == 0;
        return new decimal(low, middle, high, isNegative, scale: (byte)random.Next(29));
    }

    /// <summary>Of every length, and often nil.</summary>
    private static int RandomBits(Random random) =>
        random.Next(3) == 0 ? 0 : random.Next(int.MinValue, int.MaxValue) >> random.Next(32);
}
