namespace Pensions.Rules.Server.Pages.Audit;

/// <summary>Gives one record as an evidence pack.</summary>
[Authorize(Policies.Auditor)]
internal sealed class PackOneModel(IPensionsService pensions) : AuditPage(pensions)
{
    public Task<IActionResult> OnPostAsync(string id) =>
        SubmitAsync(() => DownloadPackAsync(new RecordSearch(new RecordCriteria()) { Id = new RecordId(id) }));
}
