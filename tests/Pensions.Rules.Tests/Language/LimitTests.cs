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

    [Theory]
    [InlineData(500)]
    [InlineData(501)]
    public void A_workflow_has_at_most_500_steps(int count)
    {
        var workflow = Workflow(
            string.Concat(
                Enumerable
                    .Range(1, count - 1)
                    .Select(n => $$"""{ "let": "s{{n}}", "be": "{{(n == 1 ? "0" : $"s{n - 1}")}} + 1" },""")
            ) + Let("s499 + 1")
        );
        if (count > 500)
            Mistakes(workflow).Has("at most 500 steps");
        else
            Assert.Equal("500", Evaluate("{}", workflow).Answer());
    }

    [Theory]
    [InlineData(8, false, "")]
    [InlineData(9, false, "8 deep")]
    [InlineData(2, true, "circular")]
    public void Calls_go_at_most_8_deep_and_never_in_a_circle(int calls, bool circle, string mistake)
    {
        static string Calling(int n) => $$"""{ "let": "c", "call": "test/w{{n}}" }, {{Let("c.x + 1")}}""";
        Release[] chain =
        [
            .. Enumerable
                .Range(0, calls + 1)
                .Select(n =>
                    Workflow(
                        n < calls ? Calling(n + 1)
                            : circle ? Calling(0)
                            : Let("0"),
                        $"test/w{n}"
                    )
                ),
        ];
        if (mistake == "")
            Assert.Equal("8", Evaluate("{}", chain).Answer());
        else
            Mistakes(chain).Has(mistake);
    }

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
    public void A_list_has_at_most_200_items()
    {
        Assert.Equal("200", ValueOf("pay.Count()", Pay(200)));
        Evaluate(Pay(201), Workflow(Let("1"))).Notices.Single().Message.Has("at most 200 items");
    }

    [Fact]
    public void A_case_is_at_most_1_MB() =>
        Assert
            .Throws<PensionsException>(() => RawCase.Parse("{}" + new string(' ', 1024 * 1024), "case.json"))
            .Message.Has("case.json", "1 MB");

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    private static string Pay(int items) =>
        JsonSerializer.Serialize(new { pay = Enumerable.Range(0, items).Select(year => new { year }) });
}
