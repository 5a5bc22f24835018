using Pensions.Rules.Application.Calculations;

namespace Pensions.Rules.Tests.Listing;

public class ItemNameTests
{
    [Theory]
    [InlineData("T3 T1 T2", "T1, T2 and T3")]
    [InlineData("T10 T9 T11 T8", "T8 to T11")]
    [InlineData("T08 T09 T10 T11", "T08 to T11")]
    [InlineData("T1 T2 T4 T5", "T1, T2, T4 and T5")]
    [InlineData("A1 A2 B3 B4", "A1, A2, B3 and B4")]
    [InlineData("T99999999999999999999 T", "T and T99999999999999999999")]
    public void Only_an_unbroken_run_is_shortened(string names, string words) =>
        Assert.Equal(words, ItemNames.InWords(ItemNames.InOrder(names.Split(' '))));
}
