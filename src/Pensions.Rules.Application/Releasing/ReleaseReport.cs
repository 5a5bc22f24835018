using Pensions.Rules.Application.Releasing.Checks;

namespace Pensions.Rules.Application.Releasing;

/// <summary>Who did something, when and why.</summary>
internal sealed record Act(string By, string At, string? Reason)
{
    public static Act? Of(Change? change) =>
        change is null ? null : new Act(change.By.ToString(), change.At, change.Reason);
}

/// <param name="Status">draft, approved, rejected, withdrawal-waiting or withdrawn.</param>
/// <param name="Items">The tables and constants that it supplies or withdraws.</param>
internal sealed record ReleaseReport(
    string Id,
    string Kind,
    string Name,
    LocalDate EffectiveFrom,
    string Status,
    string Sha256,
    string[] Items,
    Act Imported
)
{
    public Act? Approved { get; init; }

    public Act? Rejected { get; init; }

    public Act? WithdrawalRequested { get; init; }

    public Act? Withdrawn { get; init; }

    public string? Source { get; init; }

    /// <summary>For a draft, what the checks find now. For an approved release, the warnings that were accepted.</summary>
    public List<Finding>? Findings { get; init; }

    /// <summary>Set on import when this content was already waiting or in force, so that nothing was stored.</summary>
    public bool? Unchanged { get; init; }

    /// <summary>The other releases of the same import.</summary>
    public List<ReleaseReport>? Others { get; init; }

    /// <summary>All that is known without reading its content.</summary>
    public static ReleaseReport Brief(ReleaseState state) =>
        new(
            state.Release.Id,
            state.Release.Header.Kind,
            state.Release.Name,
            state.Release.EffectiveFrom,
            state.Status,
            state.Release.Header.Sha256,
            state.Release.Header.Items,
            Act.Of(state.Imported)!
        )
        {
            Approved = Act.Of(state.Approved),
            Rejected = Act.Of(state.Rejected),
            WithdrawalRequested = Act.Of(state.Withdrawing),
            Withdrawn = Act.Of(state.Withdrawn),
        };

    public static ReleaseReport Full(ReleaseState state, Knowledge now, LocalDate today) =>
        With(
            state,
            state.IsDraft
                ?
                [
                    .. state.Imported.FindingsFor(state.Release.Id),
                    .. ReleaseChecks.RunBesideWaiting(now, [state.Release], today)[state.Release],
                ]
                : (state.Approved ?? state.Imported).FindingsFor(state.Release.Id)
        );

    public static ReleaseReport With(ReleaseState state, List<Finding> findings) =>
        Brief(state) with
        {
            Source = SourceOf(state),
            Findings = findings,
        };

    public static string? SourceOf(ReleaseState state) =>
        (state.Release.IsWorkflow ? state.Release.Source.Json.Text("guidance") : state.Release.Issue.Source)
        ?? state.Imported.Body.Text("files");
}

internal sealed record SuspensionReport(
    string Id,
    string Calculation,
    LocalDate From,
    string Reason,
    string Status,
    Act Suspended,
    Act? ResumptionRequested,
    Act? Resumed
)
{
    public static SuspensionReport Of(SuspensionState state) =>
        new(
            state.Suspension.Calculation,
            state.Suspension.Calculation,
            state.Suspension.From,
            state.Suspension.Reason,
            state.Resumed is not null ? "resumed"
                : state.Resuming is not null ? "resumption-waiting"
                : "suspended",
            Act.Of(state.Made)!,
            Act.Of(state.Resuming),
            Act.Of(state.Resumed)
        );
}

internal sealed record ReleaseList(List<ReleaseReport> Releases, List<SuspensionReport> Suspensions)
{
    /// <param name="only">Keeps the releases with these ids, and the suspensions of these calculations.</param>
    public static ReleaseList Of(Knowledge now, Func<string, bool>? only = null) =>
        new(
            [
                .. now
                    .States.Where(state => only?.Invoke(state.Release.Id) ?? true)
                    .OrderBy(state => state.Release.Name, StringComparer.Ordinal)
                    .ThenBy(state => state.Release.EffectiveFrom)
                    .Select(ReleaseReport.Brief),
            ],
            [
                .. now
                    .Suspensions.Where(state => only?.Invoke(state.Suspension.Calculation) ?? true)
                    .Select(SuspensionReport.Of),
            ]
        );

    public ReleaseList Where(string? name, string? status) =>
        new(
            Releases.FindAll(release =>
                (name is null || release.Name == name) && (status is null || release.Status == status)
            ),
            Suspensions.FindAll(suspension =>
                (name is null || suspension.Calculation == name) && (status is null || suspension.Status == status)
            )
        );
}
