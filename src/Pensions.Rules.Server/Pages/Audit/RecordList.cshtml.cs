using Pensions.Rules.Server.Endpoints;

namespace Pensions.Rules.Server.Pages.Audit;

/// <summary>Gives the records that a search finds as a workbook.</summary>
[Authorize(Policies.RecordReader)]
internal sealed class RecordListModel(IPensionsService pensions) : AuditPage(pensions)
{
    public Task<IActionResult> OnPostAsync()
    {
        var search = Search.Read();
        return SubmitAsync(() => DownloadAsync(() => WriteAsync(search)));
    }

    private Task<RecordListReport> WriteAsync(RecordSearch search) =>
        Audit.WriteListAsync(search, Downloads.RecordList(Response, OutputFormat.Excel), OwnerOfRecords, Aborted);
}
