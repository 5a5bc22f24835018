namespace Pensions.Rules.Application.Releases;

/// <summary>The kinds of change that wait for a second person.</summary>
public enum RequestKind
{
    /// <summary>To put an imported release in force.</summary>
    Draft,

    /// <summary>To take a release out of force.</summary>
    Withdrawal,

    /// <summary>To lift a calculation's suspensions.</summary>
    Resumption,
}

/// <summary>A change that has just been approved or rejected.</summary>
/// <param name="Id">The release's id, or for a resumption the calculation's name.</param>
/// <param name="Kind">What had been asked for. A draft and its withdrawal have the same id.</param>
/// <param name="Name">The factor set or the calculation.</param>
/// <param name="Approved">False if it was rejected.</param>
/// <param name="Requested">Who had asked for it.</param>
public sealed record Decision(string Id, RequestKind Kind, string Name, bool Approved, Act Requested)
{
    /// <summary>The warnings that were accepted in approving it.</summary>
    public IReadOnlyList<Finding> Warnings { get; init; } = [];

    /// <summary>The release's effective date. Null for a resumption.</summary>
    public LocalDate? EffectiveFrom { get; init; }

    /// <summary>Drafts of its date that came later in the same approval, and so govern what they share with it.</summary>
    public IReadOnlyList<ReleaseId>? ReplacedBy { get; init; }
}
