using System.ComponentModel;
using Pensions.Rules.Server.Endpoints.Binding;

namespace Pensions.Rules.Server.Endpoints;

/// <summary>Finding records, working them again, exporting and erasing them.</summary>
internal static class RecordEndpoints
{
    public static void MapRecords(this RouteGroupBuilder v1)
    {
        var readers = v1.For(Policies.RecordReader);
        readers
            .MapGet("/records", ListAsync)
            .As("listRecords", "List records, the latest first. A caller sees only its own.");
        readers.MapPost("/records/search", SearchAsync).As("searchRecords", "The same, with the filters in the body.");
        readers.MapGet("/records/{id}", GetAsync).As("getRecord", "Show a result as it was given.");

        var auditors = v1.For(Policies.Auditor);
        auditors
            .MapPost("/records/{id}/replay", ReplayAsync)
            .As("replayRecord", "Replay a record, and compare every step.");
        auditors
            .MapPost("/records/{id}/recalculate", RecalculateAsync)
            .As("recalculateRecord", "Work a past case on today's knowledge, and record it.");
        auditors.MapPost("/records/export", ExportAsync).As("exportRecords", "Download an evidence pack.");
        auditors
            .MapGet("/ledger", GetCheckpointAsync)
            .As("getCheckpoint", "Take a checkpoint: where the ledger ends now.");

        var erasers = v1.For(Policies.Eraser);
        erasers
            .MapPost("/records/erase", EraseAsync)
            .As("eraseRecords", "Erase personal data for good. On 503, it is incomplete: send it again.");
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
        var search = PageOf(criteria, before, limit);
        return TypedResults.Ok(await audit.SearchAsync(search, user.Caller().OwnerOfRecords, cancellationToken));
    }

    private static async Task<Ok<RecordPage>> SearchAsync(
        [FromQuery, Description(Descriptions.Before)] string? before,
        [FromQuery, Description(Descriptions.Limit)] int? limit,
        JsonBody<RecordQuery> body,
        ClaimsPrincipal user,
        IAuditService audit,
        CancellationToken cancellationToken
    )
    {
        var search = PageOf(body.Value.ToCriteria(), before, limit);
        return TypedResults.Ok(await audit.SearchAsync(search, user.Caller().OwnerOfRecords, cancellationToken));
    }

    private static async Task<ResultAnswer> GetAsync(
        string id,
        ClaimsPrincipal user,
        IAuditService audit,
        CancellationToken cancellationToken
    ) => new(await audit.GetAsync(new RecordId(id), user.Caller().OwnerOfRecords, cancellationToken));

    private static async Task<Ok<ReplayReport>> ReplayAsync(
        string id,
        IAuditService audit,
        CancellationToken cancellationToken
    ) => TypedResults.Ok(await audit.ReplayAsync(new RecordId(id), cancellationToken));

    private static async Task<Results<Ok<Recalculation>, ProblemHttpResult>> RecalculateAsync(
        string id,
        JsonBody<RecalculationRequest> body,
        ClaimsPrincipal user,
        IAuditService audit,
        CancellationToken cancellationToken
    )
    {
        var corrections = body.Value.Inputs ?? [];
        var request = new RecalculateRequest(new RecordId(id))
        {
            Changes = [.. corrections.Select(input => InputChange.Of(input.Key, input.Value))],
        };
        var done = await audit.RecalculateAsync(request, user.Actor(), cancellationToken);
        return done.Id is null ? Problem.OfInvalidCase(done.New) : TypedResults.Ok(done);
    }

    private static async Task<EmptyHttpResult> ExportAsync(
        JsonBody<ExportRequest> body,
        HttpResponse response,
        IAuditService audit,
        CancellationToken cancellationToken
    )
    {
        var request = new PackRequest(Downloads.EvidencePack(response))
        {
            Ids = IdsOf(body.Value.Ids),
            Criteria = body.Value.Search?.ToCriteria() ?? new RecordCriteria(),
        };
        await audit.ExportAsync(request, progress: null, cancellationToken);
        return TypedResults.Empty;
    }

    private static async Task<Results<Ok<ErasureReport>, ProblemHttpResult>> EraseAsync(
        JsonBody<ErasureRequest> body,
        ClaimsPrincipal user,
        IAuditService audit,
        CancellationToken cancellationToken
    )
    {
        var request = new EraseRequest(body.Value.Reason)
        {
            References = body.Value.References ?? [],
            Ids = IdsOf(body.Value.Ids),
        };
        var report = await audit.EraseAsync(request, user.Actor(), cancellationToken);
        return report.Complete ? TypedResults.Ok(report) : Problem.IncompleteErasure();
    }

    private static async Task<Ok<Checkpoint>> GetCheckpointAsync(
        IAuditService audit,
        CancellationToken cancellationToken
    ) => TypedResults.Ok(await audit.CheckpointAsync(saveTo: null, cancellationToken));

    private static RecordSearch PageOf(RecordCriteria criteria, string? before, int? limit) =>
        new(criteria) { Before = before is null ? null : new RecordId(before), Limit = limit };

    private static RecordId[] IdsOf(string[]? ids) => Array.ConvertAll(ids ?? [], id => new RecordId(id));
}
