using Pensions.Rules.Compiler;
using static Pensions.Rules.Tests.Language.Workbench;

namespace Pensions.Rules.Tests.Language;

public class StepTests
{
    [Theory]
    [InlineData(60, "calculated")]
    [InlineData(59, "refer")]
    [InlineData(62, "refer")]
    [InlineData(63, "refer")]
    public void A_table_is_never_extrapolated_and_a_blank_is_never_nil(int age, string outcome)
    {
        var run = Evaluate(
            $$"""{ "months": {{age}} }""",
            Workflow("""{ "let": "x", "table": "f.AGES", "row": "months" }""")
        );
        Assert.Equal(
            (outcome, outcome == "refer" ? "outside-table" : "0.850"),
            (run.Outcome.Name(), run.Outputs.Length > 0 ? run.Answer() : run.Notices[0].Code)
        );
    }

    [Fact]
    public void Each_carries_a_value_and_forgets_the_last_turn_s_steps() =>
        Assert.Equal(
            """[{"n":3,"sum":3,"odd":3},{"n":2,"sum":5},{"n":1,"sum":6,"odd":1}]""",
            Evaluate(
                    "{}",
                    Workflow(
                        """
                        { "let": "x", "each": "n", "from": "3", "downTo": "1", "carry": { "before": { "start": "0", "next": "sum" } },
                          "steps": [{ "let": "sum", "be": "before + n" }, { "let": "odd", "be": "n", "when": "n % 2 == 1" }], "yield": ["n", "sum", "odd"] }
                        """
                    )
                )
                .Answer()
        );

    [Fact]
    public void A_called_workflow_s_stops_notices_and_suspensions_pass_up()
    {
        var callee = Workflow(
            """{ "notice": "seen", "message": "Seen." }, { "stop": "not-permitted", "when": "months > 9", "code": "late", "message": "Too late." },"""
                + Let("months"),
            "test/callee"
        );
        var caller = Workflow(
            """{ "let": "c", "call": "test/callee", "with": { "months": "months + 1" } },""" + Let("c.x")
        );
        Assert.Equal(
            ["test/main", "test/callee"],
            Evaluate("{}", caller, callee).Releases.Select(release => release.Name)
        );
        Assert.Equal(
            ["late", "seen"],
            Evaluate("""{ "months": 9 }""", caller, callee).Notices.Select(notice => notice.Code)
        );
        var suspended = new Catalogue(
            [Workbench.Factors, caller, callee],
            [new Suspension("test/callee", new LocalDate(2020, 1, 31), "Rate change")],
            []
        );
        Assert.Equal(Outcome.NoFactors, suspended.Find("test/main")!.Evaluate(new RawCase()).Outcome);
    }

    [Fact]
    public void Invalid_is_decided_before_a_missing_release_and_names_every_problem()
    {
        var run = Evaluate(
            """{ "on": "1990-01-01", "pension": -1, "Months": 3, "kind": "erly", "extra": 1.234, "pay": [{ "days": 1 }] }""",
            Workflow(Let("1"))
        );
        Assert.Equal(Outcome.Invalid, run.Outcome);
        Assert.Equal(
            ["Months", "extra", "kind", "pay.1.year", "pension"],
            run.Notices.Select(notice => notice.Input).Order(StringComparer.Ordinal)
        );
        Assert.Equal("no-rules", Evaluate("""{ "on": "1990-01-01" }""", Workflow(Let("1"))).Notices.Single().Code);
    }

    [Fact]
    public void Coverage_names_the_steps_and_table_choices_that_no_example_reaches()
    {
        var source = Workflow(
            """
            { "stop": "refer", "when": "months > 99", "code": "old", "message": "Old." }, { "notice": "late", "when": "kind == 'late'", "message": "Late." },
            { "let": "x", "table": [{ "when": "kind == 'late'", "table": "f.AGES", "column": "Member" }, { "table": "f.AGES" }], "row": "months" }
            """
        ).Source;
        var release = Release.Of(
            source with
            {
                Examples = JsonElement.Parse(
                    """[{ "name": "e", "inputs": { "months": 60 }, "outputs": { "x": 0.85 } }]"""
                ),
            }
        );
        var report = RulesCheck.Run([release], new Catalogue([Workbench.Factors, release]), [])[0];
        Assert.Equal(["step 'old'", "step 'late'", "step 'x', AGES at months, column Member"], report.Uncovered);
        Assert.Equal(1, report.Passed);
    }

    [Fact]
    public Task Every_mistake_is_reported_at_once() =>
        Verify(
            string.Join(
                '\n',
                Check(
                        Workflow(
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
                            outputs: "\"d\", \"e\", \"g\", \"h\", \"i\", \"totl\""
                        )
                    )
                    .Select(finding => $"{finding} [{finding.Code}]")
            )
        );
}
