using Pensions.Rules.Application.Auditing;
using Pensions.Rules.Application.Records;

namespace Pensions.Rules.Server.Api;

/// <param name="Inputs">Corrections, by their paths. Null removes an input.</param>
internal sealed record RecalculationRequest(Dictionary<string, JsonElement>? Inputs);

/// <summary>Chooses records by their ids, or else by a search. With neither, all are chosen.</summary>
internal sealed record ExportRequest(string[]? Ids, RecordQuery? Search);

internal sealed record ErasureRequest(string[]? References, string[]? Ids, string Reason);

internal static class RecordRoutes
{
    /// <summary>All but an auditor see only their own records.</summary>
    public static readonly string[] Readers = [Roles.Caller, Roles.Auditor];

    private static readonly Parameter[] Paging =
    [
        new("before", "text", "The 'next' of the page before."),
        new("limit", "integer", "Records in a page: 50 by default, and at most 1,000."),
    ];

    private static readonly Parameter[] Filters =
    [
        new("reference", "text", "Prefer the search route, which keeps it out of proxies' logs."),
        new("calculation", "text", "A calculation's name."),
        new("release", "text", "A release that was used."),
        new("actor", "text", "A person or a key."),
        new("outcome", string.Join('|', OutcomeNames.All[..^1]), "An outcome."),
        new("from", "time", "The first day or time of recording."),
        new("to", "time", "The last."),
    ];

    public static Route[] All =>
        [
            Route.Api(
                "listRecords",
                "GET /v1/records",
                Readers,
                "List records, the latest first. A caller sees only its own.",
                call => Search(call, QueryFrom(call.Query))
            ) with
            {
                Query = [.. Filters, .. Paging],
            },
            Route.Api(
                "searchRecords",
                "POST /v1/records/search",
                Readers,
                "The same, with the filters in the body.",
                (Call call, RecordQuery query) => Search(call, query)
            ) with
            {
                Query = Paging,
            },
            Route.Api("getRecord", "GET /v1/records/{id}", Readers, "Show a result as it was given.", Find),
            Route.Api(
                "replayRecord",
                "POST /v1/records/{id}/replay",
                [Roles.Auditor],
                "Replay a record, and compare every step.",
                call => Replayer.One(call.Workspace, call.Id)
            ),
            Route.Api(
                "recalculateRecord",
                "POST /v1/records/{id}/recalculate",
                [Roles.Auditor],
                "Work a past case on today's knowledge, and record it.",
                (Call call, RecalculationRequest body) =>
                    Recalculator.Recalculate(
                        call.Workspace,
                        call.Id,
                        raw => raw.With((body.Inputs ?? []).Select(input => (input.Key, TextOf(input.Value)))),
                        call.Actor
                    )
                        is var done
                    && done.Id is not null
                        ? done
                        : throw Problem.Invalid(done.New)
            ),
            Route.Api(
                "exportRecords",
                "POST /v1/records/export",
                [Roles.Auditor],
                "Download an evidence pack.",
                (Call call, ExportRequest body) =>
                    Downloads.Pack(call, body.Ids ?? [], body.Search ?? new RecordQuery())
            ),
            Route.Api(
                "eraseRecords",
                "POST /v1/records/erase",
                [Roles.Eraser],
                "Erase personal data for good. On 503, it is incomplete: send it again.",
                (Call call, ErasureRequest body) => Erase(call, body.References ?? [], body.Ids ?? [], body.Reason)
            ),
            Route.Api(
                "getCheckpoint",
                "GET /v1/ledger",
                [Roles.Auditor],
                "Take a checkpoint: where the ledger ends now.",
                call => Checkpoint.Of(call.Workspace.Database)
            ),
        ];

    public static RecordQuery QueryFrom(Func<string, string?> value) =>
        new(
            value("reference"),
            value("calculation"),
            value("release"),
            value("actor"),
            value("outcome"),
            value("from"),
            value("to")
        );

    public static CalculationResult Find(Call call)
    {
        var entry = RecordReader.Find(call.Workspace.Database, call.Id, call.Identity!.OwnerOfRecords());
        return new RecordReader(call.Workspace.Read()).Result(entry, withHindsight: true);
    }

    public static ErasureReport Erase(Call call, string[] references, string[] ids, string? reason) =>
        Eraser.Erase(call.Workspace, references, ids, reason, call.Actor) is { Complete: true } report
            ? report
            : throw new Problem(
                503,
                "The erasure is incomplete: another program is using the store, or its disk is full, so its files may still hold the data. Ask again."
            );

    private static string TextOf(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array ? JsonText.Canonical(value.WriteTo) : value.ToString();

    private static RecordPage Search(Call call, RecordQuery query) =>
        RecordSearch.List(
            call.Workspace,
            query,
            call.Query("before"),
            call.Query("limit") is { } limit ? int.Parse(limit, CultureInfo.InvariantCulture) : null,
            call.Identity!.OwnerOfRecords()
        );
}
