namespace Pensions.Rules.Server.Tests;

/// <summary>A reissued table and a changed constant are waiting, and one case has been recorded.</summary>
public sealed class SeveralReleasesTests : IAsyncLifetime
{
    private const string From = "2019-01-01";

    private Running service = null!;
    private Client approver = null!;
    private string table = "";
    private string constant = "";

    public async Task InitializeAsync()
    {
        service = await Running.StartAsync();
        approver = service.As("deputy", "approver");
        var scratch = service.Scratch;
        scratch.Calculate();
        table = scratch.Draft(scratch.Reissue(at79: 10, From));
        constant = scratch.Draft("--set", Commutation.Set, "--effective-from", From, "--constant", "inverseAge=76");
    }

    public async Task DisposeAsync()
    {
        approver.Dispose();
        await service.DisposeAsync();
    }

    [Fact]
    public async Task A_joint_review_is_the_same_as_on_the_command_line()
    {
        var byCommand = service.Scratch.Json("release", "review", table, constant);

        var review = await approver.JsonAsync($"GET /v1/releases/review?id={table}&id={constant}");

        Assert.Equal(JsonSerializer.Serialize(byCommand), JsonSerializer.Serialize(review));
    }

    [Fact]
    public async Task The_impact_of_several_names_them_all()
    {
        var impact = await approver.JobAsync($"POST /v1/releases/{table}/impact?also={constant}");

        Assert.Equal([table, constant], impact.Texts("releases"));
    }

    [Fact]
    public async Task The_cases_that_several_affect_are_the_same_as_on_the_command_line()
    {
        using var auditor = service.As("auditor", "auditor");
        var byCommand = service.Scratch.Json("audit", "affected", table, constant);

        var affected = await auditor.JobAsync($"POST /v1/releases/{table}/affected?also={constant}");

        Assert.Equal(JsonSerializer.Serialize(byCommand), JsonSerializer.Serialize(affected));
    }
}
