namespace Pensions.Rules.Application.Jobs;

/// <summary>Which work a job does.</summary>
public enum JobKind
{
    /// <summary>Works a file of cases.</summary>
    Batch,

    /// <summary>Finds what a waiting change would do.</summary>
    Impact,

    /// <summary>Lists the recorded cases that a release changes.</summary>
    Affected,

    /// <summary>Replays every record.</summary>
    Replay,

    /// <summary>Verifies the ledger.</summary>
    Verify,

    /// <summary>Reports how far a correction has got.</summary>
    Correction,
}
