using Pensions.Rules.Compiler.Expressions;

namespace Pensions.Rules.Tests.Language;

/// <summary>Nothing can join the language without the corpus freezing it.</summary>
public class CorpusCoverageTests
{
    private static readonly List<JsonElement> Workflows =
    [
        .. Corpus.NamesIn("workflows").Select(name => Corpus.Read("workflows", name)),
    ];

    [Fact]
    public void The_corpus_calls_every_function_and_list_operator()
    {
        var tokens = ComputedTokens();
        var called = tokens.Where((_, index) => index + 1 < tokens.Count && tokens[index + 1].Is("("));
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

    /// <summary>The tokens of the expressions whose values the traces show.</summary>
    private static List<Token> ComputedTokens()
    {
        var steps = Workflows.SelectMany(workflow => workflow.Items("steps"));
        var expressions = steps.Select(step => step.Text("be")).OfType<string>();
        return [.. expressions.SelectMany(Tokens.Of)];
    }
}
