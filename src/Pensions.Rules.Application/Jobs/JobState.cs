namespace Pensions.Rules.Application.Jobs;

/// <summary>How a job stands.</summary>
public enum JobState
{
    /// <summary>Its file is still arriving.</summary>
    Receiving,

    /// <summary>It waits for a node to run it.</summary>
    Queued,

    /// <summary>A node is running it.</summary>
    Running,

    /// <summary>It has its report.</summary>
    Finished,

    /// <summary>It ended with an error. What it had recorded stays recorded.</summary>
    Failed,

    /// <summary>Its owner stopped it. What it had recorded stays recorded.</summary>
    Cancelled,
}
