using Pensions.Rules.Compiler;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Releases;

namespace Pensions.Rules.Tests.Files;

/// <summary>A workflow and its examples are two files, and a finding names the one to open.</summary>
public class FindingFileTests
{
    private const string Folder = "double/2020-01-01/";

    [Fact]
    public void A_mistake_in_a_step_is_in_the_workflow() =>
        Assert.Equal(Folder + "workflow.json", OnlyFinding("on + 1", examples: "[]").File);

    [Theory]
    [InlineData("""[{ "name": "a", "inputs": {}, "outputs": { "x": 3 } }]""")]
    [InlineData("""[{ "name": "a", "inputs": {}, "outputs": { "x": 2 }, "colour": 1 }]""")]
    [InlineData("""{ "examples": [], "colour": 1 }""")]
    public void A_failure_or_a_mistake_in_the_examples_is_in_their_file(string examples) =>
        Assert.Equal(Folder + "examples.json", OnlyFinding("2", examples).File);

    private static Finding OnlyFinding(string expression, string examples)
    {
        var workflow = $$"""
            { "name": "test/double", "title": "Test", "language": 1, "effectiveDate": "on",
              "inputs": { "on": { "type": "date", "label": "Date", "default": "2020-01-31" } },
              "steps": [{ "let": "x", "be": "{{expression}}" }], "outputs": ["x"] }
            """;
        SourceFile[] files = [FileOf("workflow.json", workflow), FileOf("examples.json", examples)];
        var read = new ReleaseFiles().Read(files).Releases.Single();
        var report = RulesCheck.Run([read.Release!], new Catalogue([read.Release!]), pinnable: []).Single();
        return read.Place(Assert.Single(report.Findings));
    }

    private static SourceFile FileOf(string name, string text) =>
        SourceFile.Of(Folder + name, Encoding.UTF8.GetBytes(text));
}
