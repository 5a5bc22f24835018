namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>Rules that rename an input have been approved, but do not take effect for years.</summary>
public sealed class ComingRulesTests : PageTest
{
    private const string OldName = "lumpSum";
    private const string NewName = "cashSum";
    private const string RulesPath = "/rules/" + Commutation.Calculation;
    private const string TemplatePath = "/batches/template?format=csv&template=" + Commutation.Calculation;

    /// <summary>It is always ahead, so that the tests do not expire.</summary>
    private static readonly LocalDate Change = new(DateTime.UtcNow.Year + 4, 4, 1);
    private static readonly LocalDate DayBefore = Change.PlusDays(-1);
    private static readonly LocalDate LaterDay = Change.PlusDays(100);

    [Theory]
    [InlineData(FormPath)]
    [InlineData(RulesPath)]
    [InlineData(TemplatePath)]
    public async Task Without_a_date_it_is_todays_release_that_is_described(string path)
    {
        var page = await GetAsync(path);

        page.Html.Has(OldName);
        page.Html.Lacks(NewName);
    }

    [Theory]
    [InlineData(FormPath + "?")]
    [InlineData(RulesPath + "?")]
    [InlineData(TemplatePath + "&")]
    public async Task What_is_described_changes_on_the_day(string start)
    {
        var before = await GetAsync($"{start}on={Display.Iso(DayBefore)}");
        var after = await GetAsync($"{start}on={Display.Iso(Change)}");

        before.Html.Has(OldName);
        before.Html.Lacks(NewName);
        after.Html.Has(NewName);
        after.Html.Lacks(OldName);
    }

    [Theory]
    [InlineData(FormPath)]
    [InlineData(RulesPath)]
    [InlineData("/batches")]
    public async Task The_coming_release_is_mentioned_by_its_date_until_it_is_the_one_shown(string path)
    {
        var mention = $"New rules take effect on {Display.Date(Change)}.";

        var today = await GetAsync(path);
        var then = await GetAsync(On(path, Change));

        today.Html.Has(mention, $"href=\"{On(path, Change)}\"");
        then.Html.Lacks(mention);
    }

    [Fact]
    public async Task The_batch_page_asks_for_the_template_of_its_date()
    {
        var page = await GetAsync(On("/batches", Change));

        Assert.Equal(On("/batches", Change), page.Target);
    }

    [Theory]
    [InlineData(FormPath)]
    [InlineData(RulesPath)]
    public async Task A_date_before_the_first_release_is_not_said_to_have_rules(string path)
    {
        var page = await GetAsync(path + "?on=2018-10-28");

        page.Words.Has("No rules are in force on 28 October 2018. These are the first, from 29 October 2018.");
        page.Words.Lacks("This follows the rules in force");
    }

    [Fact]
    public async Task A_date_that_is_none_is_refused()
    {
        var page = await GetAsync(FormPath + "?on=soon");

        Assert.Equal(400, page.Status);
        page.Words.Has("'soon' is not a date");
    }

    [Fact]
    public async Task Todays_form_works_a_case_of_the_day_before()
    {
        var form = await GetAsync(FormPath);

        var sheet = await form.SubmitAsync([.. Aged79On(DayBefore), (OldName, "5000")]);

        sheet.Words.Has("£513.82");
    }

    [Fact]
    public async Task The_later_form_works_a_later_case()
    {
        var sheet = await WorkLaterCaseAsync();

        sheet.Words.Has("£513.82");
    }

    [Fact]
    public async Task A_later_case_in_todays_form_is_asked_the_later_questions()
    {
        var form = await GetAsync(FormPath);

        var again = await form.SubmitAsync([.. Aged79On(LaterDay), (OldName, "5000")]);
        var sheet = await again.SubmitAsync((NewName, "5000"));

        again.Words.Has($"The rules in force on {Display.Date(LaterDay)} ask other questions");
        sheet.Words.Has("£513.82");
    }

    [Fact]
    public async Task An_earlier_case_in_the_later_form_is_asked_todays_questions()
    {
        var form = await GetAsync(On(FormPath, Change));

        var again = await form.SubmitAsync([.. Aged79On(DayBefore), (NewName, "5000")]);
        var sheet = await again.SubmitAsync((OldName, "5000"));

        Assert.Equal(FormPath, again.Target);
        sheet.Words.Has("£513.82");
    }

    [Fact]
    public async Task An_effective_date_decides_the_questions_in_place_of_the_cases_own()
    {
        var form = await GetAsync(FormPath);

        var again = await form.SubmitAsync([.. Aged79On(DayBefore), .. DateBoxes("as-at", Change), (OldName, "5000")]);

        Assert.Contains(NewName, again.Fields.Keys);
    }

    [Fact]
    public async Task An_example_of_the_later_form_runs_on_the_later_rules()
    {
        var form = await GetAsync(On(FormPath, Change) + "&example=Example J");

        var sheet = await form.SubmitAsync();

        sheet.Words.Has("Trial", "£513.82", $"Rules of {Commutation.Calculation} from {Display.Date(Change)}");
    }

    [Theory]
    [InlineData("change")]
    [InlineData("recalculate")]
    public async Task A_later_record_is_opened_in_its_own_form_with_no_date_of_the_members_in_an_address(string action)
    {
        var record = PathOf(await WorkLaterCaseAsync());

        var form = await GetAsync($"{record}/{action}");
        var result = await form.SubmitAsync((NewName, "10000"), ("replaces-old", "replace"));

        Assert.Equal("5,000.00", form.Fields[NewName]);
        form.Html.Lacks(Display.Iso(LaterDay));
        result.Words.Has("£1,027.64");
    }

    [Fact]
    public async Task An_example_of_the_later_rules_is_changed_in_their_form()
    {
        var example = await GetAsync(On(FormPath, Change) + "&example=Example J");
        var record = PathOf(await example.SubmitAsync());

        var form = await GetAsync($"{record}/change");

        Assert.Equal("5,000.00", form.Fields[NewName]);
    }

    private protected override void Arrange() =>
        Scratch.Release(
            Scratch.EditedRules(Commutation.Rules, (OldName, NewName)),
            "--effective-from",
            Display.Iso(Change)
        );

    private static string On(string path, LocalDate date) => $"{path}?on={Display.Iso(date)}";

    private async Task<ShownPage> WorkLaterCaseAsync()
    {
        var form = await GetAsync(On(FormPath, Change));
        return await form.SubmitAsync([.. Aged79On(LaterDay), (NewName, "5000")]);
    }
}
