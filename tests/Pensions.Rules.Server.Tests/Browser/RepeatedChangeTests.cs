namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>"Change and recalculate", opened a second time as Back opens it.</summary>
public sealed class RepeatedChangeTests : PageTest
{
    [Theory]
    [InlineData("6000", 2)]
    [InlineData("7000", 3)]
    public async Task Only_another_change_makes_another_record(string secondSum, long records)
    {
        var path = $"/records/{Scratch.Calculate().Text("id")}/change";
        await (await GetAsync(path)).SubmitAsync(("lumpSum", "6000"), ("replaces-old", "keep"));

        await (await GetAsync(path)).SubmitAsync(("lumpSum", secondSum), ("replaces-old", "keep"));

        Assert.Equal(records, Scratch.Query<long>("SELECT count(*) FROM personal"));
    }
}
