using static Pensions.Rules.Tests.Language.Workbench;

namespace Pensions.Rules.Tests.Language;

/// <summary>What RulesEngine's language would get wrong if it were used bare.</summary>
public class TrapTests
{
    [Theory]
    [InlineData("0.1 + 0.2", "0.3")]
    [InlineData("0.1 + 0.2 == 0.3", "true")]
    [InlineData("pension * (months / 12)", "600.00")]
    [InlineData("1 / 2", "0.5")]
    [InlineData("2147483647 + 1", "2147483648")]
    [InlineData("pence(0.125)", "0.13")]
    [InlineData("pence(-0.125)", "-0.13")]
    [InlineData("pounds(2.5)", "3.00")]
    [InlineData("kind == 'early' and kind != \"late\"", "true")]
    [InlineData("'it 1.5 pence(x)'", "\"it 1.5 pence(x)\"")]
    public void Arithmetic_is_exact_decimal(string expression, string expected) =>
        Assert.Equal(expected, ValueOf(expression));

    [Fact]
    public void A_literal_keeps_its_own_scale_whatever_was_parsed_before() =>
        Assert.Equal(["7.5", "7.500", "7.5"], new[] { "7.5", "7.500", "7.5" }.Select(literal => ValueOf(literal)));

    [Fact]
    public void An_input_never_passes_through_a_double() =>
        Assert.Equal("0.100000000000001", ValueOf("months", """{ "months": 0.100000000000001 }"""));

    [Theory]
    [InlineData("extra > 0")]
    [InlineData("has(extra) or extra > 0")]
    [InlineData("has(extra) ? 0 : extra")]
    [InlineData("pay.Sum(p => p.days)")]
    [InlineData("pay.Any(p => has(p.days)) and pay.Any(p => p.days > 0)")]
    public void An_optional_value_must_be_guarded(string expression) =>
        Mistakes(Workflow(Let(expression))).Has("unguarded");

    [Theory]
    [InlineData("has(extra) and extra > 0", "false")]
    [InlineData("not has(extra) or extra > 0", "true")]
    [InlineData("has(extra) ? extra : 7", "7.00")]
    public void A_guarded_value_may_be_absent(string expression, string expected) =>
        Assert.Equal(expected, ValueOf(expression));

    [Theory]
    [InlineData("pension / (months - 6)", "divides by nil")]
    [InlineData("9999999999999999999999999999 * pension", "too large")]
    [InlineData("addMonths(on, 1.5)", "1.5 is not a whole number")]
    [InlineData("date(2021, 2, 29)", "out of range")]
    [InlineData("pay.First().year", "no such item")]
    public void A_fault_names_its_step_and_gives_no_answer(string expression, string cause) =>
        Fault(expression).Has("test/main, step 'x'", cause);

    [Theory]
    [InlineData("DateTime.Now")]
    [InlineData("Guid.NewGuid()")]
    [InlineData("Math.Round(pension)")]
    [InlineData("pension.GetType().Assembly")]
    [InlineData("on.Year")]
    [InlineData("kind.Length")]
    [InlineData("pension.ToString()")]
    [InlineData("'a' + pension")]
    [InlineData("1e3")]
    [InlineData("1.5d")]
    [InlineData("null")]
    [InlineData("it")]
    [InlineData("new (pension as x)")]
    [InlineData("Pension")]
    [InlineData("PENCE(pension)")]
    [InlineData("pay.sum(p => p.year)")]
    [InlineData("pay.Any(true)")]
    public void Only_the_language_s_own_names_are_allowed(string expression) =>
        Mistakes(Workflow(Let(expression))).Has("step 'x'");

    [Fact]
    public void Nothing_of_one_case_is_left_for_the_next()
    {
        Assert.Equal("5.00", ValueOf("has(extra) ? extra : 7", """{ "extra": 5 }"""));
        Assert.Equal("7.00", ValueOf("has(extra) ? extra : 7"));
        Fault("pension / 0", """{ "extra": 5 }""");
        Assert.Equal("7.00", ValueOf("has(extra) ? extra : 7"));
    }

    [Fact]
    public void A_field_of_an_item_must_be_qualified() =>
        Mistakes(Workflow(Let("pay.Sum(p => year)"))).Has("Did you mean 'p.year'?");

    [Fact]
    public void Nested_lambdas_each_keep_their_own_item() =>
        Assert.Equal(
            "[2,1,0]",
            ValueOf(
                "pay.Select(p => pay.Count(q => q.year > p.year))",
                """{ "pay": [{ "year": 1 }, { "year": 2 }, { "year": 3 }] }"""
            )
        );

    [Fact]
    public void An_unknown_field_of_the_file_is_not_dropped() =>
        Mistakes(Workflow("""{ "let": "x", "be": "1", "wehn": "false" }"""))
            .Has("'wehn' is not a field here. Did you mean 'when'?");

    [Fact]
    public void A_message_does_not_follow_the_culture() =>
        Assert.Equal(
            "£1,200.00 at 0.220 on 31 January 2020",
            Evaluate("{}", Workflow(Let("1") + """, { "notice": "n", "message": "{pension} at {f.rate} on {on}" }"""))
                .Notices[0]
                .Message
        );
}
