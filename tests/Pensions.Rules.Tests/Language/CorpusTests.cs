using Pensions.Rules.Compiler;

namespace Pensions.Rules.Tests.Language;

/// <summary>
/// Each language is frozen, because stored calculations must replay for ever. A change to one of these traces is a change
/// to the meaning of a stored workflow.
/// </summary>
public class CorpusTests
{
    public static TheoryData<int, string> WithCases => OfEachCorpus(corpus => corpus.NamesIn("cases"));

    public static TheoryData<int, string> Worked => OfEachCorpus(corpus => corpus.Worked);

    public static TheoryData<int, string> Broken => OfEachCorpus(corpus => corpus.NamesIn("broken"));

    [Theory]
    [MemberData(nameof(WithCases))]
    public Task A_workflow_gives_its_frozen_traces(int language, string workflow)
    {
        var corpus = Corpus.Of(language);
        var lines = new List<string>();
        foreach (var testCase in corpus.Read("cases", workflow).EnumerateArray())
        {
            lines.Add(testCase.Text("name")!);
            try
            {
                lines.AddRange(TraceText.Lines(corpus.Evaluate(workflow, testCase)));
            }
            catch (PensionsException fault)
            {
                lines.Add($"  fault: {fault.Message}");
            }
        }

        return Snapshot(corpus, lines, "traces", workflow);
    }

    /// <summary>The figures are model-worked from the language's manual, with Python's decimal and datetime.</summary>
    [Theory]
    [MemberData(nameof(Worked))]
    public void Functions_and_operators_give_the_figures_worked_outside_the_engine(int language, string workflow)
    {
        var corpus = Corpus.Of(language);
        foreach (var testCase in corpus.Read("cases", workflow).EnumerateArray())
        {
            var run = corpus.Evaluate(workflow, testCase);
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
    public Task A_broken_workflow_gives_its_findings_in_order(int language, string workflow)
    {
        var corpus = Corpus.Of(language);
        var release = corpus.Workflow("broken", workflow);
        var report = RulesCheck.Run([release], corpus.Catalogue.With([release]), [])[0];
        return Snapshot(corpus, report.Findings.Select(finding => $"[{finding.Code}] {finding}"), "findings", workflow);
    }

    [Fact]
    public void The_workflows_of_language_2_have_no_mistake()
    {
        var workflows = Corpus.Two.Catalogue.Releases.Where(release => release.IsWorkflow).ToList();

        var reports = RulesCheck.Run(workflows, Corpus.Two.Catalogue, []);

        Assert.Empty(
            reports
                .SelectMany(report => report.Findings)
                .Where(finding => finding.IsError())
                .Select(finding => finding.ToString())
        );
    }

    private static TheoryData<int, string> OfEachCorpus(Func<Corpus, IEnumerable<string>> names)
    {
        var data = new TheoryData<int, string>();
        foreach (var corpus in Corpus.All)
        {
            foreach (var name in names(corpus))
            {
                data.Add(corpus.Language, name);
            }
        }

        return data;
    }

    private static Task Snapshot(Corpus corpus, IEnumerable<string> lines, string folder, string name) =>
        Verify(string.Join('\n', lines)).UseDirectory(Path.Combine(corpus.Folder, folder)).UseFileName(name);
}
