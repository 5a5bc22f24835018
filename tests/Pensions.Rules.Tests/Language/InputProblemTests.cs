namespace Pensions.Rules.Tests.Language;

public class InputProblemTests
{
    [Fact]
    public void A_field_of_an_item_has_its_label_cause_and_hint_apart()
    {
        var run = Evaluate("""[{ "year": 1, "amount": 1 }, { "year": 2, "amount": 1, "share": 2 }]""");
        var expected = new InputProblem(
            "out-of-range",
            "pay.2.share",
            "Pay, item 2, Share",
            "200% is out of range. It must be at most 100%.",
            "Write 2% as 2% or 0.02."
        );
        Assert.Equal(expected, Assert.Single(run.InputProblems));
    }

    [Fact]
    public void A_missing_value_has_no_hint()
    {
        var run = Evaluate("""[{ "year": 1 }]""");
        var expected = new InputProblem("missing", "pay.1.amount", "Pay, item 1, Amount", "This is required.");
        Assert.Equal(expected, Assert.Single(run.InputProblems));
    }

    [Fact]
    public void An_unknown_input_has_no_label()
    {
        var run = Evaluate("""[{ "year": 1, "amount": 1, "colour": 1 }]""");
        var expected = new InputProblem(
            "unknown-input",
            "pay.1.colour",
            Label: null,
            "'pay.1.colour' is not an input of this calculation."
        );
        Assert.Equal(expected, Assert.Single(run.InputProblems));
    }

    [Fact]
    public void There_is_one_for_each_notice_in_the_same_order()
    {
        var run = Evaluate("""[3, { "year": "x", "amont": 1, "share": 2 }]""");
        Assert.Equal(7, run.InputProblems.Count);
        Assert.Equal(run.Notices.Select(notice => notice.Code), run.InputProblems.Select(problem => problem.Code));
        Assert.Equal(run.Notices.Select(notice => notice.Input), run.InputProblems.Select(problem => problem.Input));
    }

    [Fact]
    public void A_valid_case_has_none_though_it_has_notices()
    {
        var run = Corpus.One.Catalogue.Find("corpus/steps")!.Evaluate(new RawCase());
        Assert.NotEmpty(run.Notices);
        Assert.Empty(run.InputProblems);
    }

    private static Run Evaluate(string pay)
    {
        var raw = RawCase.Parse($$"""{ "born": "1960-01-01", "pension": 1, "pay": {{pay}} }""", "test");
        return Corpus.One.Catalogue.Find("corpus/inputs")!.Evaluate(raw);
    }
}
