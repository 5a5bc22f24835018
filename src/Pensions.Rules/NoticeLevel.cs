namespace Pensions.Rules;

/// <summary>How much a <see cref="Notice"/> asks of its reader.</summary>
public enum NoticeLevel
{
    /// <summary>It is only to be known.</summary>
    Info,

    /// <summary>A person must look before the figure is used.</summary>
    Check,
}
