using Pensions.Rules.Compiler;
using static Pensions.Rules.Tests.Language.Workbench;

namespace Pensions.Rules.Tests.Language;

public class StepTests
{
    private static readonly Release LookUp = Workflow("""{ "let": "x", "table": "f.AGES", "row": "months" }""");

    private static readonly Release Caller = Workflow(
        """{ "let": "c", "call": "test/callee", "with": { "months": "months + 1" } },""" + Let("c.x")
    );

    private static readonly Release Callee = Workflow(
        """
        { "notice": "seen", "message": "Seen." },
        { "stop": "not-permitted", "when": "months > 9", "code": "late", "message": "Too late." },
        { "let": "x", "be": "months" }
        """,
        "test/callee"
    );

    [Fact]
    public void A_look_up_gives_the_cell_as_it_was_published()
    {
        var run = Evaluate("""{ "months": 60 }""", LookUp);
        Assert.Equal(Outcome.Calculated, run.Outcome);
        Assert.Equal("0.850", run.Answer());
    }

    [Theory]
    [InlineData(59)]
    [InlineData(62)]
    [InlineData(63)]
    public void A_table_is_never_extrapolated_and_a_blank_is_never_nil(int age)
    {
        var run = Evaluate($$"""{ "months": {{age}} }""", LookUp);
        Assert.Equal(Outcome.Refer, run.Outcome);
        Assert.Empty(run.Outputs);
        Assert.Equal("outside-table", run.Notices[0].Code);
    }

    [Fact]
    public void Each_carries_a_value_and_forgets_the_last_turn_s_steps()
    {
        var workflow = Workflow(
            """
            { "let": "x", "each": "n", "from": "3", "downTo": "1",
              "carry": { "before": { "start": "0", "next": "sum" } },
              "steps": [{ "let": "sum", "be": "before + n" }, { "let": "odd", "be": "n", "when": "n % 2 == 1" }],
              "yield": ["n", "sum", "odd"] }
            """
        );
        Assert.Equal(
            """[{"n":3,"sum":3,"odd":3},{"n":2,"sum":5},{"n":1,"sum":6,"odd":1}]""",
            Evaluate("{}", workflow).Answer()
        );
    }

    [Fact]
    public void A_called_workflow_is_among_the_releases_used() =>
        Assert.Equal(
            ["test/main", "test/callee"],
            Evaluate("{}", Caller, Callee).Releases.Select(release => release.Name)
        );

    [Fact]
    public void A_called_workflow_s_stops_and_notices_pass_up()
    {
        var run = Evaluate("""{ "months": 9 }""", Caller, Callee);
        Assert.Equal(["late", "seen"], run.Notices.Select(notice => notice.Code));
    }

    [Fact]
    public void A_called_workflow_s_suspension_passes_up()
    {
        var suspension = new Suspension("test/callee", new LocalDate(2020, 1, 31), "Rate change");
        var catalogue = new Catalogue([Workbench.Factors, Caller, Callee], [suspension], []);
        Assert.Equal(Outcome.NoFactors, catalogue.Find("test/main")!.Evaluate(new RawCase()).Outcome);
    }

    [Fact]
    public void Invalid_is_decided_before_a_missing_release_and_names_every_problem()
    {
        const string Case = """
            { "on": "1990-01-01", "pension": -1, "Months": 3, "kind": "erly", "extra": 1.234, "pay": [{ "days": 1 }] }
            """;
        var run = Evaluate(Case, Workflow(Let("1")));
        Assert.Equal(Outcome.Invalid, run.Outcome);
        Assert.Equal(
            ["Months", "extra", "kind", "pay.1.year", "pension"],
            run.Notices.Select(notice => notice.Input).Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void A_valid_case_before_the_first_release_has_no_rules() =>
        Assert.Equal("no-rules", Evaluate("""{ "on": "1990-01-01" }""", Workflow(Let("1"))).Notices.Single().Code);

    [Fact]
    public void Coverage_names_the_steps_and_table_choices_that_no_example_reaches()
    {
        var workflow = Workflow(
            """
            { "stop": "refer", "when": "months > 99", "code": "old", "message": "Old." },
            { "notice": "late", "when": "kind == 'late'", "message": "Late." },
            { "let": "x",
              "table": [{ "when": "kind == 'late'", "table": "f.AGES", "column": "Member" }, { "table": "f.AGES" }],
              "row": "months" }
            """
        );
        var examples = JsonElement.Parse("""[{ "name": "e", "inputs": { "months": 60 }, "outputs": { "x": 0.85 } }]""");
        var release = Release.Of(workflow.Source with { Examples = examples });
        var report = RulesCheck.Run([release], new Catalogue([Workbench.Factors, release]), [])[0];
        Assert.Equal(["step 'old'", "step 'late'", "step 'x', AGES at months, column Member"], report.Uncovered);
        Assert.Equal(1, report.Passed);
    }

    [Fact]
    public Task Every_mistake_is_reported_at_once()
    {
        var workflow = Workflow(
            """
            { "let": "a", "be": "pensoin * 2" },
            { "let": "b", "table": "f.AGSE", "row": "months" },
            { "let": "c", "table": "f.AGES", "row": "months", "column": "Membre" },
            { "let": "d", "be": "f.raet + a + b + c" },
            { "let": "e", "be": "f.raet" },
            { "let": "g", "be": "on + 1" },
            { "let": "h", "be": "extra", "when": "kind == 'erly'" },
            { "let": "i", "be": "1", "when": "months > 1" },
            { "let": "j", "be": "i + 1" },
            { "let": "k", "call": "test/mian" }
            """,
            outputs: """ "d", "e", "g", "h", "i", "totl" """
        );
        return Verify(string.Join('\n', Check(workflow).Select(finding => $"{finding} [{finding.Code}]")));
    }
}
