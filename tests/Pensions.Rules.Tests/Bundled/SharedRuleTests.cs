namespace Pensions.Rules.Tests.Bundled;

/// <summary>A rule that several schemes share is written once, so one change reaches them all.</summary>
public class SharedRuleTests
{
    private const string Dates = """ "dateOfBirth": "1971-06-15", "retirementDate": "2026-12-15", "pension": 9000 """;

    [Theory]
    [InlineData("uk/state-pension-age", "uk/state-pension-date")]
    [InlineData("uk/minimum-pension-age", "uk/minimum-pension-age")]
    [InlineData("uk/hmrc-maximum", "uk/hmrc-maximum")]
    public void One_workflow_reads_the_set(string set, string reader)
    {
        var readers = Bundle.Releases.Where(release => release.IsWorkflow && release.Definition.Sets.Contains(set));

        Assert.Equal(reader, Assert.Single(readers).Name);
    }

    [Theory]
    [InlineData("hsc-ni/compulsory-early-retirement", """ "section": "2008" """)]
    [InlineData("nhs-scotland/compulsory-early-retirement", """ "section": "2008" """)]
    [InlineData("nhs-scotland-2015/compulsory-early-retirement", """ "erf1": 0.55 """)]
    [InlineData("nhs-ew/early-late-retirement", """ "section": "2008", "status": "active" """)]
    [InlineData("nhs-ew-2015/early-late-retirement", """ "status": "active" """)]
    public void A_higher_minimum_pension_age_bars_a_member_of_55_in_every_scheme(string name, string inputs)
    {
        var higher = new FactorIssue("uk/minimum-pension-age", new LocalDate(2026, 1, 1))
        {
            Constants = [new Constant("usualAge", new Value(56m))],
        };
        var catalogue = new Catalogue([.. Bundle.Releases, Release.Of(higher)]);

        var run = catalogue.Find(name)!.Evaluate(RawCase.Parse($$"""{ {{Dates}}, {{inputs}} }""", ""));

        Assert.Equal("too-young", run.Notices[0].Code);
    }

    [Fact]
    public void Scotland_never_reads_Northern_Ireland_s_factors()
    {
        var catalogue = new Catalogue([.. Bundle.Releases, .. MadeUpScottishTables.Releases]);
        var json = $$"""{ {{Dates}}, "section": "2008", "sex": "male", "revaluedGmp": 100 }""";

        var run = catalogue.Find("nhs-scotland/compulsory-early-retirement")!.Evaluate(RawCase.Parse(json, ""));

        Assert.Equal(Outcome.Calculated, run.Outcome);
        Assert.DoesNotContain(run.Releases, release => release.Name.StartsWith("hsc-ni/", StringComparison.Ordinal));
    }
}
