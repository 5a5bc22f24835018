using System.Collections.Concurrent;

namespace Pensions.Rules.Application.Audit;

/// <summary>
/// The approval or the withdrawal of some releases, taken as one change, as it bears on past records. It is safe across
/// threads.
/// </summary>
internal sealed class ReleaseChange
{
    private readonly ConcurrentDictionary<LedgerPosition, Catalogue> applied = new();
    private readonly ReleaseHistory history;
    private readonly List<Release> withdrawn;

    /// <summary>In the order of approval, which decides between two of one date. Drafts come last.</summary>
    private readonly List<ReleaseState> added;

    public ReleaseChange(List<ReleaseState> states, ReleaseHistory history)
    {
        this.history = history;
        withdrawn = states.FindAll(state => state.Withdrawn is not null).ConvertAll(state => state.Release);
        var live = history.Now.Catalogue.Releases.Select(release => history.Now.StateOf(release.Id)!);
        added = [.. live.Where(states.Contains), .. states.Where(state => state.IsDraft)];
    }

    /// <summary>Where a release's approval, or its withdrawal, is in the ledger. A draft's is yet to come.</summary>
    public static long MadeAt(ReleaseState state) =>
        (state.Withdrawn ?? state.Approved)?.Position.Value ?? long.MaxValue;

    /// <summary>
    /// A withdrawal can touch only the records that used the release, and an approval only those made before it.
    /// </summary>
    public bool CouldAffect(RecordBody record) => UsedWithdrawn(record) || AddedSince(record.Knowledge).Any();

    /// <summary>What was known at a position, with this change alone, and with no suspension.</summary>
    public Catalogue AppliedTo(LedgerPosition knowledge) => applied.GetOrAdd(knowledge, Apply);

    /// <summary>
    /// Whether a different answer, from what <see cref="AppliedTo"/> gave, is this change's doing. A case that was only
    /// suspended also gets another answer there, but without reading any of the releases.
    /// </summary>
    public bool Explains(RecordBody record, Answer answer)
    {
        if (UsedWithdrawn(record) || answer.Run is not { Outcome: not Outcome.Invalid } run)
        {
            return true;
        }

        return AddedSince(record.Knowledge).Any(run.Releases.Contains);
    }

    private bool UsedWithdrawn(RecordBody record) =>
        withdrawn.Exists(release => Array.Exists(record.Releases, used => used.Id == release.Id));

    private IEnumerable<Release> AddedSince(LedgerPosition knowledge) =>
        added
            .Where(state => state.Approved is null || state.Approved.Position.IsAfter(knowledge))
            .Select(state => state.Release);

    private Catalogue Apply(LedgerPosition knowledge)
    {
        var then = history.At(knowledge).Catalogue.Unsuspended;
        return then.Without(withdrawn.Contains).With([.. AddedSince(knowledge)]);
    }
}
