namespace Pensions.Rules.Application.Jobs;

/// <summary>What one job holds of a member who is to be erased.</summary>
internal sealed record JobFinding(JobRow Job)
{
    /// <summary>The member's rows in an open job's file, or in a finished job's results.</summary>
    public long Rows { get; init; }

    /// <summary>Whether the file that it was given has the member anywhere.</summary>
    public bool IsInInput { get; init; }

    /// <summary>
    /// Whether that file's name has the reference, or the job's error, a warning or a failed row does.
    /// </summary>
    public bool IsInText { get; init; }

    /// <summary>Whether it cannot be edited, and cannot be ruled out either; or nothing would be left of it.</summary>
    public bool MustGo { get; init; }

    public bool HoldsMember => Rows > 0 || IsInInput || IsInText || MustGo;
}
