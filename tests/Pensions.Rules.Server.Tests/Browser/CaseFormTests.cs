namespace Pensions.Rules.Server.Tests.Browser;

public sealed class CaseFormTests : PageTest
{
    private const string PayHistory = "/calculate/nhs-scotland/final-pay-control?example=Example 3";

    private static readonly (string Name, string Value)[] Case =
    [
        .. Aged79On(new LocalDate(2019, 9, 9)),
        ("lumpSum", "5000"),
    ];

    [Fact]
    public async Task A_second_click_finds_the_first_clicks_record()
    {
        var form = await GetAsync(FormPath);

        var first = await form.SubmitAsync(Case);
        var second = await form.SubmitAsync(Case);

        Assert.Equal(PathOf(first), PathOf(second));
    }

    [Fact]
    public async Task A_record_s_choice_is_chosen_on_its_form_by_its_code()
    {
        var id = Scratch.Json("calc", Members.Calculation, "--example", "D").Text("id");

        var form = await GetAsync($"/records/{id}/change");

        Assert.Equal("1995", form.Fields["section"]);
    }

    [Fact]
    public async Task The_same_form_gets_a_new_answer_once_new_factors_are_approved()
    {
        var form = await GetAsync(FormPath);
        await form.SubmitAsync(Case);
        Scratch.Release(Scratch.Reissue(10));

        var sheet = await form.SubmitAsync(Case);

        sheet.Words.Has("£500.00");
    }

    [Fact]
    public async Task A_case_goes_straight_through_when_its_own_release_asks_the_same_questions()
    {
        var relabelled = Scratch.EditedRules(Commutation.Rules, ("Conversion factor", "Factor"));
        Scratch.Release(relabelled, "--effective-from", "2020-04-01");
        var form = await GetAsync(FormPath);

        var sheet = await form.SubmitAsync(Case);

        sheet.Words.Has("£513.82", "Conversion factor");
    }

    [Fact]
    public async Task A_choice_left_on_one_releases_default_does_not_take_anothers()
    {
        ReleaseWithChoice(defaultJson: "true", from: "2019-01-01");
        ReleaseWithChoice(defaultJson: "false", from: "2020-01-01");
        var form = await GetAsync(FormPath);

        var again = await form.SubmitAsync(Case);
        var sheet = await again.SubmitAsync();

        again.Words.Has("ask other questions");
        sheet.Words.Has("Lives abroad no");
    }

    [Fact]
    public async Task Removing_a_row_moves_the_later_ones_up()
    {
        var form = await GetAsync(PayHistory);

        var again = await form.SubmitAsync(("form-action", "remove:pay:1"));

        Assert.Equal("4", again.Fields["pay.count"]);
        Assert.Equal(form.Fields["pay.2.amount"], again.Fields["pay.1.amount"]);
    }

    [Fact]
    public async Task Removing_a_row_that_is_not_there_only_shows_the_form_again()
    {
        var form = await GetAsync(PayHistory);

        var again = await form.SubmitAsync(("form-action", "remove:pay:9"));

        Assert.Equal("5", again.Fields["pay.count"]);
    }

    private void ReleaseWithChoice(string defaultJson, string from)
    {
        const string inputs = "\"inputs\": {";
        var choice = $$"""
            "abroad": { "type": "yes-no", "label": "Lives abroad", "default": {{defaultJson}} },
            """;
        var rules = Scratch.EditedRules(
            Commutation.Rules,
            (inputs, inputs + choice),
            ("lumpSum > 0", "lumpSum > 0 and not abroad")
        );
        File.Delete(Path.Combine(rules, "examples.json"));
        Scratch.Release(rules, "--effective-from", from);
    }
}
