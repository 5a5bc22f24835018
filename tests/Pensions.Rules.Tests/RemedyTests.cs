using Pensions.Rules.Files;
using Pensions.Rules.Files.Cases;
using Pensions.Rules.Tests.Language;

namespace Pensions.Rules.Tests;

/// <summary>A refusal says what to do as data, and leaves the words for that to each front end.</summary>
public class RemedyTests
{
    [Fact]
    public void A_file_that_names_no_input_is_to_start_from_the_template()
    {
        var file = SourceFile.Of("shopping.csv", Encoding.UTF8.GetBytes("fruit,price\napple,1"));
        var inputs = Corpus.One.Catalogue.Find("corpus/inputs")!.Latest.Workflow.Inputs;

        var refusal = Assert.Throws<PensionsException>(() => CaseFile.Open(file, inputs));

        Assert.Equal(Remedy.UseTemplate, refusal.Remedy);
        Assert.Equal(
            $"shopping.csv: no row names this calculation's inputs, such as '{inputs[0].Name}'.",
            refusal.Message
        );
    }

    [Fact]
    public void A_release_that_was_altered_calls_for_the_store_to_be_verified()
    {
        var altered = new Release(Workbench.Factors.Header, () => "{}");

        var refusal = Assert.Throws<PensionsException>(() => altered.Content);

        Assert.Equal(Remedy.VerifyStore, refusal.Remedy);
        Assert.Equal(
            $"Release {altered.Id} (test/factors) does not match its digest, so it cannot be used.",
            refusal.Message
        );
    }
}
