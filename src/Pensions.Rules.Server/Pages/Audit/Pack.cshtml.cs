namespace Pensions.Rules.Server.Pages.Audit;

/// <summary>Gives the records that a search finds as an evidence pack.</summary>
[Authorize(Policies.Auditor)]
internal sealed class PackModel(IPensionsService pensions) : AuditPage(pensions)
{
    public Task<IActionResult> OnPostAsync()
    {
        var search = Search.Read();
        return SubmitAsync(() => DownloadPackAsync(search));
    }
}
