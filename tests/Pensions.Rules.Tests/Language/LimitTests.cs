using static Pensions.Rules.Tests.Language.Workbench;

namespace Pensions.Rules.Tests.Language;

public class LimitTests
{
    [Theory]
    [InlineData("abs(", "1", ")", 200, "32 deep")]
    [InlineData("(", "1", ")", 33, "32 deep")]
    [InlineData("!", "true", "", 1500, "32 deep")]
    [InlineData("!", "true", "", 20_000, "2,000 characters")]
    [InlineData("true?1:", "1", "", 250, "32 deep")]
    public void An_expression_too_deep_or_long_is_refused_before_it_is_parsed(
        string before,
        string middle,
        string after,
        int times,
        string limit
    ) => Mistakes(Workflow(Let(Repeat(before, times) + middle + Repeat(after, times)))).Has("limit", limit);

    [Fact]
    public void The_longest_expression_runs() => Assert.Equal("1000", ValueOf("1" + Repeat("+1", 999)));

    [Fact]
    public void A_workflow_may_have_500_steps() => Assert.Equal("500", Evaluate("{}", CountingSteps(500)).Answer());

    [Fact]
    public void A_workflow_of_501_steps_is_refused() => Mistakes(CountingSteps(501)).Has("at most 500 steps");

    [Fact]
    public void Calls_may_go_8_deep() => Assert.Equal("8", Evaluate("{}", ChainOfCalls(8, Let("0"))).Answer());

    [Fact]
    public void Calls_9_deep_are_refused() => Mistakes(ChainOfCalls(9, Let("0"))).Has("8 deep");

    [Fact]
    public void Calls_in_a_circle_are_refused() => Mistakes(ChainOfCalls(2, Calling(0))).Has("circular");

    [Fact]
    public void Lambda_turns_count_against_the_budget() =>
        Fault("pay.Sum(a => pay.Sum(b => pay.Sum(c => pay.Sum(d => 1))))", Pay(200)).Has("limit of 1,000,000");

    [Fact]
    public void A_vast_range_counts_against_the_budget() =>
        Assert
            .Throws<PensionsException>(() =>
                Evaluate(
                    "{}",
                    Workflow("""{ "let": "x", "each": "n", "from": "1", "to": "2000000000", "yield": "n" }""")
                )
            )
            .Message.Has("limit of 1,000,000");

    [Fact]
    public void A_list_may_have_200_items() => Assert.Equal("200", ValueOf("pay.Count()", Pay(200)));

    [Fact]
    public void A_list_of_201_items_is_refused() =>
        Evaluate(Pay(201), Workflow(Let("1"))).Notices.Single().Message.Has("at most 200 items");

    [Fact]
    public void A_case_is_at_most_1_MB() =>
        Assert
            .Throws<PensionsException>(() => RawCase.Parse("{}" + new string(' ', 1024 * 1024), "case.json"))
            .Message.Has("case.json", "1 MB");

    /// <summary>Each step adds one to the step before it.</summary>
    private static Release CountingSteps(int count)
    {
        var steps = new List<string> { """{ "let": "s1", "be": "0 + 1" }""" };
        for (var n = 2; n < count; n++)
        {
            steps.Add($$"""{ "let": "s{{n}}", "be": "s{{n - 1}} + 1" }""");
        }

        steps.Add(Let($"s{count - 1} + 1"));
        return Workflow(string.Join(',', steps));
    }

    /// <summary>Each workflow calls the next and adds one, and the last has these steps.</summary>
    private static Release[] ChainOfCalls(int calls, string lastSteps)
    {
        var callers = Enumerable.Range(0, calls).Select(n => Workflow(Calling(n + 1), $"test/w{n}"));
        return [.. callers, Workflow(lastSteps, $"test/w{calls}")];
    }

    private static string Calling(int n) => $$"""{ "let": "c", "call": "test/w{{n}}" }, {{Let("c.x + 1")}}""";

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private static string Pay(int items) =>
        JsonSerializer.Serialize(new { pay = Enumerable.Range(0, items).Select(year => new { year }) });
}
