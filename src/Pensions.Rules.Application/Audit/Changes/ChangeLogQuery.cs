namespace Pensions.Rules.Application.Audit;

/// <summary>Which changes to list. With nothing set, it is all of them.</summary>
public sealed record ChangeLogQuery
{
    /// <summary>Only those later in the ledger than this.</summary>
    public LedgerPosition? After { get; init; }

    /// <summary>The first day or time.</summary>
    public DayOrTime? From { get; init; }

    /// <summary>The last day or time.</summary>
    public DayOrTime? To { get; init; }

    /// <summary>A person, a key or an operating-system user, in any case.</summary>
    public string? Actor { get; init; }

    /// <summary>With none, every kind that the reader may see. One that they may not is refused.</summary>
    public IReadOnlyList<LoggedChangeKind> Kinds { get; init; } = [];

    /// <summary>The most to list. It is exceeded sooner than part the changes of one entry.</summary>
    public int? Limit { get; init; }

    /// <summary>Who is asking, where that limits what they see.</summary>
    public Identity? Reader { get; init; }

    /// <summary>Whether the reader may see more than what is in force, and the reasons that people gave.</summary>
    internal bool IsInsider => Reader?.Has(Role.Auditor, Role.Manager, Role.Approver, Role.Caseworker) ?? true;

    /// <summary>The kinds that the reader may see.</summary>
    public IReadOnlyList<LoggedChangeKind> KindsOpen() => [.. Enum.GetValues<LoggedChangeKind>().Where(IsOpen)];

    internal static bool NeedsAuditor(LoggedChangeKind kind) =>
        kind is LoggedChangeKind.Key or LoggedChangeKind.KeyRevocation or LoggedChangeKind.Erasure;

    private static bool ChangesAnswers(LoggedChangeKind kind) =>
        kind
            is LoggedChangeKind.Approval
                or LoggedChangeKind.Withdrawal
                or LoggedChangeKind.Suspension
                or LoggedChangeKind.Resumption;

    private bool IsOpen(LoggedChangeKind kind)
    {
        if (NeedsAuditor(kind))
        {
            return Reader?.Has(Role.Auditor) ?? true;
        }

        return IsInsider || ChangesAnswers(kind);
    }
}
