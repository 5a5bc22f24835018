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
