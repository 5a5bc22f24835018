namespace Pensions.Rules.Server.Pages.Records;

/// <summary>What a record has besides its page: the styles that print it, and its sheet as a file.</summary>
internal static class RecordFiles
{
    public static void MapRecordFiles(this RouteGroupBuilder site)
    {
        site.MapGet("/records/{id}/print.css", GetPrintStylesAsync).RequireAuthorization(Policies.RecordReader);
        site.MapGet("/records/{id}/sheet", GetSheetAsync).RequireAuthorization(Policies.RecordReader);
    }

    private static async Task<ContentHttpResult> GetPrintStylesAsync(string id, HttpContext http, IAuditService audit)
    {
        var sheet = await SheetAsync(id, http, audit);
        return TypedResults.Text(sheet.ToPrintStyles(), "text/css", Encoding.UTF8);
    }

    private static async Task<FileContentHttpResult> GetSheetAsync(string id, HttpContext http, IAuditService audit)
    {
        var sheet = await SheetAsync(id, http, audit);
        return TypedResults.Bytes(Encoding.UTF8.GetBytes(sheet.ToHtml()), "text/html", $"sheet-{sheet.Result.Id}.html");
    }

    private static async Task<MemberSheet> SheetAsync(string id, HttpContext http, IAuditService audit) =>
        new(await audit.GetAsync(new RecordId(id), http.User.Caller().OwnerOfRecords, http.RequestAborted));
}
