using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Pensions.Rules.Server.Endpoints.Binding;

namespace Pensions.Rules.Server.Endpoints;

/// <summary>Finding records.</summary>
internal static class SearchEndpoints
{
    public static void MapSearch(this RouteGroupBuilder v1)
    {
        var readers = v1.For(Policies.RecordReader);
        readers
            .MapGet("/records", ListAsync)
            .As("listRecords", "List records, the latest first. A caller sees only its own.");
        readers.MapPost("/records/search", SearchAsync).As("searchRecords", "The same, with the filters in the body.");
        readers
            .MapPost("/records/search/file", DownloadAsync)
            .As("downloadRecordList", "Download all that a search finds, as CSV or Excel.");
    }

    private static async Task<Ok<RecordPage>> ListAsync(
        [FromQuery, Description("Prefer the search route, which keeps it out of proxies' logs.")] string? reference,
        [FromQuery, Description("A calculation's name.")] string? calculation,
        [FromQuery, Description("A release that was used.")] string? release,
        [FromQuery, Description("A person or a key.")] string? actor,
        [FromQuery, OutcomeName, Description("An outcome.")] string? outcome,
        [FromQuery, Description("The first day or time of recording.")] TimeParameter? from,
        [FromQuery, Description("The last.")] TimeParameter? to,
        [FromQuery, Description(Descriptions.Before)] string? before,
        [FromQuery, Description(Descriptions.Limit)] int? limit,
        [FromQuery, Description(Descriptions.After)] string? after,
        [FromQuery, Description("A record's id.")] string? id,
        [FromQuery, Description("The start of a reference.")] string? referencePrefix,
        ClaimsPrincipal user,
        IAuditService audit,
        CancellationToken cancellationToken
    )
    {
        var criteria = new RecordCriteria
        {
            Reference = reference,
            Calculation = calculation,
            Release = release is null ? null : new ReleaseId(release),
            Actor = actor,
            Outcome = RecordCriteria.ParseOutcome(outcome),
            From = from?.Time,
            To = to?.Time,
        };
        var wanted = new RecordSearch(criteria) { Id = IdOf(id), ReferencePrefix = referencePrefix };
        var search = PageOf(wanted, before, after, limit);
        return TypedResults.Ok(await audit.SearchAsync(search, user.Caller().OwnerOfRecords, cancellationToken));
    }

    private static async Task<Ok<RecordPage>> SearchAsync(
        [FromQuery, Description(Descriptions.Before)] string? before,
        [FromQuery, Description(Descriptions.Limit)] int? limit,
        [FromQuery, Description(Descriptions.After)] string? after,
        JsonBody<RecordQuery> body,
        ClaimsPrincipal user,
        IAuditService audit,
        CancellationToken cancellationToken
    )
    {
        var search = PageOf(body.Value.ToSearch(), before, after, limit);
        return TypedResults.Ok(await audit.SearchAsync(search, user.Caller().OwnerOfRecords, cancellationToken));
    }

    private static async Task<EmptyHttpResult> DownloadAsync(
        [FromQuery, AllowedValues("csv", "xlsx"), Description(Descriptions.ResultsFormat)] string? format,
        JsonBody<RecordQuery> body,
        HttpContext http,
        IAuditService audit,
        CancellationToken cancellationToken
    )
    {
        var file = Downloads.RecordList(http.Response, Downloads.FormatOf(format));
        await audit.WriteListAsync(body.Value.ToSearch(), file, http.User.Caller().OwnerOfRecords, cancellationToken);
        return TypedResults.Empty;
    }

    private static RecordSearch PageOf(RecordSearch search, string? before, string? after, int? limit) =>
        search with
        {
            Before = IdOf(before),
            After = IdOf(after),
            Limit = limit,
        };

    private static RecordId? IdOf(string? text) => text is null ? null : new RecordId(text);
}
