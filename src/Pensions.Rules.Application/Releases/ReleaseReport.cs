using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Releases;

/// <summary>A release, and what has happened to it.</summary>
/// <param name="Id">The release's id.</param>
/// <param name="Kind">What it holds.</param>
/// <param name="Name">The factor set or the calculation.</param>
/// <param name="EffectiveFrom">The first date to which it applies.</param>
/// <param name="Status">How it stands.</param>
/// <param name="Sha256">The digest of its content.</param>
/// <param name="Items">The tables and constants that it supplies or withdraws.</param>
/// <param name="Imported">Who brought it in.</param>
public sealed record ReleaseReport(
    ReleaseId Id,
    ReleaseKind Kind,
    string Name,
    LocalDate EffectiveFrom,
    ReleaseStatus Status,
    string Sha256,
    IReadOnlyList<string> Items,
    Act Imported
)
{
    /// <summary>Who put it in force. It stays after a withdrawal.</summary>
    public Act? Approved { get; init; }

    /// <summary>Who turned it down.</summary>
    public Act? Rejected { get; init; }

    /// <summary>Who asked to withdraw it, unless that was turned down.</summary>
    public Act? WithdrawalRequested { get; init; }

    /// <summary>Who approved its withdrawal.</summary>
    public Act? Withdrawn { get; init; }

    /// <summary>Where its figures or rules came from. A list leaves this out.</summary>
    public string? Source { get; init; }

    /// <summary>
    /// For a draft or a waiting withdrawal, what the checks find of approving it now. Otherwise, the warnings that were
    /// accepted. A list leaves this out.
    /// </summary>
    public IReadOnlyList<Finding>? Findings { get; init; }

    /// <summary>Who turned down the last request to withdraw it. A list leaves this out, and a new request clears it.</summary>
    public Act? WithdrawalRejected { get; init; }

    /// <summary>Set on import when this content was already waiting or in force, so that nothing was stored.</summary>
    public bool? Unchanged { get; init; }

    /// <summary>The other releases of the same import.</summary>
    public IReadOnlyList<ReleaseReport>? Others { get; init; }

    /// <summary>Set on import, for all its releases together, if any file or sheet was not used.</summary>
    public IReadOnlyList<LeftOut>? LeftOut { get; init; }

    /// <summary>Set if a new version of the program brought it to a store that already existed.</summary>
    public bool? FromUpgrade { get; init; }

    /// <summary>Set if its figures are second hand. It stays set when another release confirms them.</summary>
    public bool? Unconfirmed { get; init; }

    /// <summary>
    /// For an unconfirmed release that is approved, the tables and constants that no release of the same date has
    /// replaced. It is empty once they all have been.
    /// </summary>
    public IReadOnlyList<string>? StillUnconfirmed { get; init; }

    /// <summary>What it does about the second-hand figures of other releases. A list leaves this out.</summary>
    public Confirmation? Confirmation { get; init; }

    /// <summary>The approved releases that govern in its place, from its own date or a later one. Null if none does.</summary>
    public IReadOnlyList<Successor>? ReplacedBy { get; init; }

    /// <summary>The ledger position that it shows, to give back with a decision as what was seen. A list has one for all.</summary>
    public LedgerPosition? Position { get; init; }

    /// <summary>The store that it is in. A list has one for all.</summary>
    public StoreIdentity? Store { get; init; }

    /// <summary>The constants that it supplies, each in its own unit. A list leaves these out.</summary>
    [JsonIgnore]
    public IReadOnlyList<SetConstant> Constants { get; init; } = [];

    /// <summary>Whether it, or its withdrawal, waits for a second person.</summary>
    public bool IsWaiting() => Status is ReleaseStatus.Draft or ReleaseStatus.WithdrawalWaiting;

    /// <summary>Whether it is one of the drafts that <see cref="ReleaseId.Upgrade"/> stands for.</summary>
    public bool IsUpgradeDraft() => FromUpgrade == true && Status == ReleaseStatus.Draft;

    /// <summary>Whether it is a draft whose findings say that it can be approved only with another.</summary>
    public bool NeedsOtherDraft() =>
        Status == ReleaseStatus.Draft
        && Findings?.Any(each => each.Code == Checks.ReleaseChecks.NeedsOtherDraftCode) == true;

    /// <summary>Whether it has been approved, and not withdrawn.</summary>
    public bool IsLive() => Status is ReleaseStatus.Approved or ReleaseStatus.WithdrawalWaiting;
}

/// <summary>A release that takes over from another.</summary>
/// <param name="Release">Its id.</param>
/// <param name="From">Its effective date. If that is the other's own, the other governs no date at all.</param>
/// <param name="Items">The tables and constants that it takes over. A workflow has none.</param>
public sealed record Successor(ReleaseId Release, LocalDate From, IReadOnlyList<string> Items);
