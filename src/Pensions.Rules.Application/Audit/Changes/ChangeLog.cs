namespace Pensions.Rules.Application.Audit;

/// <summary>Who changed what.</summary>
/// <param name="Changes">Oldest first. One approval of several things gives a change for each, at one position.</param>
/// <param name="Position">How far the ledger was read. Ask for what is after it, and nothing is missed or repeated.</param>
/// <param name="More">Whether the list stopped at its limit, so that there is more to ask for at once.</param>
/// <param name="Store">The store that the positions belong to.</param>
public sealed record ChangeLog(
    IReadOnlyList<LoggedChange> Changes,
    LedgerPosition Position,
    bool More,
    StoreIdentity Store
);

/// <summary>One thing that someone did.</summary>
/// <param name="Position">Its ledger entry.</param>
/// <param name="Kind">What was done.</param>
/// <param name="At">When.</param>
/// <param name="Actor">Who did it, as the ledger calls them.</param>
/// <param name="Name">The set, calculation, key or store. For an erasure, how many records it took.</param>
public sealed record LoggedChange(LedgerPosition Position, LoggedChangeKind Kind, Instant At, string Actor, string Name)
{
    /// <summary>Who answers for it, where the actor is a key.</summary>
    public string? Person { get; init; }

    /// <summary>The release that it is about.</summary>
    public ReleaseId? Release { get; init; }

    /// <summary>What that release holds.</summary>
    public ReleaseKind? ReleaseKind { get; init; }

    /// <summary>The first effective date of the release or the suspension.</summary>
    public LocalDate? EffectiveFrom { get; init; }

    /// <summary>The tables and constants of a factor release.</summary>
    public IReadOnlyList<string>? Items { get; init; }

    /// <summary>For a rejection, what was turned down.</summary>
    public RequestKind? Rejected { get; init; }

    /// <summary>For a new key, who holds it.</summary>
    public string? Holder { get; init; }

    /// <summary>For a new key, what it may do.</summary>
    public IReadOnlyList<Role>? Roles { get; init; }

    /// <summary>
    /// Why. For a withdrawal or a resumption, it is the reason given by whoever asked for it. A calling service is told
    /// only that of a suspension.
    /// </summary>
    public string? Reason { get; init; }

    /// <summary>How the actor came, as <see cref="Application.Actor.Via"/> gives it. A calling service is not told.</summary>
    public string? Via { get; init; }

    /// <summary>For a withdrawal or a resumption, why its approver accepted warnings. A calling service is not told.</summary>
    public string? WarningsAccepted { get; init; }

    /// <summary>For a resumption, the suspensions that it lifted, oldest first.</summary>
    public IReadOnlyList<LiftedSuspension>? Lifted { get; init; }

    /// <summary>Null unless they acted on the command line, through the library, or by a link made there.</summary>
    internal string? SystemUser => Application.Actor.SystemUserIn(Via);
}

/// <summary>A suspension that a resumption lifted.</summary>
/// <param name="Position">The ledger entry that made it.</param>
/// <param name="From">The first effective date that it suspended.</param>
/// <param name="Reason">Why it was made.</param>
public sealed record LiftedSuspension(LedgerPosition Position, LocalDate From, string Reason);

/// <summary>What someone did. A request changes nothing until a second person approves it.</summary>
public enum LoggedChangeKind
{
    /// <summary>A release became a draft.</summary>
    Import,

    /// <summary>A release was put in force.</summary>
    Approval,

    /// <summary>A draft or a request was turned down.</summary>
    Rejection,

    /// <summary>Someone asked to withdraw a release.</summary>
    WithdrawalRequest,

    /// <summary>A release was withdrawn.</summary>
    Withdrawal,

    /// <summary>A calculation was suspended.</summary>
    Suspension,

    /// <summary>Someone asked to resume a calculation.</summary>
    ResumptionRequest,

    /// <summary>A calculation's suspensions were lifted.</summary>
    Resumption,

    /// <summary>A key was made.</summary>
    Key,

    /// <summary>A key was revoked.</summary>
    KeyRevocation,

    /// <summary>Personal data was erased.</summary>
    Erasure,

    /// <summary>The store was named, or became a test copy.</summary>
    Store,
}
