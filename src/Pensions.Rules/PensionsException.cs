namespace Pensions.Rules;

/// <summary>Why a request has no answer.</summary>
public enum Failure
{
    /// <summary>The request is malformed, or asks for something that is not allowed.</summary>
    Refused,

    /// <summary>It is allowed, but not for this person.</summary>
    Forbidden,

    /// <summary>It names something that does not exist.</summary>
    NotFound,

    /// <summary>It clashes with what has already happened.</summary>
    Conflict,

    /// <summary>The store is busy or out of reach. Trying again may work.</summary>
    Unavailable,

    /// <summary>A workflow or the store is broken.</summary>
    Fault,
}

/// <summary>A request that could not be carried out. The message names the place and the cause, and is fit to show.</summary>
public sealed class PensionsException : Exception
{
    internal PensionsException(Failure failure, string message, Exception? cause = null)
        : base(message, cause) => Failure = failure;

    public Failure Failure { get; }

    internal IReadOnlyList<Finding> Findings { get; init; } = [];

    internal static PensionsException Refused(string message) => new(Failure.Refused, message);

    internal static PensionsException Refused(string message, IEnumerable<Finding> findings) =>
        new(Failure.Refused, message) { Findings = [.. findings] };

    internal static PensionsException NotFound(string message) => new(Failure.NotFound, message);

    internal static PensionsException Conflict(string message) => new(Failure.Conflict, message);

    internal static PensionsException Fault(string message, Exception? cause = null) =>
        new(Failure.Fault, message, cause);
}
