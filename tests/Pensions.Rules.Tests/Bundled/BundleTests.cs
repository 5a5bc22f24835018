using Json.Schema;
using Pensions.Rules.Compiler;
using Pensions.Rules.Examples;

namespace Pensions.Rules.Tests.Bundled;

public class BundleTests
{
    internal static IEnumerable<FactorTable> GadTables => GadReleases.SelectMany(release => release.Issue.Tables);

    private static IEnumerable<Release> GadReleases =>
        Bundle.Releases.Where(release =>
            !release.IsWorkflow && !release.Name.StartsWith("uk/", StringComparison.Ordinal)
        );

    /// <summary>The digest was taken from the published tables by a separate script, over the same lines.</summary>
    [Fact]
    public void The_tables_from_the_notes_have_GAD_s_2909_factors_digit_for_digit()
    {
        var releases = GadReleases.Where(release => !release.Issue.IsUnconfirmed);

        var lines = CellsOf(releases, _ => "");

        Assert.Equal(2909, lines.Count);
        Assert.Equal("0cc0dd198ad095994463ba9226ac9e809f6a1d1db14380cb7ca2a7880b2b25e7", DigestOf(lines));
    }

    /// <summary>The digest was taken from the transcription in the same way.</summary>
    [Fact]
    public void The_unconfirmed_tables_have_the_transcription_s_1886_factors_digit_for_digit()
    {
        var releases = GadReleases.Where(release => release.Issue.IsUnconfirmed);

        var lines = CellsOf(releases, release => "@" + release.EffectiveFrom.Iso());

        Assert.Equal(1886, lines.Count);
        Assert.Equal("9c36e202da46e464faa24a11635dd97d1bac510d015d194554e188991905ff46", DigestOf(lines));
    }

    [Fact]
    public void No_table_ships_under_two_names()
    {
        var figures = GadTables.Select(table =>
            string.Join(' ', table.Rows.SelectMany(row => row.Cells).Select(FactorTable.TextOf))
        );

        Assert.Distinct(figures);
    }

    [Fact]
    public void Every_factor_release_says_where_it_came_from() =>
        Assert.All(Bundle.Releases.Where(release => !release.IsWorkflow), release =>
            Assert.NotEmpty(release.Issue.Source!)
        );

    [Fact]
    public void Every_workflow_is_free_of_mistakes_and_wholly_reached_by_examples_that_pass()
    {
        var reports = RulesCheck.Run(
            [.. Bundle.Releases.Where(release => release.IsWorkflow)],
            new Catalogue(Bundle.Releases),
            Bundle.Releases
        );
        Assert.Equal(26, reports.Count(report => report.Passed > 0));
        Assert.All(reports, report => Assert.Equal(report.Examples, report.Passed));
        Assert.Empty(reports.SelectMany(report => report.Findings));
        Assert.Empty(reports.SelectMany(report => report.Uncovered));
    }

    /// <summary>Otherwise a manager's own issue could fail an example, and so block the next change of rules.</summary>
    [Fact]
    public void Every_example_pins_every_set_that_it_could_read()
    {
        var catalogue = new Catalogue(Bundle.Releases);

        var unpinned =
            from release in Bundle.Releases
            where release.IsWorkflow
            from example in Example.ReadAll(release.Source, [])
            from set in SetsReadBy(catalogue.Find(release.Name)!.Latest)
            where !example.Pins.Any(pin => pin.StartsWith(set + "@", StringComparison.Ordinal))
            select $"{release.Name}: {set}";

        Assert.Empty(unpinned.Distinct());
    }

    [Fact]
    public void Loading_a_set_that_examples_pin_as_having_no_release_breaks_none()
    {
        List<Release> releases = [.. Bundle.Releases, .. MadeUpScottishTables.Releases];
        var workflow = releases.Single(release => release.IsWorkflow && release.Name == releases[^1].Name);

        var report = RulesCheck.Run([workflow], new Catalogue(releases), releases)[0];

        Assert.Equal(report.Examples, report.Passed);
    }

    [Fact]
    public void The_published_schema_accepts_every_workflow_and_refuses_a_misspelt_field()
    {
        var schema = JsonSchema.FromFile(Repository.At("docs/workflow.schema.json"));
        var workflows = Directory.GetFiles(Repository.At("rules"), "workflow.json", SearchOption.AllDirectories);
        foreach (var text in workflows.Select(File.ReadAllText))
        {
            Assert.True(schema.Evaluate(JsonElement.Parse(text)).IsValid, text);
            Assert.False(
                schema
                    .Evaluate(JsonElement.Parse(text.Replace("\"label\":", "\"lable\":", StringComparison.Ordinal)))
                    .IsValid
            );
        }
    }

    private static List<string> CellsOf(IEnumerable<Release> releases, Func<Release, string> suffix) =>
        [
            .. from release in releases
            from table in release.Issue.Tables
            from row in table.Rows
            from cell in row.Cells.Index()
            where cell.Item.IsPresent
            select $"{release.Name}/{table.Name}{suffix(release)} {row.Key} {cell.Index} {FactorTable.TextOf(cell.Item)}",
        ];

    private static string DigestOf(List<string> lines) =>
        JsonText.Sha256(string.Join('\n', lines.Order(StringComparer.Ordinal)));

    private static IEnumerable<string> SetsReadBy(Plan plan)
    {
        var called = plan.Workflow.Definition.CallSteps.Select(call => plan.Callees[call.LinkName]);
        return plan.Workflow.AllUses.Select(use => use.Set).Union(called.SelectMany(SetsReadBy));
    }
}
