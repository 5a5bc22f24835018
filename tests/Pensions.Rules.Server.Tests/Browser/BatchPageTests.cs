namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>What a finished batch's page says of checks. Its report has been stored and read back by then.</summary>
public sealed class BatchPageTests : PageTest
{
    private const string AmberPanel = "class=\"panel none\"";

    private static readonly string OneDoubtful = LumpSums.Csv(LumpSums.Sound("SOUND-1"), LumpSums.Doubtful("DOUBT-1"));

    [Fact]
    public async Task A_batch_with_a_doubtful_case_is_not_green()
    {
        var page = await FinishedAsync(LumpSums.Calculation, OneDoubtful);

        page.Html.Has(AmberPanel, "Check before use: 1 case");
    }

    [Fact]
    public async Task Only_the_doubtful_case_is_listed()
    {
        var page = await FinishedAsync(LumpSums.Calculation, OneDoubtful);

        page.Words.Has("Cases to check", "3 DOUBT-1");
        page.Words.Lacks("SOUND-1");
    }

    [Fact]
    public async Task A_check_about_the_factors_is_shown_apart()
    {
        var cases = await File.ReadAllTextAsync(Repository.At("docs", "samples", "members.csv"));

        var page = await FinishedAsync(Commutation.Calculation, cases);

        page.Words.Has("Check the factors", "3 cases: Factors of");
        page.Html.Lacks(AmberPanel);
    }

    private async Task<ShownPage> FinishedAsync(string calculation, string csv)
    {
        var form = await GetAsync("/batches");
        var page = await form.UploadAsync("/batches", "cases.csv", csv, ("calculation", calculation));
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (page.Html.Contains("<progress", StringComparison.Ordinal))
        {
            await Task.Delay(50, patience.Token);
            page = await GetAsync(PathOf(page));
        }

        return page;
    }
}
