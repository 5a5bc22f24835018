namespace Pensions.Rules.Application.Audit;

/// <summary>
/// An evidence pack to write. Choose records by their ids or by criteria; with neither, all are chosen.
/// </summary>
/// <param name="Pack">Gets the pack, which is JSON Lines whatever its name.</param>
public sealed record PackRequest(OutputFile Pack)
{
    /// <summary>The records to include.</summary>
    public IReadOnlyList<RecordId> Ids { get; init; } = [];

    /// <summary>What the records must meet.</summary>
    public RecordCriteria Criteria { get; init; } = new();

    /// <summary>A pack of all that a search finds. A search by the start of a reference is refused.</summary>
    public static PackRequest For(RecordSearch search, OutputFile pack)
    {
        search.RefusePrefix();
        return new PackRequest(pack) { Ids = search.Id is { } id ? [id] : [], Criteria = search.Criteria };
    }
}

/// <summary>What an evidence pack holds.</summary>
/// <param name="Records">How many records.</param>
/// <param name="Releases">How many releases they need.</param>
/// <param name="Head">Where its chain ends.</param>
public sealed record PackReport(long Records, int Releases, Checkpoint Head) : ReportFromStore;
