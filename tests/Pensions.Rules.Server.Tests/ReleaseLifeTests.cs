using Pensions.Rules.Server.Tests.Pins;

namespace Pensions.Rules.Server.Tests;

/// <summary>One corrected table, from its import to the erasure of the member whom it touched.</summary>
public class ReleaseLifeTests
{
    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_release_goes_through_its_whole_life_over_HTTP(bool postgres)
    {
        await using var service = await Running.StartAsync(postgres);
        using var caller = service.As("payroll", "caller");
        using var manager = service.As("lead", "manager");
        using var approver = service.As("deputy", "approver");
        using var auditor = service.As("audit", "auditor", "eraser");
        var first = await caller.JsonAsync(Client.Calculate, Commutation.Case());
        var record = first.Text("id")!;

        var release = await ImportAsync(manager);
        await ReviewAsync(approver, release);
        await ApproveAsync(approver, caller, release);
        await CorrectAsync(auditor, release, record);
        await ExportAsync(auditor, record, service.Scratch);
        await manager.JsonAsync($"POST /v1/releases/{release}/withdraw", new { reason = "In error" });
        await approver.JsonAsync("POST /v1/releases/approve", new { ids = new[] { release } });
        await SuspendAsync(manager, caller);
        await EraseAsync(auditor);
    }

    [Fact]
    public async Task The_next_calculation_sees_an_approval_that_was_made_elsewhere()
    {
        await using var service = await Running.StartAsync();
        using var caller = service.As("payroll", "caller");
        await caller.JsonAsync(Client.Calculate, Commutation.Case());
        service.Scratch.Release(service.Scratch.Reissue(10));

        var result = await caller.JsonAsync(Client.Calculate, Commutation.Case());

        Assert.Equal(500m, result.Pension());
    }

    [Fact]
    public async Task A_decision_that_was_meant_for_another_store_is_a_conflict()
    {
        await using var service = await Running.StartAsync();
        using var approver = service.As("deputy", "approver");
        var draft = service.Scratch.Draft(service.Scratch.Reissue(10));
        var approval = new
        {
            ids = new[] { draft },
            acceptWarnings = "Fine",
            storeId = "another",
        };
        var rejection = new
        {
            id = draft,
            reason = "No",
            storeId = "another",
        };

        await approver.ExpectAsync(409, "POST /v1/releases/approve", approval);
        await approver.ExpectAsync(409, "POST /v1/releases/reject", rejection);

        Assert.Equal("draft", service.Scratch.Json("release", "show", draft).Text("status"));
    }

    private static MultipartFormDataContent Issue(string table) =>
        Upload.Of("INVCOMM1.csv", table).And("set", Commutation.Set).And("effectiveFrom", "2019-01-01");

    private static async Task<string> ImportAsync(Client manager)
    {
        var mistyped = Commutation.Table(10).Replace("10.000", "ten", StringComparison.Ordinal);
        var refusal = await manager.ExpectAsync(422, "POST /v1/releases", Issue(mistyped));
        Assert.Equal(["not-a-number"], refusal.Json.Each("findings", "code"));

        var draft = await manager.JsonAsync("POST /v1/releases", Issue(Commutation.Table(10)));
        return draft.Text("id")!;
    }

    private static async Task ReviewAsync(Client approver, string draft)
    {
        var diff = await approver.JsonAsync($"GET /v1/releases/{draft}/diff");
        Assert.Equal(26, diff.Get("changes").GetArrayLength());

        var onRecords = await approver.JobAsync($"POST /v1/releases/{draft}/impact");
        Assert.Equal(-13.82m, onRecords.Number("totals.difference"));

        var onFile = await approver.JobAsync($"POST /v1/releases/{draft}/impact", Commutation.Case(lumpSum: 10_000));
        Assert.Equal(-27.64m, onFile.Number("totals.difference"));

        var trial = await approver.JsonAsync($"{Client.Calculate}/trials?withDraft={draft}", Commutation.Case());
        Assert.Equal(500m, trial.Pension());
    }

    private static async Task ApproveAsync(Client approver, Client caller, string draft)
    {
        await approver.JsonAsync("POST /v1/releases/approve", new { ids = new[] { draft }, acceptWarnings = "Fine" });

        var cell = await caller.JsonAsync(
            $"GET /v1/factor-sets/{Commutation.Set}/tables/INVCOMM1?on=2019-01-01&row=79"
        );
        Assert.Equal(10m, cell.Number("value"));
    }

    private static async Task CorrectAsync(Client auditor, string release, string record)
    {
        var affected = await auditor.JobAsync($"POST /v1/releases/{release}/affected");
        Assert.Equal([record], affected.Each("records", "id"));

        var corrected = await auditor.JsonAsync(
            $"POST /v1/records/{record}/recalculate",
            """{"inputs":{"lumpSum":6000}}"""
        );
        Assert.Equal(600m, corrected.Get("new").Pension());
    }

    private static async Task ExportAsync(Client auditor, string record, Scratch scratch)
    {
        var pack = await auditor.ExpectAsync(200, "POST /v1/records/export", new { ids = new[] { record } });
        scratch.Json("audit", "replay", scratch.Write("pack.jsonl", pack.Text));
    }

    private static async Task SuspendAsync(Client manager, Client caller)
    {
        var suspension = new
        {
            calculation = Commutation.Calculation,
            from = "2019-09-09",
            reason = "Rate change",
        };
        await manager.JsonAsync("POST /v1/suspensions", suspension);

        var result = await caller.JsonAsync(Client.Calculate, Commutation.Case());
        Assert.Equal("no-factors", result.Text("outcome"));
    }

    private static async Task EraseAsync(Client auditor)
    {
        var before = await auditor.JsonAsync("GET /v1/ledger");
        var erasure = await auditor.JsonAsync("POST /v1/records/erase", """{"references":["M-1"],"reason":"Asked"}""");
        Assert.Equal(4, erasure.Texts("erased").Length);

        var checkpoint = $"{before.Get("position")}:{before.Get("hash")}";
        var verified = await auditor.JobAsync($"POST /v1/ledger/verify?checkpoint={checkpoint}");
        Assert.True(verified.Get("ok").GetBoolean());

        var replayed = await auditor.JobAsync("POST /v1/ledger/replay");
        Assert.Equal(4, replayed.Number("erased"));
    }
}
