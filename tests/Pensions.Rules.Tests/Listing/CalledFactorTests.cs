using Pensions.Rules.Application.Calculations;

namespace Pensions.Rules.Tests.Listing;

/// <summary>The factors that a calculation reads through the workflows that it calls.</summary>
public sealed class CalledFactorTests : ReadinessStore
{
    private static readonly string[] Thirteen =
    [
        .. "C1 C2 C3 C4 C5 C6 C7 C8 C9 C10-pension C10-cash C11 C12".Split(' '),
    ];

    [Theory]
    [InlineData(Call, ReadinessState.Missing)]
    [InlineData(CaughtCall, ReadinessState.Current)]
    public async Task An_absent_optional_table_counts_unless_the_call_is_caught(string call, ReadinessState state)
    {
        Scratch.Release(Workflow(Callee, Shared + MayLackT, ReadT));
        Scratch.Release(Workflow(steps: call));

        Assert.Equal(state, await StateAsync());
    }

    [Fact]
    public async Task It_is_then_one_that_a_manager_may_load_however_deep_it_lies()
    {
        Scratch.Release(Workflow("test/inner", Shared + MayLackT, ReadT));
        Scratch.Release(Workflow(Callee, Shared, Call.Replace(Callee, "test/inner", StringComparison.Ordinal)));
        Scratch.Release(Workflow(steps: CaughtCall));

        var need = await OnlyNeedAsync();

        Assert.True(need.Optional);
        Assert.Equal("A manager may load table T into test/factors. Cases are worked without it.", need.Message);
    }

    [Fact]
    public async Task It_must_be_loaded_if_another_call_is_not_caught()
    {
        Scratch.Release(Workflow(Callee, Shared + MayLackT, ReadT));
        var steps = $$"""
            { "let": "tried", "call": "{{Callee}}", "pass": ["on"], "catch": true },
            { "let": "c", "call": "{{Callee}}", "pass": ["on"] },
            { "let": "x", "be": "has(tried.x) ? tried.x : c.x" }
            """;
        Scratch.Release(Workflow(steps: steps));

        Assert.False((await OnlyNeedAsync()).Optional);
    }

    [Fact]
    public async Task Once_it_is_loaded_it_counts_as_any_other()
    {
        Scratch.Release(Workflow(Callee, Shared + MayLackT, ReadT));
        Scratch.Release(Workflow(steps: CaughtCall));

        Scratch.Release(Issue(fields: """ "reviewAfter": "2023-03-30", """));

        Assert.Equal(ReadinessState.PastReview, await StateAsync());
    }

    [Fact]
    public async Task A_table_that_is_not_optional_counts_under_a_caught_call()
    {
        Scratch.Release(Issue(from: "2030-01-01"));
        Scratch.Release(Workflow(Callee, Shared + NeedsSet, ReadT));
        Scratch.Release(Workflow(steps: CaughtCall));

        Assert.Equal(ReadinessState.Missing, await StateAsync());
    }

    [Fact]
    public async Task What_a_lender_reads_does_not_count()
    {
        var check = """ "checks": [{ "input": "on", "invalid": "yearOf(on) < 2000", "message": "Too early." }], """;
        Scratch.Release(Workflow(Callee, MayLackT + check, ReadT));
        Scratch.Release(Workflow(fields: $""" "checks": ["{Callee}"], """));

        Assert.Equal(ReadinessState.Current, await StateAsync());
    }

    [Fact]
    public async Task A_method_needs_the_set_that_it_is_given_and_not_its_own()
    {
        GiveMethodASetWithNoRelease();

        Assert.Equal(
            "Load tables C1 to C9, C10-cash, C10-pension, C11 and C12 into test/factors. "
                + "A case that needs them gets no figure until then.",
            (await OnlyNeedAsync()).Message
        );
    }

    [Fact]
    public async Task Once_some_are_loaded_only_the_rest_are_named()
    {
        GiveMethodASetWithNoRelease();

        Scratch.Release(Issue("C3 C10-pension C10-cash C12"));

        (await OnlyNeedAsync()).Message.Has("Load tables C1, C2, C4 to C9 and C11 into");
    }

    [Fact]
    public async Task A_need_is_said_once_for_all_the_calculations_that_have_it()
    {
        Scratch.Release(Workflow(Callee, MayLackT, ReadT));
        Scratch.Release(Workflow(steps: Call));

        var list = await Service.Calculations.ListAsync(Day);

        Assert.Equal([Callee, Main], Assert.Single(list.ToLoad!, shared => shared.Need.Set == Set).Calculations);
    }

    private void GiveMethodASetWithNoRelease()
    {
        var tables = string.Join(", ", Thirteen.Select(name => $$""" "{{name}}": { "key": "whole" } """));
        var ownSet = $$""" "factorSets": { "m": { "set": "test/own", "optionalTables": { {{tables}} } } }, """;
        var choices = Thirteen.Select((name, day) => $$"""{ "when": "dayOf(on) == {{day}}", "table": "m.{{name}}" }""");
        var lookUp = $$"""{ "let": "x", "table": [{{string.Join(", ", choices)}}], "row": "1" }""";
        Scratch.Release(Workflow(Callee, Shared + ownSet, lookUp));

        var call = $$"""
            { "let": "c", "call": "{{Callee}}", "pass": ["on"], "sets": { "m": "f" } }, { "let": "x", "be": "c.x" }
            """;
        Scratch.Release(Workflow(fields: NeedsSet, steps: call));
    }
}
