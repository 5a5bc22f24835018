using Pensions.Rules.Application.Presentation;
using Pensions.Rules.Compiler;
using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Phrasing;
using Pensions.Rules.Tests.Language;

namespace Pensions.Rules.Tests.Phrasing;

/// <summary>How the working words each kind of expression.</summary>
public class WorkedTests
{
    private const string Pay = """{ "pay": [{ "year": 100 }, { "year": 0 }, { "year": 250, "days": 9 }] }""";

    [Theory]
    [InlineData("pence(pension * f.rate)", "£1,200.00 × 0.220")]
    [InlineData("((pension * months)) / (12)", "£1,200.00 × 6 ÷ 12")]
    [InlineData("pension - (months - 1)", "£1,200.00 − (6 − 1)")]
    [InlineData("pension + (months - 1)", "£1,200.00 + 6 − £1.00")]
    [InlineData("pension * (months / 7)", "£1,200.00 × (6 ÷ 7)")]
    [InlineData("months * -2", "6 × (−2)")]
    [InlineData("pension + (has(extra) ? extra : 0) - 0 * months + 5", "£1,200.00 + £5.00")]
    [InlineData("kind == 'late' ? pension * 2 : pension * 3", "£1,200.00 × 3")]
    [InlineData("max(0, pension - 200)", "£1,200.00 − £200.00")]
    [InlineData("max(0, 200 - pension)", "the greater of £0.00 and (£200.00 − £1,200.00)")]
    [InlineData("pounds(pension / 7)", "£1,200.00 ÷ 7, to the nearest pound")]
    [InlineData("pounds(pension / 6)", "£1,200.00 ÷ 6")]
    [InlineData("pension - pence(pension / 7)", "£1,200.00 − £1,200.00 ÷ 7")]
    [InlineData("pence(pension / 7) * 7", "(£1,200.00 ÷ 7, to the nearest penny) × 7")]
    [InlineData("addYears(on, -months)", "6 years before 31 January 2020")]
    [InlineData("addMonthsClamped(on, 2)", "2 months after 31 January 2020")]
    [InlineData(
        "addMonthsClamped(on, 1)",
        "1 month after 31 January 2020, or the last day of a month that is too short"
    )]
    [InlineData("pay.Sum(p => p.year)", "100 + 250")]
    [InlineData("pay.Max(p => p.year)", "the greatest of 100, 0 and 250")]
    [InlineData("pay.Count(p => p.year > months)", "the number of items of ‘Pay’ where its ‘Year’ is more than 6")]
    [InlineData("months < 12", "6 is less than 12")]
    [InlineData("months > 12 and pension > 0", "6 is not more than 12")]
    [InlineData("months > 12 or has(extra)", "6 is not more than 12; ‘Extra’ is not given")]
    [InlineData("kind == 'late'", "‘Kind’ is “early”, not “late”")]
    [InlineData("pay.Any(p => p.year > 300)", "there is no item of ‘Pay’ where its ‘Year’ is more than 300")]
    public void An_expression_reads_as_its_sum(string expression, string worked) =>
        Assert.Equal(worked, LastLine(Workbench.Let(expression), Pay).Worked);

