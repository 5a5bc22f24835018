namespace Pensions.Rules.Application.Access;

/// <summary>What someone may do through the HTTP service.</summary>
public enum Role
{
    /// <summary>Calculates, runs batches, and reads, replaces and makes void its own records.</summary>
    Caller,

    /// <summary>Imports, tries and rejects drafts; suspends; asks to withdraw or resume.</summary>
    Manager,

    /// <summary>Tries, approves and rejects what others have asked for; suspends.</summary>
    Approver,

    /// <summary>Reads every record and release; replays, recalculates, verifies and exports.</summary>
    Auditor,

    /// <summary>Erases personal data.</summary>
    Eraser,

    /// <summary>Reads every record and release; recalculates, makes records void, and runs corrections.</summary>
    Caseworker,
}
