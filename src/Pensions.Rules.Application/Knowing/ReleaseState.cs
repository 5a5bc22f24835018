namespace Pensions.Rules.Application.Knowing;

/// <summary>A release, with what has happened to it so far.</summary>
/// <param name="Withdrawing">The request to withdraw it, whether that is waiting or has been approved.</param>
internal sealed record ReleaseState(
    Release Release,
    Change Imported,
    Change? Approved = null,
    Change? Rejected = null,
    Change? Withdrawing = null,
    Change? Withdrawn = null
)
{
    public bool IsDraft => Approved is null && Rejected is null;

    public bool IsLive => Approved is not null && Withdrawn is null;

    /// <summary>The import or the request to withdraw that waits for a second person, if any.</summary>
    public Change? Waiting =>
        IsDraft ? Imported
        : IsLive ? Withdrawing
        : null;

    public string Status =>
        IsDraft ? "draft"
        : Rejected is not null ? "rejected"
        : Withdrawn is not null ? "withdrawn"
        : Withdrawing is not null ? "withdrawal-waiting"
        : "approved";
}

/// <param name="Resuming">The request to resume, while it waits for a second person.</param>
internal sealed record SuspensionState(
    Suspension Suspension,
    Change Made,
    Change? Resuming = null,
    Change? Resumed = null
);

/// <summary>An API key. Only its hash is ever stored.</summary>
internal sealed record KeyState(
    string Name,
    string Person,
    string[] Roles,
    string Sha256,
    Change Created,
    Change? Revoked = null
);
