namespace Pensions.Rules.Application.Formats;

/// <summary>Why a record is a trial, and not a member's answer.</summary>
[Flags]
internal enum TrialGrounds
{
    None = 0,
    Example = 1,
    Draft = 2,
    KnownAt = 4,

    /// <summary>A ground that a later version wrote. It is still a trial.</summary>
    Unknown = 8,
}
