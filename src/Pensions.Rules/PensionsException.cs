namespace Pensions.Rules;

/// <summary>
/// A request that could not be carried out. The message names the place and the cause, and is fit to show.
/// </summary>
public sealed class PensionsException : Exception
{
    /// <summary>Makes one, as a front end or a test's fake service does.</summary>
    public PensionsException(Failure failure, string message, Exception? cause = null)
        : base(message, cause)
    {
        Failure = failure;
    }

    /// <summary>The kind of failure, which says whether trying again can help.</summary>
    public Failure Failure { get; }

    /// <summary>Each fault in a release that was refused by its checks.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>What the person can do about it.</summary>
    public Remedy Remedy { get; init; }

    /// <summary>A value that the remedy could take, such as a table's name and its sheet.</summary>
    public string? Suggestion { get; init; }

    internal static PensionsException Refused(string message) => new(Failure.Refused, message);

    internal static PensionsException Refused(string message, IEnumerable<Finding> findings) =>
        new(Failure.Refused, message) { Findings = [.. findings] };

    internal static PensionsException Refused(string message, Remedy remedy, string? suggestion = null) =>
        new(Failure.Refused, message) { Remedy = remedy, Suggestion = suggestion };

    internal static PensionsException NotFound(string message) => new(Failure.NotFound, message);

    internal static PensionsException Conflict(string message) => new(Failure.Conflict, message);

    internal static PensionsException Unavailable(string message) => new(Failure.Unavailable, message);

    internal static PensionsException Fault(string message, Exception? cause = null) =>
        new(Failure.Fault, message, cause);

    /// <summary>The store's content is not what its ledger says.</summary>
    internal static PensionsException Altered(string message) =>
        new(Failure.Fault, message) { Remedy = Remedy.VerifyStore };
}
