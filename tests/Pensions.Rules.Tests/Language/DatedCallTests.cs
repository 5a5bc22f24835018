using Pensions.Rules.Compiler;
using Pensions.Rules.Definitions;

namespace Pensions.Rules.Tests.Language;

/// <summary>What follows from a call at another date, beyond the traces that the corpus freezes.</summary>
public class DatedCallTests
{
    private const string Inputs = """ "on": { "type": "date", "label": "Date" } """;

    [Theory]
    [InlineData(1, "0.20")]
    [InlineData(2, "0.10")]
    public void Only_language_2_reads_the_factors_of_the_callee_s_date(int language, string rate)
    {
        var caller = CallerAt2009(language);

        var run = Evaluate(Corpus.Two.Catalogue.With([caller]), caller.Name, "2020-01-01");

        Assert.Equal(rate, run.Answer());
    }

    [Theory]
    [InlineData(2009, true)]
    [InlineData(2010, false)]
    [InlineData(2020, false)]
    public void New_rules_for_the_callee_have_a_say_only_if_they_govern_its_date(int fromYear, bool hasSay)
    {
        var caller = CallerAt2009(language: 2);
        var run = Evaluate(Corpus.Two.Catalogue.With([caller]), caller.Name, "2020-01-01");

        var newRules = Workflow("corpus/dated", fromYear, """{ "let": "x", "be": "1" }""");

        Assert.Equal(hasSay, run.WouldUse(newRules));
    }

    [Fact]
    public void A_release_of_the_callee_that_does_not_fit_is_a_warning_at_load()
    {
        var caller = Corpus.Two.Catalogue.Versions("corpus/dates")[0];

        var finding = Assert.Single(RulesCheck.Run([caller], Corpus.Two.Catalogue, [])[0].Findings);

        Assert.Equal("rules-do-not-fit", finding.Code);
        Assert.Equal(Severity.Warning, finding.Severity);
    }

    [Fact]
    public void Releases_that_call_each_other_across_dates_end_in_a_fault()
    {
        const string Plain = """{ "let": "x", "be": "1" }""";
        var catalogue = new Catalogue([
            Workflow("test/a", 2000, Plain),
            Workflow("test/b", 2000, CallOf("test/a", "date(2020, 1, 1)")),
            Workflow("test/a", 2020, CallOf("test/b", "date(2000, 1, 1)")),
            Workflow("test/b", 2020, Plain),
        ]);

        var fault = Assert.Throws<PensionsException>(() => Evaluate(catalogue, "test/a", "2020-01-01"));

        Assert.Contains("Calls may go at most 8 deep.", fault.Message, StringComparison.Ordinal);
    }

    private static string CallOf(string callee, string date) =>
        $$"""{ "let": "c", "call": "{{callee}}", "with": { "on": "{{date}}" } }, { "let": "x", "be": "c.x" }""";

    private static Release CallerAt2009(int language)
    {
        const string Steps = """
            { "let": "c", "call": "corpus/dated", "with": { "at": "date(2009, 12, 31)", "amount": "1" } },
            { "let": "x", "be": "c.rate" }
            """;
        return Workflow("test/caller", 2001, Steps, language);
    }

    private static Release Workflow(string name, int fromYear, string steps, int language = 2)
    {
        var json = $$"""
            { "name": "{{name}}", "title": "Test", "language": {{language}}, "effectiveDate": "on",
              "inputs": { {{Inputs}} }, "steps": [{{steps}}], "outputs": ["x"] }
            """;
        return Release.Of(new WorkflowSource(JsonElement.Parse(json), null, new LocalDate(fromYear, 1, 1)));
    }

    private static Run Evaluate(Catalogue catalogue, string name, string on) =>
        catalogue.Find(name)!.Evaluate(RawCase.Parse($$"""{ "on": "{{on}}" }""", "test"));
}
