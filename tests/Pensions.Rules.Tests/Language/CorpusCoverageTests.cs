using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Runtime.Steps;

namespace Pensions.Rules.Tests.Language;

/// <summary>Nothing can join the language without the corpus freezing it.</summary>
public class CorpusCoverageTests
{
    private static readonly List<JsonElement> Workflows =
    [
        .. Corpus.All.SelectMany(corpus => corpus.NamesIn("workflows").Select(name => corpus.Read("workflows", name))),
    ];

    [Fact]
    public void The_corpus_calls_every_function_and_list_operator()
    {
        var tokens = ComputedTokens();
        var called = tokens.SkipLast(1).Where((_, index) => tokens[index + 1].Is("("));
        Assert.Empty(FunctionTable.Names.Concat(ListOperators.Names).Except(called.Select(token => token.Text)));
    }

    [Fact]
    public void The_corpus_uses_every_operator_and_keyword()
    {
        var used = ComputedTokens().Where(token => token.Kind == TokenKind.Symbol).Select(token => token.Text);
        Assert.Empty(Tokens.Symbols.Concat(Tokens.Keywords).Except(used));
    }

    [Fact]
    public void The_corpus_uses_every_field_and_every_listed_word_of_the_schema()
    {
        var coverage = new SchemaCoverage(
            JsonElement.Parse(File.ReadAllText(Repository.At("docs/workflow.schema.json")))
        );
        Workflows.ForEach(coverage.Add);
        Assert.Empty(coverage.Unused());
    }

    [Fact]
    public void A_field_that_no_workflow_uses_is_noticed()
    {
        var coverage = new SchemaCoverage(
            JsonElement.Parse("""{ "properties": { "a": {}, "b": { "enum": ["x"] } } }""")
        );
        coverage.Add(JsonElement.Parse("""{ "a": 1 }"""));
        Assert.Equal(["#/properties/b", "#/properties/b=x"], coverage.Unused());
    }

    /// <summary>
    /// The tokens of the steps that really run, in the cases whose figures were worked outside the engine. A mention in
    /// a step that no case reaches would freeze nothing.
    /// </summary>
    private static List<Token> ComputedTokens()
    {
        var runs = Corpus.All.SelectMany(corpus => corpus.Worked.SelectMany(workflow => RunsOf(corpus, workflow)));
        var entries = runs.SelectMany(run => run.Trace).Where(entry => entry.Branch != Fallback.Branch);
        var steps = entries.Select(entry => entry.Subject).OfType<ComputeStep>().Distinct();
        return [.. steps.SelectMany(step => Tokens.Of(step.Formula()))];
    }

    private static IEnumerable<Run> RunsOf(Corpus corpus, string workflow) =>
        corpus.Read("cases", workflow).EnumerateArray().Select(testCase => corpus.Evaluate(workflow, testCase));
}
