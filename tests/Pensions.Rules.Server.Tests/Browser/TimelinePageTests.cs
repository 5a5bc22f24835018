using System.Text.RegularExpressions;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>The Factors page, and the chart of a table.</summary>
public sealed class TimelinePageTests : PageTest
{
    [Fact]
    public async Task As_known_at_an_earlier_time_a_later_release_is_not_there()
    {
        var first = Scratch.Release(Scratch.Reissue(10, "2030-01-01"));
        var knownAt = Scratch.Json("release", "show", first).Get("approved").Text("at")!;
        await Task.Delay(TimeSpan.FromSeconds(1));
        var second = Scratch.Release(Scratch.Reissue(11, "2031-01-01"));

        var page = await GetAsync("/factors?knownAt=" + Uri.EscapeDataString(knownAt));

        page.Words.Has(first);
        page.Words.Lacks(second);
    }

    [Theory]
    [InlineData("yesterday")]
    [InlineData("2190-01-01")]
    public async Task A_known_at_that_cannot_be_used_is_an_error_on_the_form(string knownAt)
    {
        var page = await GetAsync("/factors?knownAt=" + knownAt);

        Assert.Equal(400, page.Status);
        page.Words.Has("Known at", "As known at (optional)");
    }

    [Fact]
    public async Task Before_the_store_was_created_there_is_nothing() =>
        (await GetAsync("/factors?knownAt=2001-01-01")).Words.Has("had not been created");

    [Fact]
    public async Task Of_two_releases_of_one_date_the_one_approved_last_governs()
    {
        var importedFirst = Scratch.Draft(Scratch.Reissue(10, "2030-01-01"));
        var approvedFirst = Scratch.Release(Scratch.Reissue(11, "2030-01-01"));
        Scratch.Json("release", "approve", importedFirst, "--accept-warnings", "Checked", "--as", "approver");

        var page = await GetAsync("/factors");

        page.Words.Has($"Governs INVCOMM1 in place of {approvedFirst}", $"Replaced by {importedFirst}");
    }

    [Fact]
    public async Task A_lifted_suspension_stays()
    {
        Scratch.Json("suspend", Commutation.Calculation, "--from", "2023-03-30", "--reason", "Review");
        Scratch.Json("resume", Commutation.Calculation, "--as", "manager");
        Scratch.Json("release", "approve", Commutation.Calculation, "--as", "approver");

        (await GetAsync("/factors")).Words.Has("Lifted on", "for dates from 30 March 2023");
    }

    [Fact]
    public async Task A_rejected_draft_leaves_the_page_as_it_was()
    {
        var before = await GetAsync("/factors");
        var draft = Scratch.Draft(Scratch.Reissue(10, "2190-01-01"));
        Scratch.Json("release", "reject", draft, "--reason", "Wrong year");

        Assert.Equal(before.Words, (await GetAsync("/factors")).Words);
    }

    [Fact]
    public async Task A_long_history_is_cut_short_with_a_link_to_the_whole()
    {
        var ids = Enumerable.Range(2030, 10).Select(ReleaseFor).ToList();

        var overview = await GetAsync("/factors");
        var whole = await GetAsync("/factors?set=" + Commutation.Set);

        overview.Words.Lacks(ids[0]);
        overview.Words.Has("This leaves out 2 releases.", $"Show the whole history of {Commutation.Set}");
        whole.Words.Has([.. ids]);
    }

    [Fact]
    public async Task A_chart_has_a_curve_for_each_of_six_columns()
    {
        var page = await ChartOfAsync(columns: 6);

        Assert.Equal(6, Regex.Matches(page.Html, "curve-[0-9]+").DistinctBy(match => match.Value).Count());
    }

    [Fact]
    public async Task A_chart_names_the_columns_that_it_has_no_room_for() =>
        (await ChartOfAsync(columns: 10)).Words.Has("It leaves out Kind 9, Kind 10.");

    [Fact]
    public async Task A_chart_names_a_column_that_makes_no_curve() =>
        (await TablePageAsync("Age,Full,Single\n60,1.5,2.5\n61,1.4,\n")).Words.Has("The chart leaves out Single");

    private string ReleaseFor(int year) =>
        Scratch.Release(Scratch.Reissue(10 + ((year - 2030) * 0.01m), $"{year.Digits()}-01-01"));

    private Task<ShownPage> ChartOfAsync(int columns)
    {
        var numbers = Enumerable.Range(1, columns).Select(number => number.Digits()).ToList();
        var headings = string.Join(',', numbers.Select(number => "Kind " + number));
        var figures = string.Join(',', numbers);
        return TablePageAsync($"Age,{headings}\n60,{figures}\n61,{figures}\n");
    }

    private Task<ShownPage> TablePageAsync(string csv)
    {
        Scratch.Release(Scratch.Write("T.csv", csv), "--set", "test/wide", "--effective-from", "2020-01-01");
        return GetAsync("/factors/test/wide/T");
    }
}
