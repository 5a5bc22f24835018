using Pensions.Rules.Tests.Language;

namespace Pensions.Rules.Tests.Listing;

public sealed class CountryTests : ListedStore
{
    private const string InRuritania = """ "country": "Ruritania", """;

    [Fact]
    public async Task A_workflow_is_listed_under_its_own_country_whatever_its_scheme()
    {
        Scratch.Release(Workflow("hsc-ni/local", InRuritania));

        Assert.Equal("Ruritania", (await ListedAsync("hsc-ni/local")).Country);
    }

    [Theory]
    [InlineData("")]
    [InlineData(""" "country": " ", """)]
    public async Task One_with_none_takes_that_of_its_scheme(string country)
    {
        Scratch.Release(Workflow("hsc-ni/local", country));

        Assert.Equal("Northern Ireland", (await ListedAsync("hsc-ni/local")).Country);
    }

    [Fact]
    public async Task A_scheme_with_no_country_is_listed_under_its_name()
    {
        Scratch.Release(Workflow("hsc/local"));

        Assert.Equal("hsc", (await ListedAsync("hsc/local")).Country);
    }

    [Fact]
    public async Task An_upgrade_gives_the_country_before_it_is_approved()
    {
        Scratch.WithFormatOne();

        Assert.Equal("Scotland", (await ListedAsync(FormatOne.Trivial)).Country);
    }

    [Fact]
    public async Task A_person_s_draft_does_not()
    {
        Scratch.Release(Workflow());

        Draft(Workflow("test/other", InRuritania));

        Assert.Equal("test", (await ListedAsync()).Country);
    }

    [Fact]
    public void Language_1_refuses_it_and_says_what_it_needs()
    {
        var workflow = Workbench.Workflow(Workbench.Let("1"), more: InRuritania);

        Workbench.Mistakes(workflow).Has("'country' is not a field here. It needs \"language\": 2.");
    }

    [Fact]
    public void A_change_of_country_is_in_the_diff()
    {
        Scratch.Release(Workflow(fields: InRuritania));
        var draft = Draft(Workflow(fields: """ "country": "Freedonia", """)).Text("id")!;

        Scratch.Run("release", "diff", draft).Expect(0).Output.Has("country", "Ruritania", "Freedonia");
    }

    [Fact]
    public void Every_bundled_calculation_names_its_country()
    {
        var listed = Bundle.Releases.Where(release => release is { IsWorkflow: true, Definition.IsShared: false });

        Assert.All(listed, release => Assert.NotNull(release.Definition.Country));
    }
}
