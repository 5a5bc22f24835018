namespace Pensions.Rules.Cli.Tests;

/// <summary>
/// A workflow that scales the pension by a new constant, and that constant, are both drafts. The one recorded case
/// goes from £513.82 to 5,000 ÷ 9.731 × 1.1 = £565.20.
/// </summary>
public sealed class LinkedDraftTests : IDisposable
{
    private const decimal Increase = 51.38m;

    private readonly Scratch scratch = new();
    private readonly string rules;
    private readonly string constant;
    private readonly string workflow;

    public LinkedDraftTests()
    {
        scratch.Calculate();
        constant = scratch.Draft(
            "--set",
            Commutation.Set,
            "--effective-from",
            "2018-10-29",
            "--constant",
            "uplift=1.1"
        );
        rules = scratch.EditedRules(Commutation.Rules, ("lumpSum / factor", "lumpSum / factor * commutation.uplift"));
        File.Delete(Path.Combine(rules, "examples.json"));
        workflow = scratch.Draft(rules, "--effective-from", "2018-10-29");
    }

    [Fact]
    public void The_workflow_is_tried_with_the_constant_that_it_needs()
    {
        var impact = scratch.Json("release", "impact", workflow);

        Assert.Equal(Increase, impact.Number("totals.difference"));
        Assert.Equal([constant], impact.Texts("withDrafts"));
    }

    [Fact]
    public void The_constant_is_tried_with_the_workflow_that_reads_it()
    {
        var impact = scratch.Json("release", "impact", constant);

        Assert.Equal(Increase, impact.Number("totals.difference"));
        Assert.Equal([workflow], impact.Texts("withDrafts"));
    }

    [Fact]
    public void Naming_the_other_draft_gives_the_same_report() =>
        Assert.Equal(
            scratch.Json("release", "impact", workflow).ToString(),
            scratch.Json("release", "impact", workflow, "--with-draft", constant).ToString()
        );

    [Fact]
    public void The_text_says_which_draft_was_tried_with_it() =>
        scratch.Run("release", "impact", workflow).Expect(0).Output.Has("+£51.38", constant);

    [Fact]
    public void The_constant_is_not_said_to_be_read_by_nothing() =>
        scratch.Run("release", "show", constant).Output.Has("the only rules that read it are still a draft");

    [Fact]
    public void Approved_together_the_constant_has_no_such_warning_to_accept()
    {
        scratch.Json("release", "approve", constant, workflow, "--accept-warnings", "Checked");

        Assert.Equal(["backdated"], scratch.Json("release", "show", constant).Each("findings", "code"));
    }

    [Fact]
    public void An_import_of_both_gives_one_command_that_approves_both()
    {
        var imported = scratch.Run(
            "release",
            "import",
            rules,
            "--set",
            Commutation.Set,
            "--effective-from",
            "2018-10-29",
            "--constant",
            "uplift=1.1",
            "--db",
            scratch.At("other.db")
        );

        imported
            .Expect(0)
            .Output.Has($"They wait for a second person to run: pensions release approve {workflow} {constant} ");
    }

    public void Dispose() => scratch.Dispose();
}
