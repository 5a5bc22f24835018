using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Releases;

/// <summary>Some releases and suspensions.</summary>
/// <param name="Releases">By name, and then by effective date.</param>
/// <param name="Suspensions">In the order in which they were made, with those that have been lifted.</param>
public sealed record ReleaseList(IReadOnlyList<ReleaseReport> Releases, IReadOnlyList<SuspensionReport> Suspensions)
{
    /// <summary>The requests to lift those suspensions that wait for a second person.</summary>
    public IReadOnlyList<WaitingResumption> Resumptions { get; init; } = [];

    /// <summary>The ledger position that it shows, to give back with a decision as what was seen.</summary>
    public LedgerPosition? Position { get; init; }

    /// <summary>In the answer to an approval or a rejection, what was decided.</summary>
    public IReadOnlyList<Decision>? Decisions { get; init; }

    /// <summary>The store that they are in.</summary>
    public StoreIdentity? Store { get; init; }
}

/// <summary>A request to resume a calculation, which waits for a second person.</summary>
/// <param name="Calculation">Its name, which is also what to approve or reject.</param>
/// <param name="Requested">Who asked.</param>
/// <param name="Lifts">Every suspension that approving it will lift.</param>
public sealed record WaitingResumption(string Calculation, Act Requested, IReadOnlyList<SuspensionReport> Lifts)
{
    /// <summary>Who asked, and so may not approve it.</summary>
    [JsonIgnore]
    public Actor? RequestedBy { get; init; }
}
