using static Pensions.Rules.Cli.Tests.MadeUpScheme;

namespace Pensions.Rules.Cli.Tests;

public sealed class ExpectationTests : IDisposable
{
    private const string Later = "2030-01-01";
    private const string ReadConstant = """{ "let": "x", "be": "f.c" }""";
    private const string ReadMonth = """{ "let": "x", "table": "f.T", "row": "0", "month": "1" }""";
    private const string ReadColumn = """{ "let": "x", "table": "f.T", "row": "60", "column": "A" }""";
    private const string Margin = """ "rates": ["c"], "expects": { "c": { "max": 0.2 } } """;
    private const string WideMargin = """ "rates": ["c"], "expects": { "c": { "max": 0.4 } } """;

    private const string EarlyRetirement = """
        "optionalTables": { "T": { "key": "years-months" } },
        "expects": { "T": { "key": "years-months", "min": 0.3, "max": 1, "trend": "falls" } }
        """;

    private readonly Scratch scratch = new();

    [Fact]
    public void A_late_retirement_table_is_not_a_first_early_one()
    {
        scratch.Release(scratch.Workflow(EarlyRetirement, ReadMonth));

        scratch
            .Refusal(scratch.Table(ByMonth(step: 0.004m)))
            .Has(
                "because of 2 errors",
                "T, row 0, column 1: It is 1.004, but test/main expects at most 1. It fails at 118 more figures.",
                "It rises from 1.000 to 1.004, but test/main expects the figures to fall"
            );
    }

    [Theory]
    [InlineData(-4)]
    [InlineData(0)]
    public void A_table_that_falls_or_is_level_is_accepted(int thousandths)
    {
        scratch.Release(scratch.Workflow(EarlyRetirement, ReadMonth));

        Assert.Equal(0, scratch.Run(["release", "import", .. scratch.Table(ByMonth(thousandths * 0.001m))]).Code);
    }

    [Theory]
    [InlineData(Margin, "4.5%", "7", "c: It is 700%, but test/main expects at most 20%. For 7%, write 7% or 0.07.")]
    [InlineData(Margin, "4.5%", "9e27", "expects at most 20%")]
    [InlineData(""" "expects": { "c": { "above": 0 } } """, "80", "0", "It is 0, but test/main expects more than 0.")]
    [InlineData(""" "expects": { "c": { "below": 1 } } """, "0", "1", "expects less than 1.")]
    [InlineData(""" "expects": { "c": { "whole": true } } """, "3", "3.5", "expects a whole number.")]
    [InlineData(""" "amounts": ["c"], "expects": { "c": { "min": 5000 } } """, "5000", "30", "It is £30.00, but")]
    [InlineData(""" "asAt": "on", "expects": { "c": { "max": 1 } } """, "1", "2", "workflow from 1 January 2020")]
    [InlineData(
        """ "dates": ["c"], "expects": { "c": { "min": "2000-01-01" } } """,
        "2000-01-01",
        "1914-04-01",
        "It is 1 April 1914, but test/main expects a date on or after 1 January 2000."
    )]
    public void A_constant_out_of_bounds_is_refused(string set, string good, string bad, string message)
    {
        scratch.Release(Constant(good));
        scratch.Release(scratch.Workflow(set, ReadConstant));

        scratch.Refusal(Constant(bad, Later)).Has(message);
    }

    [Theory]
    [InlineData("""{ "key": "tax-year" }""", "It is keyed by whole numbers, but test/main expects tax years.")]
    [InlineData(
        """{ "rows": { "max": 60 } }""",
        "T, row 61: It has this row, but test/main expects keys of at most 60."
    )]
    [InlineData("""{ "reaches": 5 }""", "The largest figure is 2, but test/main expects one of at least 5.")]
    [InlineData("""{ "columns": { "A": { "trend": "falls" } } }""", "T, row 61, column A: It rises from 1 to 2")]
    public void A_workflow_that_comes_second_is_refused(string expects, string message)
    {
        scratch.Release(scratch.Table("Age,A,B\n60,1,9\n61,2,8"));

        scratch.Refusal(scratch.Workflow($$""" "expects": { "T": {{expects}} } """, ReadColumn)).Has(message);
    }

    [Theory]
    [InlineData("Age,A,B\n60,1,9\n61,2,8")]
    [InlineData("Age,A\n59 and under,1\n60,1\n61 and over,2")]
    [InlineData("Age,A\n60,1\n65,2")]
    public void Unread_columns_open_ends_and_spaced_rows_are_no_breach(string csv)
    {
        scratch.Release(scratch.Table(csv));
        var rules = scratch.Workflow(""" "expects": { "T": { "key": "whole", "max": 2 } } """, ReadColumn);

        Assert.Equal(0, scratch.Run("release", "import", rules).Code);
    }

    [Theory]
    [InlineData("Age,60,65\n50,1,1\n51,1,\n52,1,1", "")]
    [InlineData("Age,60,65\n50,1,1\n51,,1\n52,1,1", "gap")]
    [InlineData("Age,60,65\n50,,1\n51,,1", "missing-column")]
    [InlineData("Age,65\n50,1", "missing-column")]
    public void Of_the_columns_that_a_case_chooses_those_expected_must_be_whole(string csv, string code)
    {
        const string Steps = """{ "let": "x", "table": "f.T", "row": "50", "columnFrom": "60" }""";
        scratch.Release(scratch.Table(csv));
        var rules = scratch.Workflow(""" "expects": { "T": { "columns": { "60": { } } } } """, Steps);

        var report = scratch.Run("rules", "check", rules, "--format", "json").Json;

        Assert.Equal(code, string.Concat(report.Each("findings", "code")));
    }