    [Fact]
    public void Roundings_to_the_penny_are_said_where_the_total_would_be_out_without_them()
    {
        var line = LastLine(Workbench.Let("pence(pension / 7) + pence(pension / 9) + pence(pension / 9)"));

        Assert.StartsWith("(£1,200.00 ÷ 7, to the nearest penny) + ", line.Worked, StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_list_is_cut_short_but_still_adds_up()
    {
        var pay = JsonSerializer.Serialize(new { pay = Enumerable.Range(1, 200).Select(year => new { year }) });

        var line = LastLine(Workbench.Let("pay.Sum(p => p.year)"), pay);

        Assert.Equal("1 + 2 + 3 + 4 + 5 + 6 + 7 + (20072 from 193 more items)", line.Worked);
    }

    [Fact]
    public void A_step_that_is_skipped_shows_the_sum_of_its_otherwise() =>
        Assert.Equal(
            "6 × 2",
            LastLine("""{ "let": "x", "when": "months > 9", "be": "1", "otherwise": "months * 2" }""").Worked
        );

    [Fact]
    public void A_look_up_says_its_cell() =>
        Assert.Equal("AGES, age 60", LastLine("""{ "let": "x", "table": "f.AGES", "row": "60" }""").Worked);

    [Fact]
    public void A_branch_that_was_not_taken_is_not_worked_to_explain_it() =>
        Assert.Equal("6 + 1", LastLine(Workbench.Let("months > 0 ? months + 1 : f.missing / 0")).Worked);

    [Fact]
    public void A_constant_that_the_case_did_not_read_is_named_and_not_read()
    {
        var line = LastLine(Workbench.Let("pay.Any(p => p.year > f.rate)"));

        Assert.Equal("there is no item of ‘Pay’ where its ‘Year’ is more than ‘Rate’", line.Worked);
    }

    [Fact]
    public void A_case_that_needs_nearly_all_of_the_budget_is_still_explained()
    {
        const string Steps = """
            { "let": "ns", "each": "n", "from": "1", "to": "998", "yield": "n" },
            { "let": "x", "be": "ns.Count(a => ns.Count(b => b > a) > 996) + 1" }
            """;

        Assert.Equal("1 + 1", LastLine(Steps).Worked);
    }

    [Fact]
    public void A_turn_is_headed_by_a_choice_s_label_though_its_code_is_stored()
    {
        const string Inputs = """
            "on": { "type": "date", "label": "Date", "default": "2020-01-31" },
            "kind": { "type": "choice", "label": "Kind", "choices": { "ill": "Ill health" }, "default": "ill" }
            """;
        const string Steps = """
            { "let": "x", "each": "n", "from": "1", "to": "1", "title": "for {kind}", "yield": "y",
              "steps": [{ "let": "y", "be": "kind" }] }
            """;

        var turn = Working.Of(Workbench.Evaluate("{}", Workbench.Workflow(Steps, inputs: Inputs)))[0];

        Assert.Equal("for ill", turn.Value.Text);
        Assert.Equal("X for Ill health", new SheetLine(turn, 0, IsFolded: false).Label);
    }

    [Fact]
    public void Every_function_has_words()
    {
        foreach (var function in FunctionTable.Names.Select(name => FunctionTable.Find(name)!))
        {
            var arguments = function == FunctionTable.Has ? ["extra"] : function.Takes.Select(ExampleOf);
            AssertHasWords($"{function.Name}({string.Join(", ", arguments)})", function.Name);
        }
    }

    [Fact]
    public void Every_list_operator_has_words()
    {
        foreach (var name in ListOperators.Names)
        {
            var lambda = name switch
            {
                "Distinct" => "",
                "Where" or "First" or "Last" or "Any" or "All" or "Count" => "p => p.year > 0",
                _ => "p => p.year",
            };
            AssertHasWords($"pay.{name}({lambda})", name);
        }
    }

    private static string ExampleOf(Kind kind) =>
        kind switch
        {
            Kind.Number => "months",
            Kind.Date => "on",
            _ => "kind",
        };

    private static void AssertHasWords(string expression, string name)
    {
        var run = Workbench.Evaluate(Pay, LanguageTwo.Workflow(Workbench.Let(expression)));
        var workflow = run.Root.Plan.Workflow.Checked;
        var term = ((ComputeWork)workflow.Steps[0].Work).Value;

        new RuleWriter(new Naming(workflow)).Write(term).ToString().Lacks(name + "(");
        Assert.NotNull(Explainer.Explain(run)[0].Worked);
    }

    private static WorkingLine LastLine(string steps, string json = "{}") =>
        Working.Of(Workbench.Evaluate(json, Workbench.Workflow(steps)))[^1];
}
