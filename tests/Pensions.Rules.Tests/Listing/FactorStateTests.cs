using Pensions.Rules.Application.Calculations;

namespace Pensions.Rules.Tests.Listing;

/// <summary>The state of the factors that a calculation reads itself.</summary>
public sealed class FactorStateTests : ReadinessStore
{
    private const string Unconfirmed = """ "unconfirmed": true, """;
    private const string DueIn2023 = """ "reviewAfter": "2023-03-30", """;
    private const string WithdrawsT = """ "withdraws": ["T"], """;

    [Fact]
    public async Task A_calculation_that_reads_no_factors_is_current()
    {
        Scratch.Release(Workflow());

        Assert.Equal(ReadinessState.Current, await StateAsync());
    }

    [Theory]
    [InlineData("", ReadinessState.Current)]
    [InlineData(Unconfirmed, ReadinessState.Unconfirmed)]
    [InlineData(DueIn2023, ReadinessState.PastReview)]
    [InlineData(Unconfirmed + DueIn2023, ReadinessState.PastReview)]
    public async Task A_table_gives_its_state_to_the_calculation(string fields, ReadinessState state)
    {
        ReleaseReaderOf(Issue(fields: fields));

        Assert.Equal(state, await StateAsync());
    }

    [Theory]
    [InlineData(Unconfirmed, "2020-01-01")]
    [InlineData(DueIn2023, "2023-03-30")]
    public async Task A_need_has_the_date_of_the_release_or_of_the_review(string fields, string date)
    {
        ReleaseReaderOf(Issue(fields: fields));

        Assert.Equal(date, (await OnlyNeedAsync()).Date?.Iso());
    }

    [Theory]
    [InlineData(29, false)]
    [InlineData(30, true)]
    public async Task It_is_past_review_from_the_day_that_a_case_gets_the_notice(int day, bool isDue)
    {
        ReleaseReaderOf(Issue(fields: DueIn2023));
        var on = new LocalDate(2023, 3, day);

        var result = await Service.CalculateAsync(Main, $$"""{ "on": "{{on.Iso()}}" }""");

        Assert.Equal(isDue, result.Notices.Any(notice => notice.Code == "factors-may-be-superseded"));
        Assert.Equal(isDue, await StateAsync(on: on) == ReadinessState.PastReview);
    }

    [Fact]
    public async Task A_constant_has_its_own_review_date()
    {
        Scratch.Release(Issue(fields: """ "constants": { "c": { "value": 2, "reviewAfter": "2023-03-30" } }, """));
        Scratch.Release(Workflow(fields: NeedsSet, steps: """{ "let": "x", "be": "f.c" }"""));

        Assert.Equal(
            "Load the current issue of test/factors: constant c was due for review from 30 March 2023.",
            (await OnlyNeedAsync()).Message
        );
    }

    [Fact]
    public async Task A_table_that_it_never_reads_is_no_need()
    {
        ReleaseReaderOf(Issue("T U", DueIn2023));

        Assert.Equal(["T"], (await OnlyNeedAsync()).Tables);
    }

    [Fact]
    public async Task The_worst_need_comes_first_and_gives_the_state()
    {
        Scratch.Release(Issue("T", Unconfirmed));
        Scratch.Release(Issue("U", DueIn2023, from: "2021-01-01"));
        var steps = """{ "let": "t", "table": "f.T", "row": "1" }, { "let": "x", "table": "f.U", "row": "t * 2" }""";
        Scratch.Release(Workflow(fields: NeedsSet, steps: steps));

        var readiness = await ReadinessAsync();

        Assert.Equal(["U", "T"], readiness.Needs.SelectMany(need => need.Tables));
        Assert.Equal(ReadinessState.PastReview, readiness.State);
    }

    [Fact]
    public async Task A_table_that_starts_later_is_missing()
    {
        ReleaseReaderOf(Issue(from: "2030-01-01"));

        Assert.Equal(ReadinessState.Missing, await StateAsync());
    }