    [Fact]
    public void Rules_check_finds_a_breach()
    {
        scratch.Release(Constant("7"));

        var report = scratch.Run("rules", "check", scratch.Workflow(Margin, ReadConstant), "--format", "json").Json;

        Assert.Equal(["not-as-expected"], report.Each("findings", "code"));
    }

    [Fact]
    public void A_draft_is_held_at_review_to_rules_approved_since()
    {
        var draft = DraftThatRulesOvertake();

        Assert.Contains("not-as-expected", scratch.Json("release", "show", draft).Each("findings", "code"));
    }

    [Fact]
    public void A_breach_cannot_be_accepted_at_approval()
    {
        var draft = DraftThatRulesOvertake();

        var ran = scratch.Run("release", "approve", draft, "--accept-warnings", "Checked", "--as", "approver");

        ran.Expect(2).Error.Unwrapped().Has("It is 700%");
    }

    [Theory]
    [InlineData("", Later)]
    [InlineData(""" "asAt": "on", """, Start)]
    public void A_true_figure_out_of_bounds_comes_in_with_wider_rules(string asAt, string rulesFrom)
    {
        scratch.Release(Constant("4.5%"));
        scratch.Release(scratch.Workflow(asAt + Margin, ReadConstant));
        var rules = scratch.Draft(scratch.Workflow(asAt + WideMargin, ReadConstant, rulesFrom));
        var figure = scratch.Draft(Constant("30%", Later));

        scratch.Json("release", "approve", rules, figure, "--accept-warnings", "As issued", "--as", "approver");

        Assert.Equal(0.3m, scratch.Json("calc", "test/main", "--input", $"on={Later}").Number("outputs.x"));
    }

    [Theory]
    [InlineData("", "\"c\": { \"max\": 1 }", "test/shared expects")]
    [InlineData("\"c\": { \"max\": 1 }", "", "test/main expects")]
    public void A_set_given_to_a_callee_is_held_to_what_either_expects(string mine, string theirs, string message)
    {
        var callee = scratch.Write(
            "callee/workflow.json",
            $$"""
            {
              "name": "test/shared", "title": "Shared", "language": 2, "shared": true, "effectiveFrom": "{{Start}}",
              "factorSets": { "g": { "rates": ["c"], "expects": { {{theirs}} } } },
              "steps": [{ "let": "y", "be": "g.c" }],
              "outputs": ["y"]
            }
            """
        );
        const string Steps = """
            { "let": "r", "call": "test/shared", "sets": { "g": "f" } }, { "let": "x", "be": "r.y" }
            """;
        scratch.Release(callee);
        scratch.Release(Constant("1"));
        scratch.Release(scratch.Workflow($$""" "expects": { {{mine}} } """, Steps));

        scratch.Refusal(Constant("2", Later)).Has($"It is 200%, but {message}");
    }

    [Fact]
    public void Only_the_draft_with_the_wider_rules_is_said_to_be_needed()
    {
        scratch.Release(Constant("4.5%"));
        scratch.Release(scratch.Workflow(Margin, ReadConstant));
        scratch.Draft("--constant", "d=1", "--set", "test/unrelated", "--effective-from", Later);
        var rules = scratch.Draft(scratch.Workflow(WideMargin, ReadConstant, Later));

        scratch.Run(["release", "import", .. Constant("30%", Later)]).Output.Unwrapped().Has($"waiting ({rules})");
    }

    [Fact]
    public void Mistakes_in_what_is_expected_are_all_found_at_load()
    {
        const string Set = """
            "expects": {
              "c": { "min": 2, "max": 1, "trend": "falls", "mni": 0 },
              "TT": { },
              "T": { "key": "years-months", "min": "2020-01-01", "max": "20%", "columns": { "AA": { } } }
            }
            """;
        var rules = scratch.Workflow(Set, ReadColumn + """, { "let": "y", "be": "f.c" }""");

        scratch
            .Refusal(rules)
            .Has(
                "expects 'c': 'min' is 2 and 'max' is 1",
                "'mni' is not a field here. Did you mean 'min'?",
                "'trend' is for a table",
                "expects 'TT': The workflow reads no table or constant of this name. Did you mean 'T'?",
                "the look-up gives no 'month'",
                "This is for dates, but it is read as a number.",
                "such as 0.2 for 20%",
                "reads no column 'AA' of it. Did you mean 'A'?"
            );
    }

    public void Dispose() => scratch.Dispose();

    private static string ByMonth(decimal step)
    {
        var months = Enumerable.Range(0, 12).ToList();
        var lines = new List<string> { "Years," + string.Join(',', months) };
        for (var year = 0; year < 10; year++)
        {
            var cells = months.Select(month => 1.000m + (step * ((year * 12) + month)));
            lines.Add($"{year}," + string.Join(',', cells.Select(cell => cell.ToString(CultureInfo.InvariantCulture))));
        }

        return string.Join('\n', lines);
    }

    private string DraftThatRulesOvertake()
    {
        scratch.Release(Constant("4.5%"));
        var draft = scratch.Draft(Constant("7", Later));
        scratch.Release(scratch.Workflow(Margin, ReadConstant));
        return draft;
    }
}
