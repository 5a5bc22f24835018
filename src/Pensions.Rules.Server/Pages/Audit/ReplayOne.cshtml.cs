namespace Pensions.Rules.Server.Pages.Audit;

/// <summary>Replays one record. If that is refused, it shows the search, with the reason.</summary>
[Authorize(Policies.Auditor)]
internal sealed class ReplayOneModel(IPensionsService pensions) : AuditPage(pensions)
{
    [FromRoute]
    public string Id { get; set; } = "";

    public ReplayReport? Report { get; private set; }

    public override string Title => Report is null ? base.Title : "Replay";

    public override string? Caption => Report is null ? null : $"Record {Id}";

    public Task<IActionResult> OnPostAsync() => SubmitAsync(ReplayAsync);

    private async Task<IActionResult> ReplayAsync()
    {
        Report = await Audit.ReplayAsync(new RecordId(Id), Aborted);
        return Page();
    }
}
