using Pensions.Rules.Compiler;

namespace Pensions.Rules.Tests.Language;

/// <summary>
/// Language 1 is frozen, because stored calculations must replay for ever. A change to one of these traces is a change
/// to the meaning of a stored workflow.
/// </summary>
public class CorpusTests
{
    public static TheoryData<string> WithCases => [.. Corpus.NamesIn("cases")];

    public static TheoryData<string> Worked => [.. Corpus.Worked];

    public static TheoryData<string> Broken => [.. Corpus.NamesIn("broken")];

    [Theory]
    [MemberData(nameof(WithCases))]
    public Task A_workflow_gives_its_frozen_traces(string workflow)
    {
        var lines = new List<string>();
        foreach (var testCase in Corpus.Read("cases", workflow).EnumerateArray())
        {
            lines.Add(testCase.Text("name")!);
            try
            {
                lines.AddRange(TraceText.Lines(Corpus.Evaluate(workflow, testCase)));
            }
            catch (PensionsException fault)
            {
                lines.Add($"  fault: {fault.Message}");
            }
        }

        return Snapshot(lines, "traces", workflow);
    }

    /// <summary>The figures are model-worked from the language's manual, with Python's decimal and datetime.</summary>
    [Theory]
    [MemberData(nameof(Worked))]
    public void Functions_and_operators_give_the_figures_worked_outside_the_engine(string workflow)
    {
        foreach (var testCase in Corpus.Read("cases", workflow).EnumerateArray())
        {
            var run = Corpus.Evaluate(workflow, testCase);
            var outputs = ValueFormat.ToJson(new Value(run.Outputs), run.Root.Plan.Workflow.OutputType);
            foreach (var worked in testCase.GetProperty("worked").EnumerateObject())
            {
                var actual = outputs.GetProperty(worked.Name);
                Assert.True(
                    JsonElement.DeepEquals(worked.Value, actual),
                    $"{testCase.Text("name")}: {worked.Name} is {actual}, not {worked.Value}."
                );
            }
        }
    }

    [Theory]
    [MemberData(nameof(Broken))]
    public Task A_broken_workflow_gives_its_findings_in_order(string workflow)
    {
        var release = Corpus.Workflow("broken", workflow);
        var report = RulesCheck.Run([release], Corpus.Catalogue.With([release]), [])[0];
        return Snapshot(report.Findings.Select(finding => $"[{finding.Code}] {finding}"), "findings", workflow);
    }

    private static Task Snapshot(IEnumerable<string> lines, string folder, string name) =>
        Verify(string.Join('\n', lines)).UseDirectory(Path.Combine(Corpus.Folder, folder)).UseFileName(name);
}
