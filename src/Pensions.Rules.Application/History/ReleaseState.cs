namespace Pensions.Rules.Application.History;

/// <summary>A release, with what has happened to it so far.</summary>
internal sealed record ReleaseState(Release Release, StoredChange Imported)
{
    public StoredChange? Approved { get; init; }

    public StoredChange? Rejected { get; init; }

    /// <summary>The request to withdraw it, whether that is waiting or has been approved.</summary>
    public StoredChange? Withdrawing { get; init; }

    /// <summary>The rejection of the last request to withdraw it, until there is another request.</summary>
    public StoredChange? WithdrawalRejected { get; init; }

    public StoredChange? Withdrawn { get; init; }

    public ReleaseId Id => ReleaseId.Of(Release);

    public bool IsDraft => Approved is null && Rejected is null;

    public bool IsLive => Approved is not null && Withdrawn is null;

    /// <summary>Whether it shipped with the program, rather than being imported by a person.</summary>
    public bool IsBundled => Imported.By == Actor.Program;

    /// <summary>Whether it was offered to a store that already existed. A new store's come approved.</summary>
    public bool IsFromUpgrade => IsBundled && Approved?.By != Actor.Program;

    /// <summary>The import or the request to withdraw that waits for a second person, if any.</summary>
    public StoredChange? Waiting =>
        Status switch
        {
            ReleaseStatus.Draft => Imported,
            ReleaseStatus.WithdrawalWaiting => Withdrawing,
            _ => null,
        };

    public ReleaseStatus Status =>
        this switch
        {
            { IsDraft: true } => ReleaseStatus.Draft,
            { Rejected: not null } => ReleaseStatus.Rejected,
            { Withdrawn: not null } => ReleaseStatus.Withdrawn,
            { Withdrawing: not null } => ReleaseStatus.WithdrawalWaiting,
            _ => ReleaseStatus.Approved,
        };

    /// <summary>Where its figures or rules came from. Reading this reads its content.</summary>
    public string? Source()
    {
        var stated = Release.IsWorkflow ? Release.Definition.Guidance : Release.Issue.Source;
        return stated ?? Imported.Files;
    }
}
