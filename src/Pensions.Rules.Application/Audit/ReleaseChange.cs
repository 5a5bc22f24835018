using System.Collections.Concurrent;

namespace Pensions.Rules.Application.Audit;

/// <summary>
/// The approval or the withdrawal of one release, as it bears on past records. It is safe across threads.
/// </summary>
internal sealed class ReleaseChange(ReleaseState state, ReleaseHistory history)
{
    private readonly ConcurrentDictionary<LedgerPosition, Catalogue> applied = new();

    private bool IsWithdrawal => state.Withdrawn is not null;

    /// <summary>
    /// A withdrawal can touch only the records that used the release, and an approval only those made before it.
    /// </summary>
    public bool CouldAffect(RecordBody record)
    {
        if (IsWithdrawal)
        {
            return Array.Exists(record.Releases, used => used.Id == state.Release.Id);
        }

        return state.Approved is null || state.Approved.Position.IsAfter(record.Knowledge);
    }

    /// <summary>What was known at a position, with this change alone, and with no suspension.</summary>
    public Catalogue AppliedTo(LedgerPosition knowledge) => applied.GetOrAdd(knowledge, Apply);

    /// <summary>
    /// Whether a different answer, from what <see cref="AppliedTo"/> gave, is this change's doing. A case that was only
    /// suspended also gets another answer there, but without reading the release.
    /// </summary>
    public bool Explains(Answer answer)
    {
        if (IsWithdrawal || answer.Run is not { Outcome: not Outcome.Invalid } run)
        {
            return true;
        }

        return run.Releases.Contains(state.Release);
    }

    private Catalogue Apply(LedgerPosition knowledge)
    {
        var then = history.At(knowledge).Catalogue.Unsuspended;
        return IsWithdrawal ? then.Without(release => release == state.Release) : then.With([state.Release]);
    }
}
