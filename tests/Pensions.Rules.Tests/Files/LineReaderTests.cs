using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Tests.Files;

public class LineReaderTests
{
    private const int BufferSize = 16384;

    [Theory]
    [InlineData("a\n\nb")]
    [InlineData("a\r\rb\r")]
    [InlineData("a\r\n\r\nb\r\n")]
    [InlineData("a\n\rb\n")]
    public void A_line_ends_in_any_of_three_ways(string text) => Assert.Equal(["a", "", "b"], Lines(text, most: 10));

    [Theory]
    [InlineData(BufferSize - 2)]
    [InlineData(BufferSize - 1)]
    [InlineData(BufferSize)]
    public void An_ending_that_falls_across_two_reads_is_one_ending(int length)
    {
        var first = new string('a', length);
        Assert.Equal([first, "b"], Lines(first + "\r\nb", most: length));
    }

    [Theory]
    [InlineData(11)]
    [InlineData(3 * BufferSize)]
    public void A_line_that_is_too_long_is_null_and_the_next_is_read(int length) =>
        Assert.Equal([null, "b"], Lines(new string('a', length) + "\nb", most: 10));

    private static List<string?> Lines(string text, int most) => [.. LineReader.Lines(new StringReader(text), most)];
}
