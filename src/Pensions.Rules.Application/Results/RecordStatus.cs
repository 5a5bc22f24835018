namespace Pensions.Rules.Application;

/// <summary>How a record stands today. It is worked out from the ledger, and is never stored.</summary>
public enum RecordStatus
{
    /// <summary>The answer that stands for its case.</summary>
    Live,

    /// <summary>It was asked for as a quote, so nobody is owed it.</summary>
    Quote,

    /// <summary>It used a draft, a past known-at or an example, and is not for a member.</summary>
    Trial,

    /// <summary>A later record replaces it.</summary>
    Superseded,

    /// <summary>It was set aside, with a reason.</summary>
    Void,

    /// <summary>Its personal data has been erased.</summary>
    Erased,
}
