namespace Pensions.Rules.Application.Releases;

/// <summary>How a release stands.</summary>
public enum ReleaseStatus
{
    /// <summary>It has been imported, and waits for a second person.</summary>
    Draft,

    /// <summary>It applies from its effective date, until a later release takes over.</summary>
    Approved,

    /// <summary>It was turned down, and never applied.</summary>
    Rejected,

    /// <summary>It still applies, but its withdrawal waits for a second person.</summary>
    WithdrawalWaiting,

    /// <summary>It no longer applies. The records that used it still replay.</summary>
    Withdrawn,
}
