using Json.Schema;
using Pensions.Rules.Compiler;

namespace Pensions.Rules.Tests.Bundled;

public class BundleTests
{
    internal static IEnumerable<(string Set, FactorTable Table)> GadTables =>
        Bundle
            .Releases.Where(release => !release.IsWorkflow && !release.Name.StartsWith("uk/", StringComparison.Ordinal))
            .SelectMany(release => release.Issue.Tables.Select(table => (release.Name, table)));

    /// <summary>The digest was taken from the published tables by a separate script, over the same lines.</summary>
    [Fact]
    public void The_22_tables_have_GAD_s_2909_factors_digit_for_digit()
    {
        var lines = (
            from pair in GadTables
            from row in pair.Table.Rows
            from cell in row.Cells.Index()
            where cell.Item.IsPresent
            select $"{pair.Set}/{pair.Table.Name} {row.Key} {cell.Index} {FactorTable.TextOf(cell.Item)}"
        )
            .Order(StringComparer.Ordinal)
            .ToList();
        Assert.Equal(22, GadTables.Count());
        Assert.Equal(2909, lines.Count);
        Assert.Equal(
            "0cc0dd198ad095994463ba9226ac9e809f6a1d1db14380cb7ca2a7880b2b25e7",
            JsonText.Sha256(string.Join('\n', lines))
        );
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
        Assert.Equal(20, reports.Count(report => report.Passed > 0));
        Assert.All(reports, report => Assert.Equal(report.Examples, report.Passed));
        Assert.Empty(reports.SelectMany(report => report.Findings));
        Assert.Empty(reports.SelectMany(report => report.Uncovered));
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
}
