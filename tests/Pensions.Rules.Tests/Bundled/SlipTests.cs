using System.Text.Json.Nodes;
using Pensions.Rules.Examples;

namespace Pensions.Rules.Tests.Bundled;

/// <summary>How many single slips in the published examples are refused or checked.</summary>
public class SlipTests
{
    /// <summary>No check can know what a member meant to ask for.</summary>
    private const string AmountAskedFor = "additionalLumpSum";

    private static readonly Catalogue Catalogue = new(Bundle.Releases);
    private static readonly List<Published> Examples = [.. Bundle.Releases.SelectMany(PublishedIn)];
    private static readonly List<Tried> ThatMatter = [.. Examples.SelectMany(SlipsThatMatter)];

    private static IEnumerable<Tried> InFinalPayControl =>
        ThatMatter.Where(tried => tried.Example.Calculation.Contains("final-pay", StringComparison.Ordinal));

    private static IEnumerable<Tried> WithLumpSum =>
        ThatMatter
            .Where(tried => tried.Example.Inputs.ContainsKey("lumpSum") && tried.Example.IsOf1995Section)
            .Where(tried => tried.Slip.Input != AmountAskedFor);

    [Fact]
    public void No_published_example_raises_a_check_on_its_case()
    {
        var checks = Examples.SelectMany(example => example.Run(example.Inputs).Notices);

        Assert.Equal(25, Examples.Count);
        Assert.DoesNotContain(checks, notice => notice.IsCheckOnCase());
    }

    [Fact]
    public void Nine_in_ten_are_caught_in_final_pay_control() => AssertNineInTen(InFinalPayControl);

    [Fact]
    public void Nine_in_ten_are_caught_where_there_is_a_1995_Section_lump_sum() => AssertNineInTen(WithLumpSum);

    [Fact]
    public void The_docs_give_the_shares_that_are_caught() =>
        File.ReadAllText(Repository.At("docs/calculations/checks.md"))
            .Has(
                Row("Final pay control", InFinalPayControl),
                Row("A 1995 Section lump sum", WithLumpSum),
                Row("All", ThatMatter)
            );

    [Fact]
    public Task The_slips_that_are_not_caught_are_known() =>
        Verify(string.Join('\n', ThatMatter.Where(tried => !tried.IsCaught)));

    private static void AssertNineInTen(IEnumerable<Tried> slips)
    {
        var all = slips.ToList();
        var missed = all.FindAll(tried => !tried.IsCaught);

        Assert.NotEmpty(all);
        Assert.True(missed.Count * 10 <= all.Count, $"Of {all.Count}, these are missed: {string.Join("; ", missed)}");
    }

    private static string Row(string name, IEnumerable<Tried> slips)
    {
        var all = slips.ToList();
        var refused = all.Count(tried => tried.IsRefused);
        var caught = all.Count(tried => tried.IsCaught);
        return $"| {name} | {all.Count} | {refused} | {caught - refused} | {100 * caught / all.Count}% |";
    }

    private static IEnumerable<Published> PublishedIn(Release release)
    {
        var examples = release.IsWorkflow ? Example.ReadAll(release.Source, []) : [];
        return examples.Where(example => example.Published).Select(example => new Published(release.Name, example));
    }

    /// <summary>Those that are refused, or that move the headline by more than a tenth.</summary>
    private static IEnumerable<Tried> SlipsThatMatter(Published example)
    {
        var sound = example.Run(example.Inputs);
        foreach (var slip in Slips.In(example.Inputs, sound.Root.Plan.Workflow.Inputs))
        {
            var tried = new Tried(example, slip, example.Run(slip.Case));
            if (tried.IsRefused || Math.Abs(Headline(tried.Run) - Headline(sound)) * 10 > Headline(sound))
            {
                yield return tried;
            }
        }
    }

    private static decimal Headline(Run run)
    {
        var workflow = run.Root.Plan.Workflow;
        return run.Outputs[Array.IndexOf(workflow.Outputs, workflow.Headline)].Number;
    }

    private sealed record Published(string Calculation, Example Example)
    {
        public JsonObject Inputs { get; } = JsonNode.Parse(Example.Inputs.GetRawText())!.AsObject();

        public bool IsOf1995Section => Example.Inputs.Text("section") == "1995";

        public Run Run(JsonObject inputs) =>
            Catalogue.Find(Calculation)!.Evaluate(RawCase.Parse(inputs.ToJsonString(), "case"));
    }

    private sealed record Tried(Published Example, Slip Slip, Run Run)
    {
        public bool IsRefused => Run.Outcome != Outcome.Calculated;

        public bool IsCaught => IsRefused || Run.Notices.Exists(notice => notice.IsCheckOnCase());

        public override string ToString() => $"{Example.Calculation}, {Example.Example.Name}: {Slip.Input} {Slip.What}";
    }
}