    [Fact]
    public async Task A_withdrawn_table_that_cases_still_need_is_missing()
    {
        ReleaseReaderOf(Issue());
        Scratch.Release(Issue("", WithdrawsT, from: "2024-01-01"));

        Assert.Equal(ReadinessState.Missing, await StateAsync());
        (await OnlyNeedAsync()).Message.Has("table T was withdrawn from 1 January 2024");
    }

    [Theory]
    [InlineData("f.rate == 0", "not-applicable", ReadinessState.Current)]
    [InlineData("f.rate > 0", "not-applicable", ReadinessState.Missing)]
    [InlineData("f.rate == 0 and yearOf(on) < 2021", "not-applicable", ReadinessState.Missing)]
    [InlineData("1 / f.rate > 0", "not-applicable", ReadinessState.Missing)]
    [InlineData("f.rate == 0", "no-factors", ReadinessState.Missing)]
    public async Task It_is_not_missed_where_constants_end_every_case(string when, string outcome, ReadinessState state)
    {
        Scratch.Release(Issue(fields: """ "constants": { "rate": 0 }, """));
        var stop = $$"""{ "stop": "{{outcome}}", "code": "ended", "when": "{{when}}", "message": "No charge." }""";
        Scratch.Release(Workflow(fields: NeedsSet, steps: $"{stop}, {ReadT}"));

        Scratch.Release(Issue("", WithdrawsT, from: "2024-01-01"));

        Assert.Equal(state, await StateAsync());
    }

    [Fact]
    public async Task Nobody_is_told_to_load_the_lifetime_allowance()
    {
        var readiness = await ReadinessAsync("nhs-ew/lifetime-allowance-debit");

        Assert.DoesNotContain(readiness.Needs, need => need.Set == "uk/tax-limits");
    }

    [Fact]
    public async Task Scotland_s_ERF1_must_be_loaded()
    {
        var readiness = await ReadinessAsync("nhs-scotland-2015/compulsory-early-retirement");

        Assert.Equal(ReadinessState.Missing, readiness.State);
        readiness.Needs[0].Message.Has("Load table ERF1 into nhs-scotland-2015/early-retirement.");
    }

    [Fact]
    public async Task A_draft_is_mentioned_and_changes_nothing()
    {
        Scratch.Release(Workflow(fields: MayLackT, steps: ReadT));

        var draft = Draft(Issue()).Text("id");

        Assert.Equal(ReadinessState.Missing, await StateAsync());
        (await OnlyNeedAsync()).Message.Has($"Draft {draft} waits for approval.");
    }

    [Theory]
    [InlineData("U", "", "2024-01-01")]
    [InlineData("T", "", "2030-01-01")]
    [InlineData("", WithdrawsT, "2024-01-01")]
    public async Task A_draft_that_would_not_meet_the_need_is_not(string tables, string fields, string from)
    {
        ReleaseReaderOf(Issue(fields: DueIn2023));

        Draft(Issue(tables, fields, from));

        Assert.Empty((await OnlyNeedAsync()).WaitingDrafts);
    }

    [Fact]
    public async Task An_open_service_sees_an_approval_at_once()
    {
        Scratch.Release(Workflow(fields: MayLackT, steps: ReadT));
        Assert.Equal(ReadinessState.Missing, await StateAsync());

        Scratch.Release(Issue());

        Assert.Equal(ReadinessState.Current, await StateAsync());
    }

    [Fact]
    public async Task It_does_not_give_one_date_s_list_for_another()
    {
        ReleaseReaderOf(Issue(fields: DueIn2023));
        Assert.Equal(ReadinessState.PastReview, await StateAsync());

        Assert.Equal(ReadinessState.Current, await StateAsync(on: new LocalDate(2022, 1, 1)));
    }

    [Fact]
    public async Task The_list_is_kept_while_nothing_changes() =>
        Assert.Same(await Service.Calculations.ListAsync(Day), await Service.Calculations.ListAsync(Day));

    private void ReleaseReaderOf(string issue)
    {
        Scratch.Release(issue);
        Scratch.Release(Workflow(fields: NeedsSet, steps: ReadT));
    }
}
