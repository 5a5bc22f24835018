using Pensions.Rules.Definitions;

namespace Pensions.Rules.Tests.Language;

public class WithoutNoticesTests
{
    private static readonly Release Inner = Workflow(
        "test/inner",
        """
        { "notice": "large", "level": "check", "message": "It is large." },
        { "notice": "odd", "message": "It is odd." },
        { "stop": "refer", "code": "late", "when": "yearOf(on) > 2030", "message": "It is late." },
        { "let": "x", "be": "1" }
        """
    );

    private static readonly Release Middle = Workflow(
        "test/middle",
        """{ "let": "inner", "call": "test/inner", "pass": ["on"] }, { "let": "x", "be": "inner.x" }"""
    );

    [Fact]
    public void Only_the_notices_named_are_left_out_however_deep_they_are()
    {
        var run = Workbench.Evaluate("""{ "on": "2020-01-01" }""", Caller("large"), Middle, Inner);

        Assert.Equal("odd", Assert.Single(run.Notices).Code);
    }

    [Fact]
    public void A_stop_is_never_left_out()
    {
        var run = Workbench.Evaluate("""{ "on": "2031-01-01" }""", Caller("late"), Middle, Inner);

        Assert.Equal("late", run.Notices[0].Code);
    }

    [Fact]
    public void A_code_that_a_deeper_workflow_gives_is_known() =>
        Assert.Empty(Workbench.Check(Caller("large"), Middle, Inner));

    [Fact]
    public void A_misspelt_code_is_a_warning_that_suggests_the_right_one() =>
        Workbench.Mistakes(Caller("larg"), Middle, Inner).Has("unknown-notice", "Did you mean 'large'?");

    private static Release Caller(string code) =>
        Workflow(
            "test/main",
            $$"""
            { "let": "middle", "call": "test/middle", "pass": ["on"], "withoutNotices": ["{{code}}"] },
            { "let": "x", "be": "middle.x" }
            """
        );

    private static Release Workflow(string name, string steps)
    {
        var json = $$"""
            { "name": "{{name}}", "title": "{{name}}", "language": 2, "effectiveDate": "on",
              "inputs": { "on": { "type": "date", "label": "Date" } }, "steps": [{{steps}}], "outputs": ["x"] }
            """;
        return Release.Of(new WorkflowSource(JsonText.Parse(json, "test"), null, new LocalDate(2000, 1, 1)));
    }
}
