using Pensions.Rules.Application.Calculations;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>The Rules page shows all that it is given, and offers the files of the release that it shows.</summary>
public sealed class RulesPageTests : PageTest
{
    [Theory]
    [InlineData("nhs-scotland/final-pay-control")]
    [InlineData("nhs-scotland/final-pay-employer")]
    [InlineData(Members.Calculation)]
    public async Task Every_part_of_the_rules_is_on_the_page(string name)
    {
        using var pensions = PensionsService.Open(Scratch.Store);
        var rules = await pensions.Calculations.GetRulesAsync(new RulesRequest(name));

        var shown = Squeezed((await GetAsync($"/rules/{name}")).Words);

        var sections = typeof(RuleParts).GetProperties().Select(section => section.GetValue(rules.Parts));
        var parts = sections.OfType<IEnumerable<RulePart>>().SelectMany(section => section);
        string?[] texts =
        [
            rules.Title,
            rules.Description,
            rules.Guidance,
            .. TextsOf(rules.Parts.About),
            .. parts.SelectMany(TextsOf),
        ];
        Assert.All(texts.OfType<string>(), text => shown.Has(Squeezed(text)));
    }

    [Fact]
    public async Task The_files_of_a_draft_import_as_the_same_release()
    {
        var folder = Scratch.EditedRules(Commutation.Rules, ("Conversion factor", "Edited factor"));
        var draft = Scratch.Json("release", "import", folder, "--as", "importer");
        var id = draft.Text("id")!;
        var page = await GetAsync($"/rules/{Commutation.Calculation}?release={id}");
        using var elsewhere = new Scratch();

        foreach (var file in new[] { "workflow.json", "examples.json" })
        {
            page.Html.Has($"href=\"/releases/{id}/{file}\"");
            elsewhere.Write($"rules/{file}", (await GetAsync($"/releases/{id}/{file}")).Answer.Text);
        }

        Assert.Equal(draft.Text("sha256"), elsewhere.Json("release", "import", elsewhere.At("rules")).Text("sha256"));
    }

    [Fact]
    public async Task Someone_who_may_not_read_releases_is_not_offered_the_files()
    {
        using var caller = await Service.SignedInAsync("clerk", ["caller"]);

        var page = await ShownPage.GetAsync(caller, $"/rules/{Commutation.Calculation}");

        page.Html.Lacks("workflow.json");
    }

    /// <summary>Tags leave spaces where a browser shows none.</summary>
    private static string Squeezed(string text) => text.Replace(" ", "");

    private static IEnumerable<string> TextsOf(IEnumerable<RuleClause> clauses) =>
        clauses.Select(clause => clause.Lead + string.Concat(clause.Spans.Select(span => span.Text)));

    private static IEnumerable<string?> TextsOf(RulePart part) =>
        [
            part.Heading,
            part.Name,
            part.Paragraph,
            part.Mark,
            .. TextsOf(part.Clauses),
            .. part.Parts.SelectMany(TextsOf),
            .. TextsOf(part.Closing),
        ];
}
