namespace Pensions.Rules.Application.History;

/// <summary>A suspension, with what has happened to it so far.</summary>
internal sealed record SuspensionState(Suspension Suspension, StoredChange Made)
{
    /// <summary>The request to resume, whether that is waiting or has been approved.</summary>
    public StoredChange? Resuming { get; init; }

    /// <summary>The rejection of the last request to resume, until there is another request.</summary>
    public StoredChange? ResumptionRejected { get; init; }

    public StoredChange? Resumed { get; init; }

    public string Calculation => Suspension.Calculation;

    public bool IsInForce => Resumed is null;
}
