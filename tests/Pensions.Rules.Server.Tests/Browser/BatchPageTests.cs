namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>What a finished batch's page says. Its report has been stored and read back by then.</summary>
public sealed class BatchPageTests : PageTest
{
    private const string AmberPanel = "class=\"panel none\"";

    private static readonly string OneDoubtful = LumpSums.Csv(LumpSums.Sound("SOUND-1"), LumpSums.Doubtful("DOUBT-1"));

    private static readonly string OneSound = LumpSums.Csv(LumpSums.Sound("SOUND-1"));

    private long Records => Scratch.Query<long>("SELECT count(*) FROM personal");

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
    public async Task Factors_that_are_past_review_are_shown_apart_and_are_not_green()
    {
        var cases = await File.ReadAllTextAsync(Repository.At("docs", "samples", "members.csv"));

        var page = await FinishedAsync(Commutation.Calculation, cases);

        page.Words.Has("Check the factors", "3 cases: Factors of");
        page.Html.Has(AmberPanel);
    }

    [Fact]
    public async Task A_batch_with_nothing_to_look_at_is_green()
    {
        var page = await FinishedAsync(LumpSums.Calculation, OneSound);

        Assert.Matches("class=\"panel ?\"", page.Html);
    }

    [Fact]
    public async Task A_batch_in_which_nobody_has_a_figure_says_so_and_has_no_total()
    {
        var page = await FinishedAsync(LumpSums.Calculation, LumpSums.Csv(LumpSums.Sound("EARLY-1", on: "2001-01-01")));

        page.Html.Has("class=\"panel bad\"");
        page.Words.Has("0 of 1 case has a figure", "2 EARLY-1 No factors.", "there are no totals");
        page.Words.Lacks("£0.00");
    }

    [Fact]
    public async Task The_same_person_s_same_file_is_one_batch()
    {
        await FinishedAsync(LumpSums.Calculation, OneSound);

        var page = await FinishedAsync(LumpSums.Calculation, OneSound, ("results", "csv"));

        Assert.Equal(1, Records);
        page.Words.Has("You had sent this file before");
        Assert.Equal(2, (await GetAsync("/batches")).Words.Split("cases.csv").Length);
    }

    [Theory]
    [InlineData("again", "yes")]
    [InlineData("quote", "yes")]
    [InlineData("inputs", "pensionDebit = 0")]
    public async Task With_other_options_it_is_another(string option, string value)
    {
        await FinishedAsync(LumpSums.Calculation, OneSound);

        await FinishedAsync(LumpSums.Calculation, OneSound, (option, value));

        Assert.Equal(2, Records);
    }

    [Fact]
    public async Task Another_person_s_is_another()
    {
        await FinishedAsync(LumpSums.Calculation, OneSound);
        using var colleague = await Service.SignedInAsync("colleague", "caller");
        var form = await ShownPage.GetAsync(colleague, "/batches");

        var page = await form.UploadAsync("/batches", "cases.csv", OneSound, ("calculation", LumpSums.Calculation));
        await UntilFinishedAsync(page, path => ShownPage.GetAsync(colleague, path));

        Assert.Equal(2, Records);
    }

    [Fact]
    public async Task Over_the_API_the_same_file_is_still_a_new_batch()
    {
        using var payroll = Service.As("payroll", "caller");
        var start = "POST /v1/batches?calculation=" + LumpSums.Calculation;

        await payroll.JobAsync(start, Client.Text(OneSound, "text/csv"));
        await payroll.JobAsync(start, Client.Text(OneSound, "text/csv"));

        Assert.Equal(2, Records);
    }

    [Fact]
    public async Task A_second_click_on_a_new_batch_finds_the_first()
    {
        var form = await GetAsync("/batches");
        (string, string)[] fields = [("calculation", LumpSums.Calculation), ("again", "yes")];

        var first = await form.UploadAsync("/batches", "cases.csv", OneSound, fields);
        var second = await form.UploadAsync("/batches", "cases.csv", OneSound, fields);

        Assert.Equal(PathOf(first), PathOf(second));
    }

    [Theory]
    [InlineData("vary-values", "1/9/2020, 1/10/2020", "Put a semicolon between")]
    [InlineData("vary-values", "31/9/2020", "is not a day in the calendar")]
    [InlineData("vary-input", "Pension a year", "Enter the values to compare")]
    [InlineData("inputs", "2008", "needs a heading, an equals sign and a value")]
    [InlineData("keep", "Name", "There is no column 'Name'")]
    public async Task A_slip_in_an_option_is_explained_and_what_was_typed_stays(
        string option,
        string value,
        string cause
    )
    {
        var page = await FinishedAsync(LumpSums.Calculation, OneSound, (option, value));

        page.Words.Has(cause);
        Assert.Equal(value, page.Fields[option]);
    }

    [Theory]
    [InlineData("/results")]
    [InlineData("/failed")]
    public async Task A_CSV_file_from_a_page_has_one_byte_order_mark(string file)
    {
        var cases = LumpSums.Csv(LumpSums.Sound("A", debit: "£?"));
        var page = await FinishedAsync(LumpSums.Calculation, cases, ("results", "csv"));

        var download = await GetAsync(PathOf(page) + file);

        var bytes = await download.Answer.Message.Content.ReadAsByteArrayAsync();
        Assert.StartsWith("\uFEFFreference,", Encoding.UTF8.GetString(bytes), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("/failed")]
    [InlineData("/sheets")]
    public async Task Nobody_else_can_download_its_files(string file)
    {
        var page = await FinishedAsync(LumpSums.Calculation, OneSound + "BAD,2008,?\n");
        using var colleague = await Service.SignedInAsync("colleague", "caller");

        await colleague.ExpectAsync(404, $"GET {PathOf(page)}{file}");
    }

    private static async Task<ShownPage> UntilFinishedAsync(ShownPage page, Func<string, Task<ShownPage>> get)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (page.Html.Contains("<progress", StringComparison.Ordinal))
        {
            await Task.Delay(50, patience.Token);
            page = await get(PathOf(page));
        }

        return page;
    }

    private async Task<ShownPage> FinishedAsync(string calculation, string csv, params (string, string)[] options)
    {
        var form = await GetAsync("/batches");
        var page = await form.UploadAsync("/batches", "cases.csv", csv, [("calculation", calculation), .. options]);
        return await UntilFinishedAsync(page, GetAsync);
    }
}
