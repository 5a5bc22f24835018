namespace Pensions.Rules;

/// <summary>
/// What a person can do about a refusal. A message names no flag, route or button, so each front end turns this into
/// its own words.
/// </summary>
public enum Remedy
{
    /// <summary>The message says all that there is to say.</summary>
    None,

    /// <summary>Approve again, with a reason for accepting the warnings.</summary>
    AcceptWarnings,

    /// <summary>Say which calculation a file's cases are for.</summary>
    NameCalculation,

    /// <summary>Start from the calculation's empty file of cases.</summary>
    UseTemplate,

    /// <summary>Say which factor set the tables belong to.</summary>
    NameSet,

    /// <summary>Give the date from which a release applies.</summary>
    GiveEffectiveDate,

    /// <summary>Say which sheet or file holds which table.</summary>
    NameTables,

    /// <summary>Verify the ledger, to find the first entry at fault.</summary>
    VerifyStore,

    /// <summary>Review all the drafts of an upgrade together, and approve them as one.</summary>
    ReviewUpgrade,

    /// <summary>Look at the change as it now stands, and then decide.</summary>
    ReviewAgain,
}
