namespace Pensions.Rules.Application.Releases;

/// <summary>Changes to approve as one.</summary>
/// <param name="Changes">
/// Each must have been asked for by someone else. <see cref="ReleaseId.Upgrade"/> names an upgrade's drafts.
/// </param>
public sealed record ApproveRequest(IReadOnlyList<ChangeId> Changes)
{
    /// <summary>Why the warnings do not matter. It is needed if there are any.</summary>
    public string? AcceptWarnings { get; init; }

    /// <summary>
    /// The position of the report that the approver read. The approval is refused if other requests are waiting now, or
    /// if they would replace other releases or raise other warnings.
    /// </summary>
    public LedgerPosition? Seen { get; init; }

    /// <summary>The store that the report came from. Any other refuses, though it has the same ids and positions.</summary>
    public string? StoreId { get; init; }
}

/// <summary>A change to turn down, or all the drafts of an upgrade.</summary>
/// <param name="Change">It must be waiting.</param>
/// <param name="Reason">It is kept in the ledger.</param>
public sealed record RejectRequest(ChangeId Change, string Reason)
{
    /// <summary>The position of the report that was read. The rejection is refused if another request is waiting now.</summary>
    public LedgerPosition? Seen { get; init; }

    /// <inheritdoc cref="ApproveRequest.StoreId"/>
    public string? StoreId { get; init; }
}
