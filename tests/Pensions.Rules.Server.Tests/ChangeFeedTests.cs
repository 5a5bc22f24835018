namespace Pensions.Rules.Server.Tests;

public sealed class ChangeFeedTests : IAsyncLifetime
{
    private Running service = null!;
    private string start = "";

    private Scratch Scratch => service.Scratch;

    public async Task InitializeAsync()
    {
        service = await Running.StartAsync();
        start = Scratch.Json("audit", "changes").Get("position").ToString();
        Scratch.Withdraw(Scratch.Release(Scratch.Reissue(10)));
        Scratch.Json("release", "reject", Scratch.Draft(Scratch.Reissue(8)), "--reason", "Wrong scheme");
        Scratch.Calculate("M-1");
        Scratch.Json("audit", "erase", "--reference", "M-1", "--reason", "Asked");
        Scratch.Json("suspend", Commutation.Calculation, "--from", "2019-01-01", "--reason", "Under review");
    }

    public async Task DisposeAsync() => await service.DisposeAsync();

    [Theory]
    [InlineData("caller", "approval withdrawal suspension")]
    [InlineData("manager", "import approval withdrawal-request withdrawal import rejection suspension")]
    [InlineData("auditor", "import approval withdrawal-request withdrawal import rejection erasure suspension key")]
    public async Task Each_role_sees_its_own_kinds(string role, string kinds)
    {
        using var client = service.As(role, role);

        var log = await client.JsonAsync($"GET /v1/changes?after={start}");

        Assert.Equal(kinds, string.Join(' ', log.Each("changes", "kind")));
    }

    [Theory]
    [InlineData("caller", "import")]
    [InlineData("manager", "key")]
    [InlineData("eraser", "erasure")]
    public async Task Asking_for_another_kind_is_forbidden(string role, string kind)
    {
        using var client = service.As(role, role);

        var answer = await client.SendAsync($"GET /v1/changes?kind={kind}");

        Assert.Equal(403, answer.Status);
    }

    [Fact]
    public async Task A_caller_is_told_only_a_suspension_s_reason()
    {
        using var caller = service.As("payroll", "caller");

        var log = await caller.JsonAsync($"GET /v1/changes?after={start}");

        Assert.Equal(["", "", "Under review"], log.Each("changes", "reason"));
    }

    [Theory]
    [InlineData("via")]
    [InlineData("warningsAccepted")]
    public async Task A_caller_is_not_told_what_is_between_colleagues(string field)
    {
        using var caller = service.As("payroll", "caller");

        var log = await caller.JsonAsync($"GET /v1/changes?after={start}");

        Assert.Equal(["", "", ""], log.Each("changes", field));
    }

    [Fact]
    public async Task A_caller_cannot_search_by_the_system_s_user()
    {
        using var caller = service.As("payroll", "caller");

        var log = await caller.JsonAsync($"GET /v1/changes?after={start}&actor=os:{Environment.UserName}");

        Assert.Empty(log.Each("changes", "kind"));
    }

    [Fact]
    public async Task A_poll_gets_only_what_is_new()
    {
        using var caller = service.As("payroll", "caller");
        var position = (await caller.JsonAsync("GET /v1/changes")).Get("position");
        var id = Scratch.Release(Scratch.Reissue(9));

        var log = await caller.JsonAsync($"GET /v1/changes?after={position}");

        Assert.Equal([id], log.Each("changes", "release"));
    }

    [Fact]
    public async Task Short_pages_add_up_to_the_whole_though_one_approval_has_many_releases()
    {
        using var caller = service.As("payroll", "caller");
        var whole = await caller.JsonAsync("GET /v1/changes");

        var page = await caller.JsonAsync("GET /v1/changes?limit=1");
        List<string> names = [.. page.Each("changes", "name")];
        while (page.Get("more").GetBoolean())
        {
            page = await caller.JsonAsync($"GET /v1/changes?limit=1&after={page.Get("position")}");
            names.AddRange(page.Each("changes", "name"));
        }

        Assert.Equal(whole.Each("changes", "name"), names);
    }

    [Theory]
    [InlineData("after=last")]
    [InlineData("after=-1")]
    [InlineData("kind=approval&kind=approvals")]
    [InlineData("limit=0")]
    public async Task A_slip_is_a_bad_request(string query)
    {
        using var caller = service.As("payroll", "caller");

        var answer = await caller.SendAsync($"GET /v1/changes?{query}");

        Assert.Equal(400, answer.Status);
    }
}
