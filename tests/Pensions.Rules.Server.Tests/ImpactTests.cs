namespace Pensions.Rules.Server.Tests;

/// <summary>A workflow that adds a supplement of £25 is waiting, and so is the new constant that it reads.</summary>
public sealed class ImpactTests : IAsyncLifetime
{
    private const decimal Supplement = 25m;
    private const string From = "2019-01-01";

    private Running service = null!;
    private Client approver = null!;
    private string workflow = "";
    private string constant = "";

    public async Task InitializeAsync()
    {
        service = await Running.StartAsync();
        approver = service.As("deputy", "approver");
        var scratch = service.Scratch;
        scratch.Calculate();
        constant = scratch.Draft("--set", Commutation.Set, "--effective-from", From, "--constant", "supplement=25");
        workflow = scratch.Draft(RulesWithSupplement(scratch), "--effective-from", From);
    }

    public async Task DisposeAsync()
    {
        approver.Dispose();
        await service.DisposeAsync();
    }

    [Fact]
    public async Task The_workflow_is_tried_with_the_constant_that_it_needs()
    {
        var impact = await approver.JobAsync($"POST /v1/releases/{workflow}/impact");

        Assert.Equal(Supplement, impact.Number("totals.difference"));
        Assert.Equal([constant], impact.Texts("withDrafts"));
    }

    [Fact]
    public async Task The_constant_is_tried_with_the_workflow_that_reads_it()
    {
        var impact = await approver.JobAsync($"POST /v1/releases/{constant}/impact");

        Assert.Equal(Supplement, impact.Number("totals.difference"));
        Assert.Equal([workflow], impact.Texts("withDrafts"));
    }

    [Fact]
    public async Task Naming_the_other_draft_gives_the_same_impact_as_the_command_line()
    {
        var byCommand = service.Scratch.Json("release", "impact", workflow, "--with-draft", constant);

        var impact = await approver.JobAsync($"POST /v1/releases/{workflow}/impact?withDraft={constant}");

        Assert.Equal(Supplement, impact.Number("totals.difference"));
        Assert.Equal(JsonSerializer.Serialize(byCommand), JsonSerializer.Serialize(impact));
    }

    /// <summary>Its examples are worked with the new constant too.</summary>
    private static string RulesWithSupplement(Scratch scratch) =>
        scratch.EditedRules(
            Commutation.Rules,
            ("pence(lumpSum / factor)", "pence(lumpSum / factor + commutation.supplement)"),
            ("],\n  \"examples\"", $", \"{Commutation.Set}@{From}\"],\n  \"examples\""),
            ("513.82", "538.82"),
            ("992.98", "1017.98")
        );
}
