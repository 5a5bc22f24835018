using Pensions.Rules.Application.Catalogues;
using Pensions.Rules.Application.Releasing;

namespace Pensions.Rules.Server.Api;

/// <param name="Ids">Drafts, releases to be withdrawn, or the names of calculations to be resumed.</param>
internal sealed record ApprovalRequest(string[] Ids, string? AcceptWarnings);

internal sealed record RejectionRequest(string Id, string Reason);

internal sealed record WithdrawalRequest(string Reason);

internal sealed record SuspensionRequest(string Calculation, LocalDate From, string Reason);

internal sealed record ResumptionRequest(string Calculation, string? Reason);

internal sealed record SuspensionList(List<SuspensionReport> Suspensions);

internal static class ReleaseRoutes
{
    /// <summary>Room for the largest file, and the form around it.</summary>
    public const int MostUploadBytes = Limits.FactorFileBytes + Limits.CaseBytes;

    public static readonly string[] Reviewers = [Roles.Manager, Roles.Approver, Roles.Auditor],
        Deciders = [Roles.Manager, Roles.Approver];

    private static readonly Parameter Files = new("files", "file", "Each file, under its own name.");

    public static Route[] All =>
        [
            Route.Api("listReleases", "GET /v1/releases", Reviewers, "List the releases and suspensions.", call =>
                ReleaseList.Of(call.Now).Where(call.Query("name"), call.Query("status"))
            ) with
            {
                Query =
                [
                    new("name", "text", "Only this set or calculation."),
                    new("status", "draft|approved|rejected|withdrawal-waiting|withdrawn", "Only this status."),
                ],
            },
            Route.Api(
                "importRelease",
                "POST /v1/releases",
                [Roles.Manager],
                "Check a release, and store it as a draft.",
                Import
            ) with
            {
                MostBytes = MostUploadBytes,
                Fields =
                [
                    Files,
                    new("set", "text", "The set that loose tables and constants belong to."),
                    new("effectiveFrom", "date", "The date from which it applies."),
                    new("table", "list", "NAME, or NAME=SHEET."),
                    new("constant", "list", "name=value."),
                    new("withdraw", "list", "A table or a constant to withdraw."),
                    new("source", "text", "Where the figures came from."),
                    new("reviewAfter", "date", "When the tables fall due for review."),
                    new("storedValues", "boolean", "Take the numbers that Excel holds."),
                ],
            },
            Route.Api(
                "inspectFile",
                "POST /v1/releases/inspect",
                [Roles.Manager],
                "List the tables in a file. Nothing is stored.",
                call =>
                    Inspector.Inspect(
                        Call.FilesIn(call.Http.Request.Form) is [var file]
                            ? file
                            : throw new Problem(400, "Send one file.")
                    )
            ) with
            {
                Fields = [Files],
                MostBytes = MostUploadBytes,
            },
            Route.Api(
                "checkRules",
                "POST /v1/releases/check",
                [Roles.Manager],
                "Check workflows, and run their examples. Nothing is stored.",
                call => RulesChecker.Check(Call.FilesIn(call.Http.Request.Form), call.Now, call.Workspace.Today)
            ) with
            {
                Fields = [Files],
                MostBytes = MostUploadBytes,
            },
            Route.Api(
                "getRelease",
                "GET /v1/releases/{id}",
                Reviewers,
                "Show a release, and what the checks find.",
                call => ReleaseReport.Full(call.Now.Require(call.Id), call.Now, call.Workspace.Today)
            ),
            Route.Api("diffRelease", "GET /v1/releases/{id}/diff", Reviewers, "Show what a release changes.", call =>
                ReleaseDiff.Of(
                    call.History,
                    call.Query("against") ?? call.Id,
                    call.Query("against") is null ? null : call.Id
                )
            ) with
            {
                Query = [new("against", "text", "Another release, in place of the one that it replaces.")],
            },
            Route.Api(
                "exportRelease",
                "GET /v1/releases/{id}/export",
                Reviewers,
                "Download a release's folder, zipped.",
                Downloads.Release
            ),
            Route.Api(
                "approve",
                "POST /v1/releases/approve",
                [Roles.Approver],
                "Approve, as one, changes that someone else asked for.",
                (Call call, ApprovalRequest body) =>
                    Approvals.Approve(call.Workspace, body.Ids, body.AcceptWarnings, call.Actor)
            ),
            Route.Api(
                "reject",
                "POST /v1/releases/reject",
                Deciders,
                "Turn down a change that is waiting.",
                (Call call, RejectionRequest body) => Approvals.Reject(call.Workspace, body.Id, body.Reason, call.Actor)
            ),
            Route.Api(
                "withdrawRelease",
                "POST /v1/releases/{id}/withdraw",
                [Roles.Manager],
                "Ask to withdraw a release.",
                (Call call, WithdrawalRequest body) =>
                    Approvals.Withdraw(call.Workspace, call.Id, body.Reason, call.Actor)
            ),
            Route.Api(
                "listSuspensions",
                "GET /v1/suspensions",
                Route.Anyone,
                "List the suspensions, past and present.",
                call => new SuspensionList(ReleaseList.Of(call.Now).Suspensions)
            ),
            Route.Api(
                "suspend",
                "POST /v1/suspensions",
                Deciders,
                "Suspend a calculation, at once.",
                (Call call, SuspensionRequest body) =>
                    Approvals.Suspend(call.Workspace, body.Calculation, body.From, body.Reason, call.Actor)
            ),
            Route.Api(
                "resume",
                "POST /v1/suspensions/resume",
                [Roles.Manager],
                "Ask to resume a calculation.",
                (Call call, ResumptionRequest body) =>
                    Approvals.Resume(call.Workspace, body.Calculation, body.Reason, call.Actor)
            ),
        ];

    private static ReleaseReport Import(Call call)
    {
        var form = call.Http.Request.Form;
        string? Text(string name) => form[name].ToString() is { Length: > 0 } text ? text : null;
        return Importer.Import(
            call.Workspace,
            new ImportRequest(Call.FilesIn(form))
            {
                Set = Text("set"),
                EffectiveFrom = TypedDate.ReadOrNull(Text("effectiveFrom")),
                Tables = [.. form["table"].OfType<string>()],
                Constants = [.. form["constant"].OfType<string>()],
                Withdraws = [.. form["withdraw"].OfType<string>()],
                Source = Text("source"),
                ReviewAfter = TypedDate.ReadOrNull(Text("reviewAfter")),
                StoredValues = bool.Parse(Text("storedValues") ?? "false"),
            },
            call.Actor
        );
    }
}
