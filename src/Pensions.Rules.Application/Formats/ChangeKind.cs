namespace Pensions.Rules.Application.Formats;

/// <summary>The kinds of ledger entry that change what is in force, who has access, or what the store is called.</summary>
internal enum ChangeKind
{
    /// <summary>Written by a later version.</summary>
    Unknown,
    Import,
    Approval,
    Rejection,
    WithdrawalRequest,
    Suspension,
    ResumptionRequest,
    Key,
    KeyRevocation,
    Store,
}

/// <summary>Their names in the ledger, which are hashed, and so never change.</summary>
internal static class ChangeKinds
{
    private static readonly ChangeKind[] Known =
    [
        ChangeKind.Import,
        ChangeKind.Approval,
        ChangeKind.Rejection,
        ChangeKind.WithdrawalRequest,
        ChangeKind.Suspension,
        ChangeKind.ResumptionRequest,
        ChangeKind.Key,
        ChangeKind.KeyRevocation,
        ChangeKind.Store,
    ];

    public static string StoredName(this ChangeKind kind) =>
        kind switch
        {
            ChangeKind.Import => "import",
            ChangeKind.Approval => "approval",
            ChangeKind.Rejection => "rejection",
            ChangeKind.WithdrawalRequest => "withdrawal-request",
            ChangeKind.Suspension => "suspension",
            ChangeKind.ResumptionRequest => "resumption-request",
            ChangeKind.Key => "key",
            ChangeKind.KeyRevocation => "key-revocation",
            ChangeKind.Store => "store",
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    public static ChangeKind Of(Subject subject)
    {
        foreach (var kind in Known)
        {
            if (kind.StoredName() == subject.Kind)
            {
                return kind;
            }
        }

        return ChangeKind.Unknown;
    }
}
