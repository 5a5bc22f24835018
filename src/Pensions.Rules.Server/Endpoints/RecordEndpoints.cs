using Pensions.Rules.Server.Endpoints.Binding;

namespace Pensions.Rules.Server.Endpoints;

/// <summary>Reading records, working them again, making them void, exporting and erasing them.</summary>
internal static class RecordEndpoints
{
    public static void MapRecords(this RouteGroupBuilder v1)
    {
        var readers = v1.For(Policies.RecordReader);
        readers.MapGet("/records/{id}", GetAsync).As("getRecord", "Show a result as it was given.");

        var voiders = v1.For(Policies.Voider);
        voiders
            .MapPost("/records/{id}/void", VoidAsync)
            .As("voidRecord", "Set a record aside for good. A caller may do so only to its own.");

        var correctors = v1.For(Policies.Corrector);
        correctors
            .MapPost("/records/{id}/recalculate", RecalculateAsync)
            .As("recalculateRecord", "Work a past case on today's knowledge, and record it.");
        correctors
            .MapGet("/corrections", ListCorrectionsAsync)
            .As("listCorrections", "List the corrections that have cases outstanding.");

        var auditors = v1.For(Policies.Auditor);
        auditors
            .MapPost("/records/{id}/replay", ReplayAsync)
            .As("replayRecord", "Replay a record, and compare every step.");
        auditors.MapPost("/records/export", ExportAsync).As("exportRecords", "Download an evidence pack.");
        auditors
            .MapGet("/ledger", GetCheckpointAsync)
            .As("getCheckpoint", "Take a checkpoint: where the ledger ends now.");

        var erasers = v1.For(Policies.Eraser);
        erasers
            .MapPost("/records/erase", EraseAsync)
            .As(
                "eraseRecords",
                "Erase personal data for good, or with dryRun say what would go. On 503, it is incomplete: send it again."
            );
    }

    private static async Task<ResultAnswer> GetAsync(
        string id,
        ClaimsPrincipal user,
        IAuditService audit,
        CancellationToken cancellationToken
    ) => new(await audit.GetAsync(new RecordId(id), user.Caller().OwnerOfRecords, cancellationToken));

    private static async Task<ResultAnswer> VoidAsync(
        string id,
        JsonBody<VoidingRequest> body,
        ClaimsPrincipal user,
        IAuditService audit,
        CancellationToken cancellationToken
    )
    {
        var request = new VoidRequest(new RecordId(id), body.Value.Reason) { Owner = user.Caller().OwnerOfVoids };
        return new ResultAnswer(await audit.VoidAsync(request, user.Actor(), cancellationToken));
    }

    private static async Task<Ok<CorrectionList>> ListCorrectionsAsync(
        IAuditService audit,
        CancellationToken cancellationToken
    ) => TypedResults.Ok(await audit.ListCorrectionsAsync(cancellationToken));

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
        var search = body.Value.Search?.ToSearch() ?? new RecordSearch(new RecordCriteria());
        var bySearch = PackRequest.For(search, Downloads.EvidencePack(response));
        var request = bySearch with { Ids = [.. IdsOf(body.Value.Ids), .. bySearch.Ids] };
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
        var isDryRun = body.Value.DryRun == true;
        if (body.Value.Reason is null && !isDryRun)
        {
            return Problem.OfFields([FieldError.Missing("reason")]);
        }

        var request = new EraseRequest(body.Value.Reason ?? "")
        {
            References = body.Value.References ?? [],
            Ids = IdsOf(body.Value.Ids),
            DryRun = isDryRun,
            Seen = body.Value.Seen,
        };
        var report = await audit.EraseAsync(request, user.Actor(), cancellationToken);
        return report.Complete || isDryRun ? TypedResults.Ok(report) : Problem.IncompleteErasure(report);
    }

    private static async Task<Ok<Checkpoint>> GetCheckpointAsync(
        IAuditService audit,
        CancellationToken cancellationToken
    ) => TypedResults.Ok(await audit.CheckpointAsync(saveTo: null, cancellationToken));

    private static RecordId[] IdsOf(string[]? ids) => Array.ConvertAll(ids ?? [], id => new RecordId(id));
}
